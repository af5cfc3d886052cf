package io.waybill.solver.internal.search;

import io.waybill.solver.internal.analysis.Explanation;
import io.waybill.solver.internal.network.Changes;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Naming;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Totals;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.number.Step;
import io.waybill.solver.internal.proof.Bound;
import io.waybill.solver.internal.proof.Certificate;
import io.waybill.solver.internal.proof.Cut;
import io.waybill.solver.internal.proof.Proof;
import io.waybill.solver.model.Analysis;
import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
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
    Step step = plan.network.step;
    return plan.leavesFirmDemand()
        && plan.unmetFirmDemand().compareTo(step.exact(step.noise())) > 0;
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

  Analysis withoutPlan(Status status, String message) {
    Effort effort = Effort.withoutStart(deadline.elapsed());
    return Analysis.of(
        new Solution(status, message, List.copyOf(warnings), null, null, null, null, effort));
  }

  Analysis outOfTime() {
    return withoutPlan(Status.TIMED_OUT, deadline.cause() + " before there was a plan to give");
  }

  /** Takes an unproven plan, and any prices. Throws {@link Watch.OutOfTime} if it is too late. */
  Analysis timedOut(Flow flow, @Nullable Duals prices, Watch watch) {
    watch.spend(network.layout.nodes);
    Flow plan = flow.sorted();
    watch.spend(network.layout.nodes);
    Certificate.checkFlows(plan);
    String message = Reasons.timedOut(deadline.cause(), plan.unmetFirmDemand());
    watch.spend(network.layout.nodes);
    double bound = Bound.of(plan, prices, places, deadline.watch().overtime());
    return withPlan(Status.TIMED_OUT, message, plan, null, null, bound, watch).build();
  }

  Analysis proven(Proof proof, @Nullable Explanation explanation) {
    Flow plan = proof.plan();
    Cut cut = proof.cut();
    Analysis.Builder analysis;
    if (cut != null && isShort(plan)) {
      analysis = shortOf(proof, cut);
    } else {
      if (cut != null) {
        warn(Reasons.roundingShortage(plan.unmetFirmDemand()));
      }
      analysis = withPlan(Status.OPTIMAL, null, plan, proof.prices(), null, null, Watch.endless());
    }
    return (explanation == null
            ? analysis
            : analysis.explanation(explanation.margins(), explanation.ranges()))
        .build();
  }

  private Analysis.Builder shortOf(Proof proof, Cut cut) {
    List<String> destinations = new ArrayList<>();
    BigDecimal demand = BigDecimal.ZERO;
    for (int index : cut.destinations()) {
      Destination destination = network.problem.destinations().get(index);
      destinations.add(destination.name());
      demand = demand.add(network.step.round(destination.demand()));
    }
    BigDecimal reachable = demand.subtract(proof.plan().unmetFirmDemand());
    List<String> origins = cut.origins();
    List<String> depots = cut.fullDepots();
    Bottleneck bottleneck =
        new Bottleneck(
            List.copyOf(destinations), origins, demand.doubleValue(), reachable.doubleValue());
    String message = Reasons.bottleneck(destinations, demand, reachable, origins, depots);
    return withPlan(
            Status.SHORT, message, proof.plan(), proof.prices(), bottleneck, null, Watch.endless())
        .bottleneckDepots(depots);
  }

  private Analysis.Builder withPlan(
      Status status,
      @Nullable String message,
      Flow plan,
      @Nullable Duals duals,
      @Nullable Bottleneck bottleneck,
      @Nullable Double bound,
      Watch watch) {
    watch.spend(network.layout.nodes);
    Totals totals = Totals.of(plan, places);
    BigDecimal total = totals.total(network.arcs.sign);
    if (Double.isInfinite(total.doubleValue())) {
      warn("the total is beyond the range of a double; only the exact total holds it");
    }
    watch.spend(network.layout.nodes);
    Naming naming = new Naming(plan);
    Plan named = naming.plan(total);
    Prices prices = duals == null ? null : naming.prices(duals);
    Changes changes = network.previous.arc.length == 0 ? null : Changes.of(plan);
    Solution solution =
        new Solution(
            status, message, List.copyOf(warnings), named, prices, bottleneck, bound, effort());
    Analysis.Builder analysis =
        Analysis.builder(solution)
            .carriers(naming.carriers())
            .depots(naming.depots(duals))
            .breakdown(totals.breakdown(network.arcs.sign));
    return changes == null ? analysis : analysis.changes(changes.moved(), changes.lanes());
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
