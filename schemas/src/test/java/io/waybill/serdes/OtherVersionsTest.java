package io.waybill.serdes;

import static io.waybill.serdes.Samples.TOPIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.avro.Destination;
import io.waybill.avro.Load;
import io.waybill.avro.Method;
import io.waybill.avro.Origin;
import io.waybill.avro.Shipment;
import io.waybill.avro.Status;
import io.waybill.avro.TransportProblem;
import io.waybill.avro.TransportSolution;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schemas and events are written here with ' for ". Events are in Avro's JSON encoding. */
class OtherVersionsTest {
  /**
   * Has only the fields without defaults, in another order, and a place for more in each record.
   */
  private static final String PROBLEM =
      """
      {'type':'record','name':'Job','fields':[
        {'name':'destinations','type':{'type':'array','items':{'type':'record','name':'D','fields':[
          {'name':'demand','type':'float'},{'name':'name','type':'string'}]}}},
        {'name':'origins','type':{'type':'array','items':{'type':'record','name':'O','fields':[
          {'name':'name','type':'bytes'},{'name':'supply','type':'int'}%s]}}},
        {'name':'id','type':'string'}%s]}""";

  private static final String EVENT =
      "{'destinations':[{'demand':2.5,'name':'Lyon'}],'origins':[{'name':'Gent','supply':7%s}],'id':'a'%s}";

  private static final String SOLUTION =
      """
      {'type':'record','name':'Result','fields':[
        {'name':'problemId','type':'string'},{'name':'extra','type':%s},
        {'name':'status','type':{'type':'enum','name':'S','symbols':['OPTIMAL','NEARLY']}}]}""";

  @AutoClose private final LoopbackRegistry registry = new LoopbackRegistry();

  OtherVersionsTest() throws Exception {}

  @Test
  void fieldsAreMatchedByNameNumbersWidenedAndDefaultsFilledIn() throws Exception {
    assertThat(problem(PROBLEM.formatted("", ""), EVENT.formatted("", ""))).isEqualTo(plain());
  }

  @Test
  void knownFieldsMayHaveNarrowerTypesOtherUnionsAndOtherSymbolOrders() throws Exception {
    String fields =
        """
        ,{'name':'costs','type':{'type':'array','items':{'type':'array','items':['long','null','string']}}}
        ,{'name':'method','type':{'type':'enum','name':'M','symbols':['VOGEL','SHORTLIST']}}
        ,{'name':'timeLimitMs','type':'int'}""";
    TransportProblem expected = plain();
    expected.setCosts(List.of(Arrays.asList(3.0, null)));
    expected.setMethod(Method.VOGEL);
    expected.setTimeLimitMs(9L);
    String values = ",'costs':[[{'long':3},null]],'method':'VOGEL','timeLimitMs':9";
    assertThat(problem(PROBLEM.formatted("", fields), EVENT.formatted("", values)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'double'                              | 0    | 0.0  | 12.5
          ['null','double']                     | null | null | {'double':0.0}
          ['string','null']                     | 'a'  | {'string':'a'} | null
          'boolean'                             | true | true | false
          {'type':'array','items':'string'}     | []   | []   | ['Lyon']
          {'type':'array','items':'int'}        | [1]  | [1]  | [1,2]
          {'type':'map','values':'long'}        | {}   | {}   | {'a':1}
          {'type':'fixed','name':'F','size':2}  | 'ab' | 'ab' | 'ac'
          {'type':'enum','name':'E','symbols':['A','B']} | 'B' | 'B' | 'A'
          {'type':'record','name':'R','fields':[{'name':'n','type':'int'}]} | {'n':1} | {'n':1} | {'n':2}
          """)
  void anUnknownFieldIsAcceptedOnlyAtItsDefault(
      String type, String fallback, String unset, String set) throws Exception {
    String field = ",{'name':'fixedCharge','type':%s,'default':%s}".formatted(type, fallback);
    String atTop = PROBLEM.formatted("", field);
    String inOrigin = PROBLEM.formatted(field, "");
    assertThat(problem(atTop, EVENT.formatted("", ",'fixedCharge':" + unset))).isEqualTo(plain());
    assertThat(problem(inOrigin, EVENT.formatted(",'fixedCharge':" + unset, "")))
        .isEqualTo(plain());
    assertThatThrownBy(() -> problem(atTop, EVENT.formatted("", ",'fixedCharge':" + set)))
        .isInstanceOf(SerializationException.class)
        .hasMessageStartingWith("the problem sets fixedCharge,");
    assertThatThrownBy(() -> problem(inOrigin, EVENT.formatted(",'fixedCharge':" + set, "")))
        .hasMessageStartingWith("the problem sets origins[].fixedCharge,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          budget      | 'double' | 0.0 | the problem sets budget
          timeLimitMs | 'double' | 1.5 | has double for timeLimitMs, where long is expected
          objective   | 'int'    | 1    | has int for objective, where enum is expected
          method | {'type':'enum','name':'M','symbols':['SHORTLIST']} | 'SHORTLIST' | method is SHORTLIST
          lanes  | {'type':'array','items':{'type':'record','name':'L','fields':[{'name':'origin','type':'string'}]}} | [{'origin':'a'}] | lacks lanes[].destination
          """)
  void whatOurSchemaCannotHoldIsRefusedByName(
      String name, String type, String value, String cause) {
    String schema = PROBLEM.formatted("", ",{'name':'%s','type':%s}".formatted(name, type));
    assertThatThrownBy(() -> problem(schema, EVENT.formatted("", ",'" + name + "':" + value)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aSchemaAsKsqlDbWritesItIsRead() throws Exception {
    String schema =
        """
        {'type':'record','name':'KsqlDataSourceSchema','fields':[
          {'name':'ID','type':['null','string'],'default':null},
          {'name':'ORIGINS','default':null,'type':['null',{'type':'array','items':['null',
            {'type':'record','name':'O','fields':[
              {'name':'NAME','type':['null','string'],'default':null},
              {'name':'SUPPLY','type':['null','int'],'default':null},
              {'name':'SURPLUSCOST','type':['null','double'],'default':null}]}]}]},
          {'name':'DESTINATIONS','default':null,'type':['null',{'type':'array','items':['null',
            {'type':'record','name':'D','fields':[
              {'name':'NAME','type':['null','string'],'default':null},
              {'name':'DEMAND','type':['null','double'],'default':null}]}]}]},
          {'name':'OBJECTIVE','type':['null','string'],'default':null},
          {'name':'METHOD','type':['null','string'],'default':null},
          {'name':'EXPLAIN','type':['null','boolean'],'default':null}]}""";
    String event =
        """
        {'ID':{'string':'a'},
         'ORIGINS':{'array':[{'O':{'NAME':{'string':'Gent'},'SUPPLY':{'int':7},'SURPLUSCOST':null}}]},
         'DESTINATIONS':{'array':[{'D':{'NAME':{'string':'Lyon'},'DEMAND':{'double':2.5}}}]},
         'OBJECTIVE':null,'METHOD':{'string':'row_minimum'},'EXPLAIN':{'boolean':true}}""";
    TransportProblem expected = plain();
    expected.setMethod(Method.ROW_MINIMUM);
    expected.setExplain(true);
    assertThat(problem(schema, event)).isEqualTo(expected);

    assertThatThrownBy(() -> problem(schema, event.replace("{'int':7}", "null")))
        .hasMessageContaining("has null for origins[].supply");
    assertThatThrownBy(() -> problem(schema, event.replace("row_minimum", "fastest")))
        .hasMessageStartingWith("method is fastest");
  }

  @Test
  void aSecondSpellingOfAFieldIsNeverDropped() {
    String schema = PROBLEM.formatted(",{'name':'SUPPLY','type':'int','default':0}", "");
    assertThatThrownBy(() -> problem(schema, EVENT.formatted(",'SUPPLY':9", "")))
        .hasMessageStartingWith("the problem sets origins[].SUPPLY");
  }

  @Test
  void aResultsShipmentsFitAsThePreviousPlan() throws Exception {
    String field =
        ",{'name':'previous','type':{'type':'array','items':%s}}"
            .formatted(Shipment.getClassSchema().toString().replace("'", ""));
    String previous =
        ",'previous':[{'origin':'Gent','destination':'Lyon','quantity':2.0,'unitCost':3.0,'carrier':null,'product':{'string':'Milk'}}]";
    assertThat(problem(PROBLEM.formatted("", field), EVENT.formatted("", previous)).getPrevious())
        .containsExactly(new Load("Gent", "Lyon", null, 2.0, "Milk"));
  }

  @Test
  void aTranslatedEventMustBeWholeToo() throws Exception {
    byte[] whole = encode(PROBLEM.formatted("", ""), EVENT.formatted("", ""));
    for (int length : new int[] {whole.length - 1, whole.length + 1}) {
      assertThatThrownBy(() -> read(new ProblemDeserializer(), Arrays.copyOf(whole, length)))
          .isInstanceOf(SerializationException.class);
    }
  }

  @Test
  void aNewerResultLosesItsNewFieldsAndItsNewStatusIsUnknown() throws Exception {
    byte[] value =
        encode(
            SOLUTION.formatted("{'type':'map','values':'string'}"),
            "{'problemId':'a','extra':{'b':'c'},'status':'NEARLY'}");
    assertThat(read(new SolutionDeserializer(), value))
        .isEqualTo(
            TransportSolution.newBuilder().setProblemId("a").setStatus(Status.UNKNOWN).build());
  }

  @Test
  void aRecordThatHoldsItselfDoesNotOverflowTheStack() {
    byte[] value = frame(SOLUTION.formatted("'Result'"), new byte[1000]);
    assertThatThrownBy(() -> read(new SolutionDeserializer(), value))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("nested more than 64 deep");
  }

  @Test
  void valuesThatTakeNoBytesCannotMakeReadingSlow() {
    // Each three bytes declare 8,191 nulls.
    byte[] body = HexFormat.of().parseHex("00" + "fe7f" + "fe7f00".repeat(20_000));
    byte[] value =
        frame(SOLUTION.formatted("{'type':'array','items':{'type':'array','items':'null'}}"), body);
    assertThatThrownBy(() -> read(new SolutionDeserializer(), value))
        .hasMessageContaining("too many empty values");
  }

  private static TransportProblem plain() {
    return TransportProblem.newBuilder()
        .setId("a")
        .setOrigins(List.of(new Origin("Gent", 7.0, 0.0)))
        .setDestinations(List.of(new Destination("Lyon", 2.5, null)))
        .build();
  }

  private TransportProblem problem(String schema, String event) throws Exception {
    return read(new ProblemDeserializer(), encode(schema, event));
  }

  private <T> T read(Deserializer<T> deserializer, byte[] value) {
    deserializer.configure(Map.of("schema.registry.url", registry.url()), false);
    return deserializer.deserialize(TOPIC, value);
  }

  private byte[] encode(String schema, String event) throws Exception {
    Schema writer = new Schema.Parser().parse(schema.replace('\'', '"'));
    Object datum =
        new GenericDatumReader<Object>(writer)
            .read(null, DecoderFactory.get().jsonDecoder(writer, event.replace('\'', '"')));
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    new GenericDatumWriter<Object>(writer)
        .write(datum, EncoderFactory.get().directBinaryEncoder(body, null));
    return frame(schema, body.toByteArray());
  }

  private byte[] frame(String schema, byte[] body) {
    int id = registry.add(schema.replace('\'', '"'));
    return ByteBuffer.allocate(5 + body.length).put((byte) 0).putInt(id).put(body).array();
  }
}
