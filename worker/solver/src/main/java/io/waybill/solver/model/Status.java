package io.waybill.solver.model;

/** How a solve ended. */
public enum Status {
  /** All firm demand is met, and the plan is proven best; with choices, to the tolerance. */
  OPTIMAL,
  /** The plan meets the most firm demand possible, and is proven best among those that do. */
  SHORT,
  /** The time limit passed. The plan is the best so far, and comes with a bound. */
  TIMED_OUT,
  /** No plan meets all lane minimums. */
  INFEASIBLE,
  /** The problem is invalid or past a limit. */
  REJECTED,
  /** A defect in the solver, such as a plan that failed its own certificate. */
  FAILED
}
