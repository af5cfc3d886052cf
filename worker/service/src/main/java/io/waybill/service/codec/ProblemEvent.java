package io.waybill.service.codec;

import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A problem with its id and its own settings, from a record or a file. Not yet validated.
 *
 * @param supersedable whether a newer record of the same key makes this one needless
 */
public record ProblemEvent(
    String id,
    Problem problem,
    @Nullable Method method,
    @Nullable Long timeLimitMs,
    boolean supersedable) {
  /** The most characters in an id. Every result, key and log line about the problem repeats it. */
  static final int LONGEST_ID = 1_000;

  /** An event that must be solved, whatever follows it. */
  public ProblemEvent(
      String id, Problem problem, @Nullable Method method, @Nullable Long timeLimitMs) {
    this(id, problem, method, timeLimitMs, false);
  }

  /** Returns the event with another problem. */
  public ProblemEvent withProblem(Problem other) {
    return new ProblemEvent(id, other, method, timeLimitMs, supersedable);
  }

  /** Returns the event with another method, or as it is for null. */
  public ProblemEvent withMethod(@Nullable Method other) {
    return other == null ? this : new ProblemEvent(id, problem, other, timeLimitMs, supersedable);
  }
}
