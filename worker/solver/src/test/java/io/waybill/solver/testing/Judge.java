package io.waybill.solver.testing;

import static io.waybill.solver.testing.ExactProblem.exact;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import io.waybill.solver.testing.ExactProblem.Arc;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks solutions of one problem against the documented rules and the {@link Oracle}. */
public final class Judge {
  /** Prices travel as doubles. */
  private static final BigDecimal TOLERANCE = new BigDecimal("1e-15");

  private static final BigDecimal TINY = new BigDecimal("1e-323");

  public final ExactProblem problem;

  /** Null if the problem is infeasible. */
  public final ExactFlow optimum;

  public Judge(ExactProblem problem) {
    this(problem, ExactFlow.ofMinimums(problem).exceedsANode() ? null : Oracle.solve(problem));
  }

  private Judge(ExactProblem problem, ExactFlow optimum) {
    this.problem = problem;
    this.optimum = optimum;
  }

  /** For {@link #checkFeasible} on a problem that is too large for the oracle. */
  public static Judge withoutOptimum(ExactProblem problem) {
    return new Judge(problem, null);
  }

  /** Requires the right status and, with a plan, the optimum and all that proves it. */
  public void checkFinished(Solution solution) {
    if (optimum == null) {
      assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
      return;
    }
    boolean isShort = optimum.unmetFirmDemand().compareTo(problem.noise) > 0;
    assertThat(solution.status())
        .as("%s", solution.message())
        .isEqualTo(isShort ? Status.SHORT : Status.OPTIMAL);
    ExactFlow flow = checkFeasible(solution.plan());
    assertThat(flow.unmetFirmDemand()).isEqualByComparingTo(optimum.unmetFirmDemand());
    assertThat(flow.total()).isEqualByComparingTo(optimum.total());
    assertThat(solution.bottleneck()).isEqualTo(isShort ? bottleneck(flow) : null);
    checkPrices(flow, solution.prices());
  }

  /** Requires a plan within all bounds whose lists and total agree, and returns its flow. */
  public ExactFlow checkFeasible(Plan plan) {
    ExactFlow flow = new ExactFlow(problem);
    int next = 0;
    for (Arc arc : problem.arcs) {
      Plan.Shipment shipment = next < plan.shipments().size() ? plan.shipments().get(next) : null;
      if (shipment != null
          && shipment.origin().equals(problem.origins.get(arc.from()))
          && shipment.destination().equals(problem.destinations.get(arc.to()))) {
        assertThat(shipment.quantity()).isPositive();
        assertThat(exact(problem.sign * shipment.unitCost())).isEqualByComparingTo(arc.cost());
        flow.add(arc, exact(shipment.quantity()));
        next++;
      }
      BigDecimal on = flow.on(arc);
      assertThat(on).isBetween(arc.minimum(), arc.capacity() == null ? on : arc.capacity());
    }
    assertThat(plan.shipments()).as("all on lanes, in input order").hasSize(next);
    assertThat(flow.exceedsANode()).isFalse();
    assertThat(plan.total()).isEqualByComparingTo(flow.total());
    assertThat(plan.surpluses())
        .isEqualTo(
            positive(flow.stock)
                .mapToObj(
                    o -> new Plan.Surplus(problem.origins.get(o), flow.stock.get(o).doubleValue()))
                .toList());
    assertThat(plan.shortages())
        .isEqualTo(
            positive(flow.need)
                .mapToObj(
                    d ->
                        new Plan.Shortage(
                            problem.destinations.get(d), null, flow.need.get(d).doubleValue()))
                .toList());
    return flow;
  }

  /** The short destinations, and all those that they could take stock from. */
  private Bottleneck bottleneck(ExactFlow flow) {
    Set<Integer> inside = new TreeSet<>();
    positive(flow.need).filter(problem::isFirm).forEach(inside::add);
    Set<Integer> feeders = new TreeSet<>();
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Arc arc : problem.arcs) {
        if (inside.contains(arc.to()) && arc.hasRoomAbove(flow.on(arc))) {
          grown |= feeders.add(arc.from());
        }
        if (feeders.contains(arc.from()) && flow.on(arc).compareTo(arc.minimum()) > 0) {
          grown |= inside.add(arc.to());
        }
      }
    }
    List<Arc> into =
        problem.arcs.stream()
            .filter(arc -> inside.contains(arc.to()) && flow.on(arc).signum() > 0)
            .toList();
    return new Bottleneck(
        inside.stream().map(problem.destinations::get).toList(),
        into.stream().map(arc -> problem.origins.get(arc.from())).distinct().toList(),
        List.of(),
        ExactProblem.sum(inside.stream().map(problem.demand::get).toList()).doubleValue(),
        ExactProblem.sum(into.stream().map(flow::on).toList()).doubleValue());
  }

  private void checkPrices(ExactFlow flow, Prices prices) {
    double[] given =
        DoubleStream.concat(
                DoubleStream.of(prices.origins()), DoubleStream.of(prices.destinations()))
            .toArray();
    if (!DoubleStream.of(given).allMatch(Double::isFinite)) {
      assertThat(given)
          .as("only a price beyond all doubles is not finite")
          .doesNotContain(Double.NaN);
      return;
    }
    List<BigDecimal> u = toMinimize(prices.origins());
    List<BigDecimal> v = toMinimize(prices.destinations());
    for (Arc arc : problem.arcs) {
      int sign = compare(arc.cost(), u.get(arc.from()), v.get(arc.to()));
      assertThat(sign < 0 && arc.hasRoomAbove(flow.on(arc))).as("%s gains", arc).isFalse();
      assertThat(sign > 0 && flow.on(arc).compareTo(arc.minimum()) > 0).as("%s", arc).isFalse();
    }
    boolean someOriginIsAtItsCeiling = false;
    for (int from = 0; from < u.size(); from++) {
      checkCeiling(problem.surplusCost.get(from), u.get(from), flow.stock.get(from));
      someOriginIsAtItsCeiling |= compare(problem.surplusCost.get(from), u.get(from), ZERO) == 0;
    }
    BigDecimal firmCost =
        IntStream.range(0, v.size())
            .filter(problem::isFirm)
            .mapToObj(v::get)
            .reduce(BigDecimal::max)
            .orElse(ZERO);
    for (int to = 0; to < v.size(); to++) {
      checkCeiling(
          problem.isFirm(to) ? firmCost : problem.shortageCost.get(to),
          v.get(to),
          flow.need.get(to));
    }
    if (positive(flow.need).findAny().isEmpty()) {
      assertThat(someOriginIsAtItsCeiling).as("u is as high as it can be").isTrue();
    }
    if (flow.unmetFirmDemand().signum() > 0 && firmCost.signum() != 0) {
      BigDecimal lower = firmCost.subtract(firmCost.abs().multiply(TOLERANCE)).subtract(TINY);
      assertThat(Oracle.isProvedBy(problem, flow, lower)).as("a cost below %s", firmCost).isFalse();
    }
  }

  private static void checkCeiling(BigDecimal ceiling, BigDecimal price, BigDecimal left) {
    assertThat(compare(ceiling, price, ZERO)).isBetween(0, left.signum() > 0 ? 0 : 1);
  }

  private static int compare(BigDecimal cost, BigDecimal price, BigDecimal otherPrice) {
    BigDecimal reduced = cost.subtract(price).subtract(otherPrice);
    BigDecimal doubt = price.abs().add(otherPrice.abs()).multiply(TOLERANCE).add(TINY);
    return reduced.abs().compareTo(doubt) <= 0 ? 0 : reduced.signum();
  }

  private List<BigDecimal> toMinimize(double[] prices) {
    List<BigDecimal> exact = new ArrayList<>();
    for (double price : prices) {
      exact.add(new BigDecimal(problem.sign * price));
    }
    return exact;
  }

  private static IntStream positive(List<BigDecimal> quantities) {
    return IntStream.range(0, quantities.size()).filter(node -> quantities.get(node).signum() > 0);
  }
}
