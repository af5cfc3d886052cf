package io.waybill.cli.options;

import io.waybill.service.codec.ProblemEvent;
import io.waybill.solver.SolveOptions;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The {@code --time-limit} of the commands that solve. */
public final class TimeLimitOption {
  private static final Duration NEVER = SolveOptions.DEFAULT.timeLimit();

  /** A linear solve ends by itself, but a search among choices may take days. */
  private static final Duration WITH_CHOICES = Duration.ofSeconds(60);

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description =
          "Stop each solve with its best plan so far (default: 60s with choices, else never).")
  private Duration limit = NEVER;

  /** Returns the limit for a problem. One with choices may set its own in place of the default. */
  public Duration of(ProblemEvent event) {
    if (!limit.equals(NEVER) || !event.problem().hasChoices()) {
      return limit;
    }
    Long own = event.timeLimitMs();
    return own != null && own > 0 ? Duration.ofMillis(own) : WITH_CHOICES;
  }
}
