package io.waybill.service.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.waybill.avro.TransportSolution;
import io.waybill.serdes.LoopbackRegistry;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.serdes.SolutionSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files under {@code released} were written by releases, and never change: a problem as it was
 * sent, the worker's result, and the schemas that both registered. {@code v2} and {@code v2-fair}
 * together set every field of version 2.
 */
class ReleasedBytesTest {
  @AutoClose private final LoopbackRegistry registry = new LoopbackRegistry();

  ReleasedBytesTest() throws IOException {
    text("registry.jsonl").lines().forEach(registry::add);
  }

  static Stream<Arguments> framedEvents() {
    return Stream.of("v1", "v2", "v2-fair")
        .flatMap(it -> Stream.of(arguments(it, "single-object"), arguments(it, "confluent")));
  }

  @ParameterizedTest
  @MethodSource("framedEvents")
  void anOldProblemIsStillSentAsTheSameBytes(String event, String framing) throws IOException {
    byte[] released = bytes(event + "/problem." + framing);
    assertThat(resend(framing, Events.raw(released))).isEqualTo(released);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v2", "v2-fair"})
  void anOldProblemIsTheSameInJsonOrWithItsSchemaIdInAHeader(String event) throws IOException {
    byte[] framed = bytes(event + "/problem.confluent");
    byte[] body = Arrays.copyOfRange(framed, 5, framed.length);
    RawEvent withHeader = new RawEvent(body, null, Arrays.copyOf(framed, 5), Events.SOURCE);
    RawEvent json = Events.raw(text(event + "/problem.json").getBytes(UTF_8));

    assertThat(resend("confluent", withHeader)).isEqualTo(framed);
    assertThat(resend("confluent", json)).isEqualTo(framed);
  }

  @ParameterizedTest
  @MethodSource("framedEvents")
  @CsvSource("v1, bare")
  void anOldProblemStillGetsTheSameBytesButForTheEffortAndAFullerMessage(
      String event, String framing) throws IOException {
    byte[] value = stages(framing).handle(bytes(event + "/problem." + framing)).value();

    TransportSolution now = read(framing, value);
    TransportSolution then = read(framing, bytes(event + "/result." + framing));
    assertThat(now.getMessage()).startsWith(then.getMessage());
    then.setMessage(now.getMessage());
    then.setIterations(now.getIterations());
    then.setInitialNanos(now.getInitialNanos());
    then.setOptimizeNanos(now.getOptimizeNanos());
    then.setTotalNanos(now.getTotalNanos());
    assertThat(now).isEqualTo(then);
    assertThat(value).isEqualTo(write(framing, then));
    assertThat(registry.schemas).hasSize(4);
  }

  @ParameterizedTest
  @MethodSource("framedEvents")
  void anOldResultIsReadWhole(String event, String framing) throws IOException {
    byte[] released = bytes(event + "/result." + framing);
    assertThat(write(framing, read(framing, released))).isEqualTo(released);
  }

  @Test
  void anOldSupersededResultKeepsItsStatus() throws IOException {
    assertThat(read("single-object", bytes("v2/superseded")).getStatus()).hasToString("SUPERSEDED");
  }

  @Test
  void aJsonResultOfVersion1IsReadAndItsKeysKeepTheirPlace() throws IOException {
    String released = text("v1/result.json");
    TransportSolution result = read("bare", bytes("v1/result.bare"));
    assertThat(read("json", released.getBytes(UTF_8))).isEqualTo(result);

    assertThat(
            withoutVersion3(asJson(result))
                .replace(",\"carrier\":null", "")
                .replace(",\"depots\":[]}", "}"))
        .startsWith(released.substring(0, released.lastIndexOf('}')));
  }

  @ParameterizedTest
  @ValueSource(strings = {"v2", "v2-fair"})
  void aJsonResultOfVersion2IsReadWholeAndWrittenAlike(String event) throws IOException {
    String released = text(event + "/result.json");
    assertThat(withoutVersion3(asJson(read("json", released.getBytes(UTF_8)))))
        .isEqualTo(released + "\n");
  }

  private static String withoutVersion3(String json) {
    return json.replace(",\"product\":null", "")
        .replace(",\"fixed\":0.0,\"trucks\":0.0", "")
        .replace(",\"open\":[],\"trucks\":[],\"previousTotal\":null,\"previousFaults\":[]", "");
  }

  private static String asJson(TransportSolution result) {
    StringWriter line = new StringWriter();
    new JsonLines(new PrintWriter(line)).write(result);
    return line.toString();
  }

  private byte[] resend(String framing, RawEvent event) {
    return new ProblemEncoder("problems", properties(framing))
        .encode(stages(framing).codec.open(event).decode());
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
