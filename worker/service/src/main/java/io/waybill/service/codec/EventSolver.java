package io.waybill.service.codec;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import java.time.Duration;

/** Solves an event under its own settings, within the worker's. Safe for many threads. */
public final class EventSolver {
  private final SolveOptions defaults;

  /** The defaults fill in what an event leaves out, and their time limit is also the ceiling. */
  public EventSolver(SolveOptions defaults) {
    this.defaults = defaults;
  }

  /** Answers an event, valid or not. Interrupting the thread cancels it, as in {@link Solver}. */
  public ResultEvent solve(ProblemEvent event) {
    if (event.id().isEmpty()) {
      return ResultEvent.rejected("", "id is empty");
    }
    SolveOptions options = event.method() == null ? defaults : defaults.withMethod(event.method());
    Long limitMs = event.timeLimitMs();
    if (limitMs != null) {
      if (limitMs <= 0) {
        return ResultEvent.rejected(
            event.id(), "timeLimitMs is " + limitMs + " but must be positive");
      }
      Duration limit = Duration.ofMillis(limitMs);
      if (limit.compareTo(options.timeLimit()) < 0) {
        options = options.withTimeLimit(limit);
      }
    }
    return new ResultEvent(event.id(), options.method(), Solver.solve(event.problem(), options));
  }
}
