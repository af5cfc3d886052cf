package io.waybill.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The whole answer to a problem.
 *
 * @param status how the solve ended
 * @param message the cause and the place, for every status but {@link Status#OPTIMAL}
 * @param warnings what the sender should know all the same, such as a rounded quantity
 * @param plan present when the status is optimal or short, and mostly when it is timed out
 * @param prices present when the status is optimal or short, unless the problem has choices
 * @param bottleneck present when the status is short, likewise
 * @param bound a bound on the optimum's total, present with a plan that timed out or has choices.
 *     With choices it counts the change cost in
 * @param replan present with a plan, if the problem has a previous one
 * @param margins empty unless the problem asks to be explained
 * @param ranges likewise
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
    @Nullable Replan replan,
    List<Margin> margins,
    List<Range> ranges,
    Effort effort) {
  /** An answer that has only a status and its cause. */
  public static Solution withoutPlan(
      Status status, String message, List<String> warnings, long totalNanos) {
    return new Solution(
        status,
        message,
        List.copyOf(warnings),
        null,
        null,
        null,
        null,
        null,
        List.of(),
        List.of(),
        Effort.withoutStart(totalNanos));
  }

  /** Returns the same answer with another account of its effort. */
  public Solution withEffort(Effort effort) {
    return new Solution(
        status,
        message,
        warnings,
        plan,
        prices,
        bottleneck,
        bound,
        replan,
        margins,
        ranges,
        effort);
  }

  /** Returns the shipments as the previous plan of the next problem; none if there is no plan. */
  public List<Load> loads() {
    return plan == null ? List.of() : plan.loads();
  }

  /** Returns the plan's depots; none if there is no plan. */
  public List<Plan.DepotUse> depots() {
    return plan == null ? List.of() : plan.depots();
  }

  /** Returns the parts of the plan's total, if there is one. */
  public Plan.@Nullable Breakdown breakdown() {
    return plan == null ? null : plan.breakdown();
  }

  /** Returns the quantity taken off the previous plan, if there is one. */
  public @Nullable Double moved() {
    return replan == null ? null : replan.moved();
  }

  /** Returns the lanes whose quantity differs from that in the previous plan. */
  public List<Replan.Change> changes() {
    return replan == null ? List.of() : replan.changes();
  }
}
