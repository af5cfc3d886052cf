package io.waybill.service.codec;

import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * What the meters say of a search among choices, beside its status and its time.
 *
 * @param gap how far its bound is from its plan, as a share of that; absent without a plan
 */
public record SearchEnd(OptionalDouble gap) {
  /** Measures the answer to a problem with choices. */
  public static SearchEnd of(Problem problem, Solution solution) {
    Plan plan = solution.plan();
    Double bound = solution.bound();
    if (plan == null || bound == null) {
      return new SearchEnd(OptionalDouble.empty());
    }
    double change = problem.changeCost() * Objects.requireNonNullElse(solution.moved(), 0.0);
    double score =
        plan.total().doubleValue() + (problem.objective() == Objective.MAXIMIZE ? -change : change);
    double gap = score == bound ? 0 : Math.abs(score - bound) / Math.abs(score);
    // A total near zero would give a gap that drowns all others in a sum.
    return new SearchEnd(OptionalDouble.of(gap < 1 ? gap : 1));
  }
}
