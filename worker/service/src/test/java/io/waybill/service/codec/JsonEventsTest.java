package io.waybill.service.codec;

import static io.waybill.service.codec.Events.SOURCE;
import static io.waybill.service.codec.Events.result;
import static io.waybill.service.codec.Events.versionOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import io.waybill.avro.Status;
import io.waybill.avro.TransportProblem;
import io.waybill.serdes.LoopbackRegistry;
import io.waybill.serdes.wire.Versions;
import io.waybill.solver.SolveOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.avro.generic.IndexedRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonEventsTest {
  private static final String PROBLEM =
      """
      {"origins": [{"name": "Köln", "supply": 10}],
       "destinations": [{"name": "Lyon", "demand": 8}], "costs": [[3]]}""";

  private final Stages stages = Events.stages(SolveOptions.DEFAULT);

  @Test
  void anyProblemInJsonWithItsFieldsInAnyOrderIsTheSameAsInAvro() {
    ProblemEncoder encoder = new ProblemEncoder("problems", Map.of());
    for (int seed = 0; seed < 300; seed++) {
      TransportProblem problem = new Arbitrary(seed).fill(new TransportProblem());
      OpenEvent open =
          stages.codec.open(Events.raw(json(problem, new Random(seed)).getBytes(UTF_8)));
      assertThat(open.heading().version()).isEqualTo(Versions.oldestHolding(problem));
      assertThat(encoder.encode(open.decode()))
          .as("seed %d", seed)
          .isEqualTo(Events.framed(problem));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "\n", "\r\n\t", "\uFEFF", "// week 12\n"})
  void theIdDefaultsToTheKey(String before) {
    EncodedResult encoded = handle(before + PROBLEM + "\n", "week-12");
    assertThat(result(encoded).getExactTotalCost()).isEqualTo("24");
    assertThat(encoded.problemId()).isEqualTo("week-12");
    assertThat(handle(before + with("\"id\": \"own\""), "week-12").problemId()).isEqualTo("own");
  }

  @Test
  void namesMayBeInCapitalsAsKsqlDbWritesThem() {
    String json = with("\"id\": \"a\"").replace("10", "10, \"surplusCost\": 2");
    EncodedResult encoded = handle(json.toUpperCase(Locale.ROOT), "k");
    assertThat(encoded.problemId()).isEqualTo("A");
    assertThat(result(encoded).getExactTotalCost()).isEqualTo("28");
  }

  @Test
  void withoutAKeyThatIsTextTheIdIsRequired() {
    for (byte[] key : new byte[][] {null, {}, {(byte) 0xFF}}) {
      EncodedResult encoded =
          stages.handle(new RawEvent(PROBLEM.getBytes(UTF_8), key, null, SOURCE));
      assertThat(encoded.message()).endsWith("the problem has no \"id\"");
    }
  }

  @Test
  void theResultIsInTheOldestVersionThatHoldsTheProblem() {
    String unset =
        "\"depots\": [], \"changeCost\": 0, \"sharing\": \"cheapest\", \"explain\": null";
    assertThat(versionOf(handle(with(unset), "k"))).isEqualTo(1);
    assertThat(versionOf(handle(with("\"supersedable\": true"), "k"))).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "supply"  | "suply"         | INVALID     | k  | line 1, column 31: origins[0].suply is an unknown field
          10        | 10, "SUPPLY": 9 | INVALID     | k  | origins[0].SUPPLY is given twice
          10        | "10"            | INVALID     | k  | origins[0].supply is "10" but must be a number
          [[3]]     | [[3]], "id": 7  | INVALID     | k  | id is 7 but must be text
          10        | "x"}], "id": "late", "lanes": [{"a": 1 | INVALID | late | supply is "x"
          Köln      | K\\ud800ln      | INVALID     | k  | must be whole Unicode characters
          [[3]]}    | [[3]]           | UNDECODABLE | '' | the JSON ends too early
          [[3]]}    | [[3]]} {}       | UNDECODABLE | '' | more follows the object
          {"origins | [{"origins      | UNDECODABLE | '' | must be one object
          """)
  void aSlipIsRejectedWithItsPlace(
      String right, String wrong, RejectionCause cause, String id, String message) {
    EncodedResult encoded = handle(PROBLEM.replace(right, wrong), "k");
    assertThat(encoded.message()).contains(message);
    assertThat(encoded.cause()).isEqualTo(cause);
    assertThat(encoded.problemId()).isEqualTo(id);
    assertThat(versionOf(encoded)).isEqualTo(1);
  }

  @Test
  void anotherEncodingIsRefusedRatherThanReadWithOtherNames() {
    assertThat(stages.handle(PROBLEM.getBytes(ISO_8859_1)).message()).endsWith("is not UTF-8");
  }

  @Test
  void aBareBodyThatStartsLikeJsonStaysOne() {
    TransportProblem problem = Events.small();
    problem.setId("{\"sixteen\": 1234");
    byte[] bare = Events.bare(problem);
    assertThat(bare).startsWith(' ', '{');
    assertThat(stages.handle(bare).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void jsonTooLargeToTranslateIsRejectedUnderItsId() {
    Stages cramped = new Stages(Events.settings(SolveOptions.DEFAULT, 1 << 20, 1 << 20));
    String json = PROBLEM.replace("[[3]]", "[[" + "3,".repeat(200_000) + "3]], \"id\": \"wide\"");
    RawEvent event = Events.raw(json.getBytes(UTF_8));
    assertThat(cramped.codec.heapToOpen(event)).isEqualTo(1 << 20);
    assertThat(cramped.handle(event))
        .extracting(EncodedResult::cause, EncodedResult::problemId)
        .containsExactly(RejectionCause.TOO_LARGE, "wide");
  }

  @Test
  void resultsInJsonHaveTheNewestKeysAndNeedNoRegistry() throws Exception {
    try (LoopbackRegistry registry = new LoopbackRegistry()) {
      Stages json =
          new Stages(
              Events.settings(Map.of("schema.registry.url", registry.url()), ResultFormat.JSON));
      JsonNode result =
          new ObjectMapper().readTree(json.handle(Events.framed(Events.small())).value());
      assertThat(result.at("/exactTotalCost").asText()).isEqualTo("38");
      assertThat(result.at("/source/offset").asLong()).isEqualTo(41);
      assertThat(result.has("margins")).isTrue();
      assertThat(registry.requests).isEmpty();
    }
  }

  private EncodedResult handle(String json, String key) {
    return stages.handle(new RawEvent(json.getBytes(UTF_8), key.getBytes(UTF_8), null, SOURCE));
  }

  private static String with(String fields) {
    return "{" + fields + ", " + PROBLEM.substring(1);
  }

  /** Shuffles the fields, and leaves out some of those that are null. */
  static String json(Object value, Random random) {
    List<String> parts = new ArrayList<>();
    if (value instanceof IndexedRecord record) {
      for (var field : record.getSchema().getFields()) {
        if (record.get(field.pos()) != null || random.nextBoolean()) {
          parts.add('"' + field.name() + "\":" + json(record.get(field.pos()), random));
        }
      }
      Collections.shuffle(parts, random);
      return "{" + String.join(",", parts) + "}";
    }
    if (value instanceof List<?> items) {
      items.forEach(item -> parts.add(json(item, random)));
      return parts.toString();
    }
    boolean text = value instanceof String || value instanceof Enum;
    return text ? TextNode.valueOf(value.toString()).toString() : String.valueOf(value);
  }
}
