package io.waybill.serdes;

import static io.waybill.serdes.Samples.TOPIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Events outlive the code that wrote them, so the files under {@code released} never change. Their
 * bytes were written by Avro's Python library. "Changing a schema" in CONTRIBUTING.md says what a
 * new version must add.
 */
class ReleasedSchemasTest {
  @ParameterizedTest
  @CsvSource({
    "TransportProblem, 57259a65ff7491f1",
    "TransportSolution, cedba4610a7c1b34",
    "v2/TransportProblem, bb1d2f509276f318",
    "v2/TransportSolution, 5655717a20620d67"
  })
  void fingerprintsAreTheReleasedOnes(String name, String fingerprint) {
    Schema schema = new Schema.Parser().parse(current(name));
    assertThat(HexFormat.of().toHexDigits(SchemaNormalization.parsingFingerprint64(schema)))
        .isEqualTo(fingerprint);
  }

  @ParameterizedTest
  @CsvSource({
    "TransportProblem, TransportProblem.v1",
    "TransportSolution, TransportSolution.v1",
    "v2/TransportProblem, TransportProblem.v2",
    "v2/TransportSolution, TransportSolution.v2"
  })
  void defaultsWhichNoFingerprintCoversAreTheReleasedOnes(String name, String released)
      throws Exception {
    JsonNode schema = new ObjectMapper().readTree(current(name));
    while (schema.findParent("doc") instanceof ObjectNode documented) {
      documented.remove("doc");
    }
    assertThat(schema)
        .isEqualTo(
            new ObjectMapper().readTree(Samples.resource("/released/" + released + ".avsc")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TransportProblem",
        "TransportSolution",
        "v2/TransportProblem",
        "v2/TransportSolution",
        "v3/TransportProblem",
        "v3/TransportSolution"
      })
  void everyFieldIsDocumentedAndEveryEnumFallsBackToUnknown(String name) throws Exception {
    JsonNode schema = new ObjectMapper().readTree(current(name));
    assertThat(schema.findValues("fields"))
        .isNotEmpty()
        .allSatisfy(fields -> assertDocumented(fields));
    assertThat(schema.findParents("symbols"))
        .isNotEmpty()
        .allSatisfy(type -> assertThat(type.path("default").asText()).isEqualTo("UNKNOWN"));
  }

  @Test
  void version1IsWrittenByteForByte() {
    assertThat(new ProblemSerializer().serialize(TOPIC, Samples.problem()))
        .isEqualTo(released("TransportProblem"));
    assertThat(new SolutionSerializer().serialize(TOPIC, Samples.solution()))
        .isEqualTo(released("TransportSolution"));
  }

  @ParameterizedTest(name = "without the first {0} bytes")
  @ValueSource(ints = {0, 10})
  void version1IsReadFramedOrBare(int header) {
    byte[] problem = released("TransportProblem");
    byte[] solution = released("TransportSolution");
    assertThat(
            new ProblemDeserializer()
                .deserialize(TOPIC, Arrays.copyOfRange(problem, header, problem.length)))
        .isEqualTo(Samples.problem());
    assertThat(
            new SolutionDeserializer()
                .deserialize(TOPIC, Arrays.copyOfRange(solution, header, solution.length)))
        .isEqualTo(Samples.solution());
  }

  private static void assertDocumented(JsonNode fields) {
    for (JsonNode field : fields) {
      assertThat(field.path("doc").asText()).as("doc of %s", field.get("name")).isNotBlank();
      field.findValues("fields").forEach(ReleasedSchemasTest::assertDocumented);
    }
  }

  private static String current(String name) {
    return Samples.resource("/io/waybill/avro/" + name + ".avsc");
  }

  private static byte[] released(String name) {
    return HexFormat.of()
        .parseHex(Samples.resource("/released/" + name + ".v1.hex").replaceAll("\\s", ""));
  }
}
