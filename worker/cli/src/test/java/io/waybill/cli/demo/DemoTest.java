package io.waybill.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.Waybill;
import io.waybill.service.codec.EventSolver;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.service.codec.ResultEvent;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Status;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  private static final Pattern MORE_THAN_THE_EXAMPLES =
      Pattern.compile("waybill_problems_total\\{status=\"OPTIMAL\"} ([6-9]|\\d\\d)");

  private final EventSolver solver = new EventSolver(SolveOptions.DEFAULT);

  @Test
  void everyExampleIsInTheDemoAndHasItsKnownOptimum() throws IOException {
    Map<String, String> answers = new HashMap<>();
    Examples.forEach(
        input -> {
          ResultEvent answer = solver.solve(((ProblemInput.Read) input).event());
          answers.put(
              answer.problemId() + ".json",
              answer.solution().status() + " " + answer.solution().plan().total().toPlainString());
        });
    assertThat(answers)
        .containsOnlyKeys(Path.of("../../schemas/examples").toFile().list())
        .containsEntry("distribution.json", "OPTIMAL 24307")
        .containsEntry("production.json", "OPTIMAL 127565")
        .containsEntry("overtime.json", "OPTIMAL 225310")
        .containsEntry("classrooms.json", "OPTIMAL 33")
        .containsEntry("short-supply.json", "SHORT 838.5")
        .containsEntry("network.json", "OPTIMAL 686169.75");
  }

  @Test
  void generatedProblemsAreValidAndUseEveryMethod() {
    List<ProblemEvent> events = Stream.generate(new ProblemGenerator(1)::next).limit(80).toList();
    assertThat(events).extracting(ProblemEvent::method).contains(Method.values());
    assertThat(events)
        .extracting(event -> solver.solve(event).solution().status())
        .containsOnly(Status.OPTIMAL, Status.SHORT);
  }

  @Test
  @Timeout(120)
  void keptRunningItStreamsServesMetersAndRemovesItsDataOnSigterm(
      @TempDir Path temporary, @TempDir Path output) throws Exception {
    Path plans = output.resolve("plans.txt");
    Process demo =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Waybill.class.getName(),
                "demo",
                "--keep-running")
            .redirectOutput(plans.toFile())
            .start();
    try (BufferedReader messages = demo.errorReader(UTF_8)) {
      String line = messages.lines().filter(l -> l.contains("Metrics:")).findFirst().orElseThrow();
      while (!MORE_THAN_THE_EXAMPLES.matcher(get(line.substring(line.indexOf("http")))).find()) {
        Thread.sleep(100);
      }
      assertThat(temporary).isDirectoryContaining("glob:**/waybill-demo-*");

      demo.toHandle().destroy();

      assertThat(messages.lines()).endsWith("Stopping the worker and Kafka.");
      assertThat(demo.waitFor()).isZero();
      assertThat(temporary).isDirectoryNotContaining("glob:**/waybill-demo-*");
      assertThat(Files.readString(plans))
          .containsSubsequence(
              "distribution: OPTIMAL",
              "iteration",
              "short-supply: SHORT",
              "network: OPTIMAL",
              "Kassel      115    170");
    } finally {
      demo.destroyForcibly();
    }
  }

  private static String get(String url) throws IOException {
    try (InputStream page = URI.create(url).toURL().openStream()) {
      return new String(page.readAllBytes(), UTF_8);
    }
  }
}
