package io.waybill.solver.internal.search;

import io.waybill.solver.internal.analysis.Explanation;
import io.waybill.solver.internal.design.Replans;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Naming;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Totals;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.proof.Bound;
import io.waybill.solver.internal.proof.Certificate;
import io.waybill.solver.internal.proof.Cut;
import io.waybill.solver.internal.proof.Proof;
import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers what a solve has to say, and puts it as users see it. */
final class Answer {
  private final Network network;
  private final int places;
  private final Deadline deadline;
  private final List<String> warnings;

  private @Nullable Attempt attempt;
  private long laterPivots;
  private long laterNanos;

  /** Most costs are whole in these places. */
  Answer(Network network, int places, Deadline deadline) {
    this.network = network;
    this.places = places;
    this.deadline = deadline;
    warnings = new ArrayList<>(network.step.warnings());
  }

  /** Tells whether a plan leaves more firm demand unmet than rounding explains. */
  static boolean isShort(Flow plan) {
    return plan.leavesFirmDemand() && plan.network.step.exceedsNoise(plan.unmetFirmDemand());
  }

  /** Notes the attempt whose start and times are reported. */
  void beganWith(Attempt first) {
    attempt = first;
  }

  /** Adds the pivots and the time of a later objective. */
  void addEffort(long pivots, long nanos) {
    laterPivots += pivots;
    laterNanos += nanos;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  Solution withoutPlan(Status status, String message) {
    return Solution.withoutPlan(status, message, warnings, deadline.elapsed());
  }

  Solution outOfTime() {
    return withoutPlan(Status.TIMED_OUT, deadline.cause() + " before there was a plan to give");
  }

  /** Takes an unproven plan, and any prices. Throws {@link Watch.OutOfTime} if it is too late. */
  Solution timedOut(Flow flow, @Nullable Duals prices, Watch watch) {
    watch.spend(network.layout.nodes);
    Flow plan = flow.sorted();
    watch.spend(network.layout.nodes);
    Certificate.checkFlows(plan);
    String message = Reasons.timedOut(deadline.cause(), plan.unmetFirmDemand());
    watch.spend(network.layout.nodes);
    double bound = Bound.of(plan, prices, places, deadline.watch().overtime());
    watch.spend(network.layout.nodes);
    Totals totals = Totals.of(plan, places);
    watch.spend(network.layout.nodes + 8L * network.previous.arc.length);
    Plan named = named(plan, totals, null);
    return new Solution(
        Status.TIMED_OUT,
        message,
        List.copyOf(warnings),
        named,
        null,
        null,
        bound,
        Replans.of(network, named),
        List.of(),
        List.of(),
        effort());
  }

  Solution proven(Proof proof, Explanation explanation) {
    Flow plan = proof.plan();
    Cut cut = proof.cut();
    Bottleneck bottleneck = null;
    String message = null;
    if (cut != null && isShort(plan)) {
      BigDecimal demand = cut.demand();
      BigDecimal reachable = demand.subtract(plan.unmetFirmDemand());
      bottleneck =
          new Bottleneck(
              cut.destinationNames(),
              cut.origins(),
              cut.fullDepots(),
              demand.doubleValue(),
              reachable.doubleValue());
      message = Reasons.bottleneck(bottleneck, network.problem, cut.fullLanes(), demand, reachable);
    } else if (cut != null) {
      warn(Reasons.roundingShortage(plan.unmetFirmDemand()));
    }
    Plan named = named(plan, Totals.of(plan, places), proof.prices());
    return new Solution(
        bottleneck == null ? Status.OPTIMAL : Status.SHORT,
        message,
        List.copyOf(warnings),
        named,
        new Naming(plan).prices(proof.prices()),
        bottleneck,
        null,
        Replans.of(network, named),
        explanation.margins(),
        explanation.ranges(),
        effort());
  }

  private Plan named(Flow plan, Totals totals, @Nullable Duals prices) {
    Plan named = new Naming(plan).plan(totals, prices);
    if (Double.isInfinite(named.total().doubleValue())) {
      warn("the total is beyond the range of a double; only the exact total holds it");
    }
    return named;
  }

  /** A start that leaves a depot out of balance is no plan, and has no cost. */
  private Effort effort() {
    Attempt first = Objects.requireNonNull(attempt);
    Flow start = first.first().flow();
    return new Effort(
        first.first().start(),
        start.unbalancedDepot() < 0
            ? Totals.of(start, places).total(network.arcs.sign).doubleValue()
            : null,
        first.basis().pivots() + laterPivots,
        first.initialNanos(),
        first.optimizeNanos() + laterNanos,
        deadline.elapsed());
  }
}
