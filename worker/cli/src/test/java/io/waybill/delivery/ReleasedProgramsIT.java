package io.waybill.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.service.kafka.Topics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Compiles and runs the Java programs that the manual of a release showed, as it showed them. */
class ReleasedProgramsIT {
  private static final String PROGRAMS = "src/test/resources/released/programs/";

  @Test
  void theLibrarysExamplePrintsItsPlan() throws Exception {
    assertThat(run(PROGRAMS + "Example.java"))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("OPTIMAL 34"),
            line -> assertThat(line).contains("Köln", "Lyon", "8.0"),
            line -> assertThat(line).contains("Gent", "Nîmes", "6.0"));
  }

  @Test
  void theJavaClientGetsItsPlanFromAWorker() throws Exception {
    try (Stage stage = new Stage(1)) {
      stage.start(stage.settings().topics(Topics.DEFAULT));

      assertThat(run(PROGRAMS + "SendProblem.java", stage.kafka.bootstrapServers()))
          .containsExactly(
              "OPTIMAL, total 38", "Köln -> Lyon: 8.0", "Köln -> Nîmes: 2.0", "Gent -> Nîmes: 4.0");
    }
  }

  private static List<String> run(String... arguments) throws Exception {
    String options = JavaProcess.QUICK_START + " -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8";
    try (JavaProcess program = new JavaProcess("program", options, Map.of(), arguments)) {
      assertThat(program.exitStatus()).as("exit status, see %s", program.logFile).isZero();
      return program.log();
    }
  }
}
