package io.waybill.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a problem.
 *
 * @param status how the solve ended
 * @param message the cause and the place, for every status but {@link Status#OPTIMAL}
 * @param warnings what the sender should know all the same, such as a rounded quantity
 * @param plan present when the status is optimal, short or timed out; but minimums at depots can
 *     leave a solve that timed out without one
 * @param prices present when the status is optimal or short
 * @param bottleneck present when the status is short
 * @param bound a proven bound on the optimum's total, present when the status is timed out
 * @param effort the start, the pivots and the times
 */
public record Solution(
    Status status,
    @Nullable String message,
    List<String> warnings,
    @Nullable Plan plan,
    @Nullable Prices prices,
    @Nullable Bottleneck bottleneck,
    @Nullable Double bound,
    Effort effort) {

  /** An answer that has only a status and its cause. */
  public static Solution withoutPlan(Status status, String message, long totalNanos) {
    return new Solution(
        status, message, List.of(), null, null, null, null, Effort.withoutStart(totalNanos));
  }
}
