package io.waybill.solver.internal.search;

import io.waybill.solver.Progress;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Totals;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.proof.CertificateFailure;
import io.waybill.solver.internal.proof.Proof;
import io.waybill.solver.internal.start.Balancing;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Loss;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Outage;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves a problem without each of its origins, depots and carriers. */
public final class Outages {
  private final Problem problem;
  private final SolveOptions options;
  private final Scans scans;
  private final Network network;
  private final ScaledCosts costs;

  /** If there is one, it has the prices of the whole network, and a lost origin begins at those. */
  private final @Nullable Balancing balancing;

  /**
   * Prepares the study.
   *
   * @throws InvalidProblemException if a solve would reject the problem
   */
  public Outages(Problem given, SolveOptions options, Scans scans) {
    this.options = options;
    this.scans = scans;
    Solve.validate(given, options, scans);
    // A previous plan that costs nothing to leave has no bearing on the total.
    Problem.Builder needed = given.toBuilder().explain(false);
    problem = (given.changeCost() == 0 ? needed.previous(List.of()) : needed).build();
    network = new Network(problem, options.limits());
    costs = ScaledCosts.of(network, scans);
    boolean sharesWork =
        options.method() == Method.AUTO
            && problem.previous().isEmpty()
            && network.step.noise() == 0
            && network.step.warnings().isEmpty()
            && !network.isInfeasible()
            && Balancing.suits(network, costs);
    balancing = sharesWork ? new Balancing(network, costs, scans) : null;
    if (balancing != null) {
      balancing.run(network, newDeadline().watch());
    }
  }

  /** Returns them all, the worst first: no plan, then the most unmet, then the worst total. */
  public List<Outage> run(Progress progress) {
    List<Loss> losses = Loss.allOf(problem);
    List<Outage> outages = new ArrayList<>();
    for (Loss loss : losses) {
      Outage outage =
          loss.kind() == Outage.Kind.ORIGIN
              ? withoutOrigin(network.places.senderOf(loss.name()))
              : anew(loss.kind(), loss.name());
      if (options.stopRequest().getAsBoolean()) {
        break;
      }
      outages.add(outage);
      progress.reached(outages.size(), losses.size());
    }
    outages.sort(
        Comparator.comparing((Outage outage) -> outage.total() == null)
            .thenComparingDouble(Outage::unmet)
            .thenComparing(this::cost)
            .reversed());
    return List.copyOf(outages);
  }

  private BigDecimal cost(Outage outage) {
    BigDecimal total = outage.total();
    return total == null ? BigDecimal.ZERO : total.multiply(BigDecimal.valueOf(network.arcs.sign));
  }

  /** Anything but a plain optimum is left to a solve of its own. */
  private Outage withoutOrigin(int origin) {
    String name = network.places.senderName(origin);
    Balancing start = balancing;
    if (start == null
        || network.stock[origin] != network.step.count(problem.origins().get(origin).supply())) {
      return anew(Outage.Kind.ORIGIN, name);
    }
    Network rest = network.withoutStock(origin);
    Deadline deadline = newDeadline();
    Attempt attempt =
        new Optimizer(rest, costs, scans, options, deadline)
            .attempt(watch -> start.run(rest, watch), deadline::mustStop);
    deadline.throwIfCancelled();
    NodePrices prices = attempt.prices();
    Flow plan = attempt.basis().plan();
    boolean isShort = plan.leavesFirmDemand();
    if (prices == null) {
      return new Outage(Outage.Kind.ORIGIN, name, Status.TIMED_OUT, null, 0);
    }
    if (plan.unbalancedDepot() >= 0 || (isShort && problem.sharing() == Sharing.FAIR)) {
      return anew(Outage.Kind.ORIGIN, name);
    }
    try {
      Proof.of(plan, prices, rest, costs.unit.places(), deadline.watch().overtime());
    } catch (Watch.OutOfTime late) {
      return new Outage(Outage.Kind.ORIGIN, name, Status.TIMED_OUT, null, 0);
    } catch (CertificateFailure failure) {
      return new Outage(Outage.Kind.ORIGIN, name, Status.FAILED, null, 0);
    }
    BigDecimal total = Totals.of(plan, costs.unit.places()).total(network.arcs.sign);
    Status status = isShort ? Status.SHORT : Status.OPTIMAL;
    return new Outage(
        Outage.Kind.ORIGIN, name, status, total, plan.unmetFirmDemand().doubleValue());
  }

  private Outage anew(Outage.Kind kind, String name) {
    Solution solution =
        Solve.run(problem.without(kind, name), options, scans, System::nanoTime).solution();
    Plan plan = solution.plan();
    BigDecimal unmet = BigDecimal.ZERO;
    for (Plan.Shortage shortage : plan == null ? List.<Plan.Shortage>of() : plan.shortages()) {
      if (network.isFirm(network.places.receiverOf(shortage.destination()))) {
        unmet = unmet.add(Decimals.exact(shortage.quantity()));
      }
    }
    return new Outage(
        kind, name, solution.status(), plan == null ? null : plan.total(), unmet.doubleValue());
  }

  private Deadline newDeadline() {
    return new Deadline(System::nanoTime, options);
  }
}
