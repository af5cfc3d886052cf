package io.waybill.solver.internal.search;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.CostUnit;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.simplex.Basis;
import io.waybill.solver.internal.simplex.Modi;
import io.waybill.solver.internal.simplex.Refinement;
import io.waybill.solver.internal.start.Starts;
import io.waybill.solver.model.Method;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Starts and improves on one network, for firm demand and the total. Racers share it. */
final class Optimizer {
  private final ScaledCosts costs;
  private final Network network;
  private final Scans scans;
  private final SolveOptions options;
  private final Deadline deadline;

  Optimizer(
      Network network, ScaledCosts costs, Scans scans, SolveOptions options, Deadline deadline) {
    this.network = network;
    this.costs = costs;
    this.scans = scans;
    this.options = options;
    this.deadline = deadline;
  }

  /** Returns the attempts of a method, in the order in which they ended. */
  List<Attempt> run(Method method) {
    List<Attempt> attempts =
        method == Method.RACE
            ? new Race(this::attempt, deadline, options.racers()).run(Starts.suiting(network))
            : List.of(attempt(method, deadline::mustStop));
    deadline.throwIfCancelled();
    return attempts;
  }

  /** Makes an attempt from any start. */
  Attempt attempt(Function<Watch, Starts.FirstPlan> start, BooleanSupplier mustStop) {
    Watch watch = new Watch(mustStop, deadline::isOverdue);
    long began = deadline.elapsed();
    Starts.FirstPlan first = start.apply(watch);
    long started = deadline.elapsed();
    Basis basis = Basis.of(first.flow());
    NodePrices prices;
    try {
      prices = improve(basis, first, watch);
    } catch (Watch.OutOfTime late) {
      prices = null;
    }
    return new Attempt(first, basis, prices, started - began, deadline.elapsed() - started);
  }

  private Attempt attempt(Method start, BooleanSupplier mustStop) {
    return attempt(
        watch -> {
          Starts starts = new Starts(network, costs, scans, watch);
          return start == Method.AUTO ? starts.auto() : starts.run(start);
        },
        mustStop);
  }

  /**
   * Pivots on the scaled costs. Where those are not the whole truth, exact prices go on from there.
   */
  private NodePrices improve(Basis basis, Starts.FirstPlan first, Watch watch) {
    CostUnit unit = costs.unit;
    boolean textbook = options.textbookPricing();
    watch.spend(network.layout.nodes);
    Modi modi = new Modi(basis, costs, scans, watch, first.tightArcs());
    watch.spend(network.layout.nodes);
    if (first.start() != Method.AUTO && !textbook) {
      modi.rampUpFirmCost(unit);
    }
    // Near the optimum, rounded costs could only repeat the look that exact prices must take
    // anyway.
    boolean isNear = first.isNearlyBest() && !unit.isExact() && !basis.hasTiers();
    if (costs.holdsAllArcs() && !isNear) {
      modi.improve(textbook);
    }
    watch.spend(network.layout.nodes);
    NodePrices exact = modi.exactPrices(unit);
    return exact != null
        ? exact
        : new Refinement(scans, watch, textbook).run(basis, unit.places(), unit.doubt());
  }
}
