package io.waybill.service.codec;

import static io.waybill.service.codec.Events.SOURCE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.avro.Status;
import io.waybill.avro.TransportProblem;
import io.waybill.serdes.LoopbackRegistry;
import io.waybill.serdes.LoopbackRegistry.Canned;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.serdes.wire.EventType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RegistryEventsTest {
  private static final String VERSION_1 = EventType.PROBLEM.schema(1).toString();

  @AutoClose private final LoopbackRegistry registry = new LoopbackRegistry();
  private final Map<String, String> properties =
      Map.of("schema.registry.url", registry.url(), "schema.registry.patience.ms", "0");
  private final Stages stages = new Stages(Events.settings(properties, ResultFormat.AVRO));
  private final byte[] body = Events.bare(Events.small());

  RegistryEventsTest() throws Exception {}

  @Test
  void resultsAreFramedWithTheIdOfTheUsualSubject() {
    byte[] result = stages.handle(body).value();

    assertThat(registry.requests).containsExactly("POST /subjects/results-value/versions");
    assertThat(result).startsWith(0, 0, 0, 0, 1);
    SolutionDeserializer reader = new SolutionDeserializer();
    reader.configure(properties, false);
    assertThat(reader.deserialize("results", result).getExactTotalCost()).isEqualTo("38");
  }

  @Test
  void aNewerProblemIsSolvedOnlyIfItLeavesItsNewFieldAlone() {
    assertThat(stages.handle(withField("maxTrucks", 0)).status()).isEqualTo(Status.OPTIMAL);

    EncodedResult encoded = stages.handle(withField("maxTrucks", 2));
    assertThat(encoded.cause()).isEqualTo(RejectionCause.UNSUPPORTED_SCHEMA);
    assertThat(encoded.problemId()).isEqualTo("week-12");
    assertThat(encoded.message()).startsWith("the problem sets maxTrucks,");
  }

  @Test
  void aWritersSchemaIsVersion2IfItHasAnyFieldOfVersion2() {
    assertThat(versionOf(stages.handle(withField("maxTrucks", 0)))).isEqualTo(1);
    assertThat(registry.schemas).noneMatch(schema -> schema.contains("SUPERSEDED"));
    assertThat(versionOf(stages.handle(withField("changeCost", 0)))).isEqualTo(2);
  }

  @Test
  void ifTheVersion2ResultIsRefusedOnlyItsEventsAreRejected() {
    TransportProblem problem = Events.small();
    problem.setSupersedable(true);
    stages.codec.prepare();
    registry.canned = new Canned(409, "{\"error_code\":409,\"message\":\"incompatible\"}");

    EncodedResult encoded = stages.handle(Events.framed(problem));
    assertThat(encoded.message()).contains("refused TransportSolution version 2", "incompatible");
    assertThat(encoded.problemId()).isEqualTo("week-12");
    assertThat(versionOf(encoded)).isEqualTo(1);
    assertThat(stages.handle(body).status()).isEqualTo(Status.OPTIMAL);

    registry.canned = null;
    assertThat(versionOf(stages.handle(Events.framed(problem)))).isEqualTo(2);
  }

  @Test
  void anOutageOrAWrongPasswordIsNeverBlamedOnTheEvent() {
    stages.codec.prepare();
    byte[] value = withField("maxTrucks", 0);
    registry.canned = new Canned(503, "down");
    for (int attempt = 0; attempt < 3; attempt++) {
      assertThatThrownBy(() -> stages.handle(value))
          .isInstanceOf(RegistryUnavailableException.class);
    }
    registry.canned = new Canned(401, "no");
    assertThatThrownBy(() -> stages.handle(value)).isInstanceOf(RegistryRefusedException.class);
    registry.canned = null;
    assertThat(stages.handle(value).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aSchemaThatIsDeniedCostsOnlyItsEvents() {
    byte[] value = withField("maxTrucks", 0);
    registry.cannedByPath.put("/schemas/ids/1", new Canned(403, "no"));
    assertThat(stages.handle(value).message()).contains("denied GET /schemas/ids/1 with HTTP 403");
    registry.cannedByPath.clear();
    assertThat(stages.handle(value).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aSchemaThatKeepsFailingInAWorkingRegistryIsGivenUp() {
    byte[] value = withField("maxTrucks", 0);
    registry.cannedByPath.put("/schemas/ids/1", new Canned(500, "{\"error_code\":50001}"));
    Stages patient =
        new Stages(
            Events.settings(Map.of("schema.registry.url", registry.url()), ResultFormat.AVRO));
    for (Stages early : new Stages[] {stages, patient, patient}) {
      assertThatThrownBy(() -> early.handle(value))
          .isInstanceOf(RegistryUnavailableException.class);
    }

    assertThat(stages.handle(value).message()).contains("HTTP 500", "only to /schemas/ids/1");
    registry.cannedByPath.clear();
    assertThat(stages.handle(value).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aSchemaIdInAHeaderDecidesHowTheBodyIsRead() {
    // Read as version 1, these bytes are another problem: Köln has 0.0 and pays 10 for a surplus.
    String swapped =
        VERSION_1
            .replace("\"supply\"", "\"x\"")
            .replace("\"surplusCost\"", "\"supply\"")
            .replace("\"x\"", "\"surplusCost\"");
    TransportProblem problem = Events.small();
    problem
        .getOrigins()
        .forEach(
            o -> {
              o.setSurplusCost(o.getSupply());
              o.setSupply(0);
            });
    byte[] value = Events.bare(problem);
    int id = registry.add(swapped);
    assertThat(stages.handle(value).status()).isEqualTo(Status.SHORT);

    byte[] guid = ByteBuffer.allocate(17).put((byte) 1).putLong(0).putLong(id).array();
    for (byte[] header : new byte[][] {behind(id, new byte[0]), guid}) {
      RawEvent event = new RawEvent(value, null, header, SOURCE);
      assertThat(stages.handle(event).status()).isEqualTo(Status.OPTIMAL);
      assertThat(new Stages(Events.settings(Map.of(), ResultFormat.AVRO)).handle(event).message())
          .contains("__value_schema_id", "no schema registry URL");
    }
    assertThat(stages.handle(new RawEvent(value, null, new byte[] {7}, SOURCE)).message())
        .contains("neither a schema id nor a GUID");
  }

  @Test
  void aStaleHeaderDoesNotOutweighOurFingerprint() {
    RawEvent event =
        new RawEvent(Events.framed(Events.small()), null, behind(9, new byte[0]), SOURCE);
    assertThat(stages.handle(event).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aValueOfAJsonSchemaIsReadAsJson() {
    registry.cannedByPath.put(
        "/schemas/ids/7", new Canned(200, "{\"schemaType\":\"JSON\",\"schema\":\"{}\"}"));
    byte[] json = JsonEventsTest.json(Events.small(), new Random(1)).getBytes(UTF_8);
    assertThat(stages.handle(behind(7, json)).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void theHeapToOpenAnEventIsKnownWithoutAskingTheRegistry() {
    byte[] large = Arrays.copyOf(withField("maxTrucks", 0), 1 << 17);
    assertThat(stages.codec.heapToOpen(Events.raw(large))).isGreaterThan(large.length);
    assertThat(stages.codec.heapToOpen(Events.raw(Arrays.copyOf(body, 1 << 17)))).isZero();
    assertThat(registry.requests).isEmpty();
  }

  private int versionOf(EncodedResult encoded) {
    String schema = registry.schemas.get(ByteBuffer.wrap(encoded.value()).getInt(1) - 1);
    return schema.equals(EventType.SOLUTION.schema(1).toString()) ? 1 : 2;
  }

  /** Encodes the small problem in version 1 with one more field. */
  private byte[] withField(String name, int value) {
    String field = ",{\"name\":\"" + name + "\",\"type\":\"int\",\"default\":0}]}";
    byte[] longer = Arrays.copyOf(body, body.length + 1);
    longer[body.length] = (byte) (2 * value);
    return behind(registry.add(VERSION_1.replaceFirst("]}$", field)), longer);
  }

  private static byte[] behind(int schemaId, byte[] body) {
    return ByteBuffer.allocate(5 + body.length).put((byte) 0).putInt(schemaId).put(body).array();
  }
}
