package io.waybill.solver.internal.search;

import io.waybill.solver.Progress;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.internal.design.Goods;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.start.Balancing;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Loss;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Outage;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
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
  private final Goods goods;
  private final ScaledCosts costs;

  /** If there is one, it has the prices of the whole network, and a lost origin begins at those. */
  private final @Nullable Balancing warmStart;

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
    goods = new Goods(network);
    costs = ScaledCosts.of(network, scans);
    warmStart = canStartWarm() ? new Balancing(network, costs, scans) : null;
    if (warmStart != null) {
      warmStart.run(network, new Deadline(System::nanoTime, options).watch());
    }
  }

  /** Returns them, the worst first: no plan, then the most unmet, then the worst total. */
  public List<Outage> run(Progress progress) {
    List<Loss> losses = Loss.allOf(problem);
    List<Outage> outages = new ArrayList<>();
    for (Loss loss : losses) {
      Solution solution = solveWithout(loss);
      if (options.stopRequest().getAsBoolean()) {
        break;
      }
      Plan plan = solution.plan();
      outages.add(
          new Outage(
              loss.kind(),
              loss.name(),
              solution.status(),
              plan == null ? null : plan.total(),
              plan == null ? 0 : unmet(plan)));
      progress.reached(outages.size(), losses.size());
    }
    outages.sort(
        Comparator.comparing((Outage outage) -> outage.total() == null)
            .thenComparingDouble(Outage::unmet)
            .thenComparing(this::cost)
            .reversed());
    return List.copyOf(outages);
  }

  /** A loss changes the total supply, on which any rounding of the quantities depends. */
  private boolean canStartWarm() {
    return options.method() == Method.AUTO
        && network.products.isEmpty()
        && !network.hasChoices
        && problem.previous().isEmpty()
        && network.step.noise() == 0
        && network.step.warnings().isEmpty()
        && !network.isInfeasible()
        && Balancing.suits(network, costs);
  }

  private Solution solveWithout(Loss loss) {
    Balancing start = warmStart;
    int origin = loss.kind() == Outage.Kind.ORIGIN ? network.places.senderOf(loss.name()) : -1;
    if (start == null || origin < 0 || hasMinimums(origin)) {
      return Solve.run(problem.without(loss.kind(), loss.name()), options, scans, System::nanoTime);
    }
    Network rest = network.withoutStock(origin);
    Deadline deadline = new Deadline(System::nanoTime, options);
    return new Solve(rest, costs, options, scans, deadline)
        .run(
            optimizer ->
                List.of(optimizer.attempt(watch -> start.run(rest, watch), deadline::mustStop)));
  }

  private boolean hasMinimums(int origin) {
    return network.stock[origin] != network.step.count(problem.origins().get(origin).supply());
  }

  private double unmet(Plan plan) {
    return plan.shortages().stream()
        .filter(goods::isFirm)
        .map(shortage -> Decimals.exact(shortage.quantity()))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  private BigDecimal cost(Outage outage) {
    BigDecimal total = outage.total();
    return total == null ? BigDecimal.ZERO : total.multiply(BigDecimal.valueOf(network.arcs.sign));
  }
}
