package io.waybill.solver;

import io.waybill.solver.internal.design.Goods;
import io.waybill.solver.internal.design.Replans;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Points;
import io.waybill.solver.internal.search.Outages;
import io.waybill.solver.internal.search.Solve;
import io.waybill.solver.internal.start.Balancing;
import io.waybill.solver.model.Appraisal;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.LaneCosts;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Outage;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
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
    return Solve.run(problem, options, Scans.fastest(), System::nanoTime);
  }

  /**
   * Solves a problem without each origin, depot and carrier in turn, and returns the worst first.
   * The time limit is that of each solve. After a request to stop, it returns those that are done.
   *
   * @throws InvalidProblemException if a solve would reject the problem
   */
  public static List<Outage> outages(Problem problem, SolveOptions options, Progress progress) {
    return new Outages(problem, options, Scans.fastest()).run(progress);
  }

  /**
   * Checks a problem without solving it.
   *
   * @throws InvalidProblemException if a solve would reject it
   */
  public static void validate(Problem problem, SolveOptions options) {
    Solve.validate(problem, options, Scans.fastest());
  }

  /**
   * Returns the unit costs of a problem's lanes, those from its matrix and its tariffs too.
   *
   * @throws InvalidProblemException if the problem's places, lanes or tariffs are invalid
   */
  public static LaneCosts laneCosts(Problem problem, SolveOptions options) {
    return new Network(problem, options.limits())::givenCost;
  }

  /**
   * Returns what a problem's previous plan would do, as a solve reports it.
   *
   * @throws InvalidProblemException if the problem is invalid
   */
  public static Appraisal appraise(Problem problem, SolveOptions options) {
    return Replans.appraise(new Goods(new Network(problem, options.limits())));
  }

  /** Returns the kilometres between two places, as tariffs count them. */
  public static double km(Location from, Location to) {
    return Points.distance(from, to) / 100.0;
  }

  /** Tells whether pricing uses the processor's vector instructions in this JVM. */
  public static boolean usesVectorPricing() {
    return !Scans.fastest().equals(Scans.scalar());
  }

  /** Returns an upper estimate of the heap that a solve needs, the problem itself included. */
  public static long heapEstimate(Dimensions size) {
    long given =
        16 * size.cells()
            + 280 * (size.lanes() + 2 * size.previous())
            + 640 * (size.nodes() + size.depots());
    if (size.products() > 0) {
      // Every lane is listed, in the search and in a linear solve. The engine's own memory is
      // apart.
      return given
          + 500 * size.allLanes()
          + 150 * size.products() * (size.allLanes() + size.nodes());
    }
    if (size.tariffPairs() == 0) {
      return given;
    }
    // Tariffs need a few cells for each place, and before that the start needs its tables.
    long smaller = Math.min(size.origins(), size.destinations()) + size.depots();
    long kept = 80 * Math.min(size.tariffPairs(), 24 * size.nodes());
    return given + kept + (smaller <= Balancing.MOST_HUBS ? 8 * smaller * smaller : 0);
  }
}
