package io.waybill.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.service.codec.ProblemEvent;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class TimeLimitOptionTest {
  private static final Problem LINEAR = Problem.builder().origin("A", 1).build();
  private static final Problem CHOICES =
      Problem.builder().origin(Origin.of("A", 1).withFixedCost(0)).build();

  @Test
  void onlyASearchIsStoppedUnaskedAndTheOptionOrTheProblemMaySayOtherwise() {
    assertThat(limit(LINEAR, null)).isEqualTo(SolveOptions.DEFAULT.timeLimit());
    assertThat(limit(CHOICES, null)).hasSeconds(60);
    assertThat(limit(CHOICES, 300_000L)).hasSeconds(300);
    assertThat(limit(CHOICES, null, "--time-limit=PT2H")).hasHours(2);
  }

  private static Duration limit(Problem problem, Long ownMillis, String... arguments) {
    return CommandLine.populateCommand(new TimeLimitOption(), arguments)
        .of(new ProblemEvent("p", problem, null, ownMillis));
  }
}
