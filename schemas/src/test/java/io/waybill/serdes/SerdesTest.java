package io.waybill.serdes;

import static io.waybill.serdes.Samples.TOPIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.avro.Objective;
import io.waybill.avro.TransportProblem;
import io.waybill.avro.TransportSolution;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.avro.util.ClassSecurityValidator;
import org.apache.kafka.common.errors.SerializationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerdesTest {
  private final ProblemSerde problems = new ProblemSerde();
  private final SolutionSerde solutions = new SolutionSerde();

  @Test
  void avrosOwnSingleObjectCodersAgreeWithOurs() throws Exception {
    byte[] ours = problems.serializer().serialize(TOPIC, Samples.problem());
    assertThat(ByteBuffer.wrap(ours)).isEqualTo(Samples.problem().toByteBuffer());
    assertThat(TransportProblem.fromByteBuffer(ByteBuffer.wrap(ours))).isEqualTo(Samples.problem());
  }

  @Test
  void aTombstoneStaysOne() {
    assertThat(problems.serializer().serialize(TOPIC, null)).isNull();
    assertThat(solutions.deserializer().deserialize(TOPIC, null)).isNull();
  }

  @Test
  void aBareResultWithAnEmptyIdIsNotTakenForConfluentsFraming() {
    TransportSolution solution = Samples.solution();
    solution.setProblemId("");
    byte[] framed = solutions.serializer().serialize(TOPIC, solution);
    byte[] bare = Arrays.copyOfRange(framed, 10, framed.length);
    assertThat(solutions.deserializer().deserialize(TOPIC, bare)).isEqualTo(solution);
  }

  @Test
  void aMissingFieldIsNamedWhenWriting() {
    TransportProblem problem = Samples.problem();
    problem.setOrigins(null);
    assertThatThrownBy(() -> problems.serializer().serialize(TOPIC, problem))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("origins");
  }

  @Test
  void everyTruncationAndAnyTrailingByteIsRefused() {
    byte[] whole = solutions.serializer().serialize(TOPIC, Samples.solution());
    for (int length = 0; length <= whole.length + 1; length++) {
      byte[] changed = Arrays.copyOf(whole, length);
      if (length != whole.length) {
        assertThatThrownBy(() -> solutions.deserializer().deserialize(TOPIC, changed))
            .isInstanceOf(SerializationException.class);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "feffffff07, a length of 1073741823",
    "0261feffffff07, an array declares 1073741823 items",
    "c301010000000000000000, fingerprint 0000000000000001",
    "000000002a0261, 'schema id 42, but no schema registry URL'",
    "7b226964223a317d, id is 1 but must be text",
    "4f626a0104, an Avro container file",
    "02ff00000000020000, not UTF-8"
  })
  void badBytesAreRefusedWithTheirCause(String hex, String cause) {
    assertThatThrownBy(
            () -> problems.deserializer().deserialize(TOPIC, HexFormat.of().parseHex(hex)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aBuilderFillsInDefaultsInAJvmThatNeverLoadedASerde() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                BuilderFirst.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(java.getInputStream()).hasContent(Objective.MINIMIZE.name());
    assertThat(java.waitFor()).isZero();
  }

  @Test
  void onlyOurOwnPackageBecomesTrusted() {
    TransportProblem problem = Samples.problem();
    assertThat(ClassSecurityValidator.getGlobal().isTrusted(problem.getClass())).isTrue();
    assertThat(ClassSecurityValidator.getGlobal().isTrusted(String.class)).isTrue();
    assertThat(ClassSecurityValidator.getGlobal().isTrusted(SerdesTest.class)).isFalse();
  }

  static final class BuilderFirst {
    public static void main(String[] args) throws Exception {
      TransportProblem problem =
          TransportProblem.newBuilder()
              .setId("a")
              .setOrigins(List.of())
              .setDestinations(List.of())
              .build();
      System.out.print(TransportProblem.fromByteBuffer(problem.toByteBuffer()).getObjective());
    }
  }
}
