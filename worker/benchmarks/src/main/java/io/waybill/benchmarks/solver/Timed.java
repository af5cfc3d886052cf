package io.waybill.benchmarks.solver;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.function.Supplier;

/** A Waybill solve, timed from outside: from raw doubles to the certified plan. */
record Timed(long nanos, double total, double unmet, Effort effort) {

  static Timed solve(Problem problem, SolveOptions options) {
    return of(() -> Solver.solve(problem, options));
  }

  static Timed of(Supplier<Solution> solve) {
    long began = System.nanoTime();
    Solution solution = solve.get();
    long nanos = System.nanoTime() - began;
    Plan plan = solution.plan();
    if (plan == null || solution.status() == Status.TIMED_OUT) {
      throw new IllegalStateException(solution.status() + ": " + solution.message());
    }
    double unmet = plan.shortages().stream().mapToDouble(Plan.Shortage::quantity).sum();
    return new Timed(nanos, plan.total().doubleValue(), unmet, solution.effort());
  }

  boolean hasSameTotal(Timed other) {
    return total == other.total;
  }
}
