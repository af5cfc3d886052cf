package io.waybill.service.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.avro.TransportSolution;
import io.waybill.serdes.LoopbackRegistry;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.serdes.SolutionSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files under {@code released} were written by release 0.1.0, and never change: a problem as
 * its {@code submit} sent it, its worker's result, and the schemas that both registered.
 */
class ReleasedBytesTest {
  @AutoClose private final LoopbackRegistry registry = new LoopbackRegistry();

  ReleasedBytesTest() throws IOException {
    text("registry.jsonl").lines().forEach(registry::add);
  }

  @ParameterizedTest
  @ValueSource(strings = {"single-object", "confluent"})
  void anOldProblemIsStillSentAsTheSameBytes(String framing) throws IOException {
    byte[] released = bytes("problem." + framing);
    ProblemEvent event = stages(framing).codec.open(Events.raw(released)).decode();
    assertThat(new ProblemEncoder("problems", properties(framing)).encode(event))
        .isEqualTo(released);
  }

  @ParameterizedTest
  @ValueSource(strings = {"single-object", "bare", "confluent"})
  void anOldProblemStillGetsTheSameBytesButForTheEffort(String framing) throws IOException {
    byte[] value = stages(framing).handle(bytes("problem." + framing)).value();

    TransportSolution now = read(framing, value);
    TransportSolution then = read(framing, bytes("result." + framing));
    then.setIterations(now.getIterations());
    then.setInitialNanos(now.getInitialNanos());
    then.setOptimizeNanos(now.getOptimizeNanos());
    then.setTotalNanos(now.getTotalNanos());
    assertThat(now).isEqualTo(then);
    assertThat(value).isEqualTo(write(framing, then));
    assertThat(registry.schemas).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"single-object", "confluent"})
  void anOldResultIsReadWhole(String framing) throws IOException {
    byte[] released = bytes("result." + framing);
    assertThat(write(framing, read(framing, released))).isEqualTo(released);
  }

  @Test
  void anOldJsonResultIsReadAndItsKeysKeepTheirPlace() throws IOException {
    String released = text("result.json");
    TransportSolution result = read("bare", bytes("result.bare"));
    assertThat(read("json", released.getBytes(UTF_8))).isEqualTo(result);

    StringWriter line = new StringWriter();
    new JsonLines(new PrintWriter(line)).write(result);
    assertThat(
            line.toString()
                .replace(",\"carrier\":null", "")
                .replace(",\"product\":null", "")
                .replace(",\"depots\":[]}", "}"))
        .startsWith(released.substring(0, released.lastIndexOf('}')));
  }

  private Stages stages(String framing) {
    return new Stages(Events.settings(properties(framing), ResultFormat.AVRO));
  }

  private TransportSolution read(String framing, byte[] value) {
    SolutionDeserializer reader = new SolutionDeserializer();
    reader.configure(properties(framing), false);
    return reader.deserialize("results", value);
  }

  private byte[] write(String framing, TransportSolution result) {
    SolutionSerializer writer = new SolutionSerializer();
    writer.configure(properties(framing), false);
    return writer.serialize("results", result);
  }

  private Map<String, String> properties(String framing) {
    return framing.equals("confluent") ? Map.of("schema.registry.url", registry.url()) : Map.of();
  }

  private static byte[] bytes(String name) throws IOException {
    return HexFormat.of().parseHex(text(name + ".hex").replace("\n", ""));
  }

  private static String text(String file) throws IOException {
    try (InputStream in = ReleasedBytesTest.class.getResourceAsStream("/released/" + file)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
