package io.waybill.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.service.codec.EventSolver;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.service.codec.ResultEvent;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemoTest {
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
}
