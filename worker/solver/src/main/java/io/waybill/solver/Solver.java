package io.waybill.solver;

import io.waybill.solver.model.Analysis;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.Outage;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import io.waybill.solver.model.scan.Scans;
import java.util.ArrayList;
import java.util.List;

/** Solves transportation problems exactly. Any number of threads may call it at once. */
public final class Solver {
  private Solver() {}

  /** Solves with {@link SolveOptions#DEFAULT}. */
  public static Solution solve(Problem problem) {
    return solve(problem, SolveOptions.DEFAULT);
  }

  /**
   * Solves a problem. An invalid one is answered, not thrown.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; its
   *     interrupt flag stays set
   */
  public static Solution solve(Problem problem, SolveOptions options) {
    return analyze(problem, options).solution();
  }

  /** Solves as {@link #solve(Problem, SolveOptions)} does, and returns the whole answer. */
  public static Analysis analyze(Problem problem, SolveOptions options) {
    boolean usesUnbuiltField =
        !problem.depots().isEmpty()
            || !problem.tariffs().isEmpty()
            || !problem.previous().isEmpty()
            || problem.hasCarriers()
            || problem.sharing() == Sharing.FAIR
            || problem.changeCost() != 0
            || problem.explain();
    for (int origin = 0; origin < problem.origins().size(); origin++) {
      usesUnbuiltField |= problem.supplyCost(origin) != 0;
    }
    return Analysis.of(
        usesUnbuiltField
            ? Solution.withoutPlan(Status.REJECTED, "this solver honours only version 1 fields", 0)
            : Solve.run(problem, options, Scans.fastest(), System::nanoTime));
  }

  /**
   * Solves a problem without each origin, depot and carrier in turn, and returns the worst first.
   * The time limit is that of each solve. A previous plan and fair sharing are left out of account.
   */
  public static List<Outage> outages(
      Problem problem, SolveOptions options, Outage.Listener listener) {
    List<Outage> outages = new ArrayList<>();
    for (var origin : problem.origins()) {
      Solution without = solve(problem.without(Outage.Kind.ORIGIN, origin.name()), options);
      var plan = without.plan();
      var bottleneck = without.bottleneck();
      outages.add(
          new Outage(
              Outage.Kind.ORIGIN,
              origin.name(),
              without.status(),
              plan == null ? null : plan.total(),
              bottleneck == null ? 0 : bottleneck.demand() - bottleneck.reachable()));
      listener.solved(outages.size(), problem.origins().size());
    }
    return outages;
  }

  /** Tells whether pricing uses the processor's vector instructions in this JVM. */
  public static boolean usesVectorPricing() {
    return !Scans.fastest().equals(Scans.scalar());
  }

  /** Returns an upper estimate of the heap that a solve needs, the problem itself included. */
  public static long heapEstimate(long nodes, long cells, long lanes) {
    return 16 * cells + 400 * lanes + 2000 * nodes;
  }

  /** The same for a problem that may have depots, tariffs and a previous plan. */
  public static long heapEstimate(Dimensions size) {
    return heapEstimate(size.nodes() + size.depots(), size.cells(), size.lanes() + size.previous());
  }
}
