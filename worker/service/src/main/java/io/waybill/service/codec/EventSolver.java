package io.waybill.service.codec;

import io.waybill.serdes.wire.Quotes;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Status;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Solves an event under its own settings, within the worker's. Safe for many threads. */
public final class EventSolver {
  private final SolveOptions defaults;

  /** The defaults fill in what an event leaves out, and their time limit is also the ceiling. */
  public EventSolver(SolveOptions defaults) {
    this.defaults = defaults;
  }

  /** Answers an event, valid or not. Interrupting the thread cancels it, as in {@link Solver}. */
  public ResultEvent solve(ProblemEvent event) {
    ResultEvent rejection = checkOwnFields(event);
    if (rejection != null) {
      return rejection;
    }
    SolveOptions options = optionsOf(event);
    return new ResultEvent(event.id(), options.method(), Solver.solve(event.problem(), options));
  }

  /** Tells whether a result of {@link #solve} came from a search among choices. */
  public boolean hasSearched(ProblemEvent event, ResultEvent result) {
    return event.problem().hasChoices()
        && (result.solution().status() != Status.REJECTED || isValid(event));
  }

  private boolean isValid(ProblemEvent event) {
    try {
      Solver.validate(event.problem(), defaults);
      return checkOwnFields(event) == null;
    } catch (InvalidProblemException e) {
      return false;
    }
  }

  private SolveOptions optionsOf(ProblemEvent event) {
    SolveOptions options = event.method() == null ? defaults : defaults.withMethod(event.method());
    Duration own = event.timeLimitMs() == null ? null : Duration.ofMillis(event.timeLimitMs());
    return own != null && own.compareTo(options.timeLimit()) < 0
        ? options.withTimeLimit(own)
        : options;
  }

  /** Returns the rejection that the fields beside the problem earn, if any. */
  private static @Nullable ResultEvent checkOwnFields(ProblemEvent event) {
    String id = event.id();
    if (id.isEmpty()) {
      return ResultEvent.rejected("", "id is empty");
    }
    if (id.codePointCount(0, id.length()) > ProblemEvent.LONGEST_ID) {
      return ResultEvent.rejected(
          "", "id " + Quotes.quoted(id) + " has over " + ProblemEvent.LONGEST_ID + " characters");
    }
    Long limitMs = event.timeLimitMs();
    return limitMs != null && limitMs <= 0
        ? ResultEvent.rejected(id, "timeLimitMs is " + limitMs + " but must be positive")
        : null;
  }
}
