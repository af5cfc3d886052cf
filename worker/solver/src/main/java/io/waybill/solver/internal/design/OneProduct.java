package io.waybill.solver.internal.design;

import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A problem whose places list just one product, and that has no choices. It is a linear one. */
public final class OneProduct {
  private final Goods goods;
  private final Network network;
  private final String name;

  /** Finishes the checks of such a problem's network. */
  public OneProduct(Network network, Watch watch) {
    this.network = network;
    goods = new Goods(network);
    name = network.products.get(0);
    goods.checkCycles(watch);
  }

  /** Solves it without its product, and puts the answer in the terms in which it was asked. */
  public Solution solve(Function<Problem, Solution> linear) {
    for (int lane : network.arcs.withMinimum) {
      if (!Double.isFinite(goods.cost(lane, 0))) {
        String message = network.arcs.name(lane) + " has a minimum, but bars the only product";
        return Solution.withoutPlan(Status.INFEASIBLE, message, List.of(), 0);
      }
    }
    Solution solved = linear.apply(withoutProduct());
    Plan plain = solved.plan();
    if (plain == null) {
      return solved;
    }
    Plan billed =
        new Bill(
                new Ledger(
                    goods, plain.loads().stream().map(load -> load.withProduct(name)).toList()))
            .plan();
    Plan plan =
        new Plan(
            billed.total(),
            billed.breakdown(),
            billed.shipments(),
            billed.shortages(),
            billed.surpluses(),
            plain.depots(),
            List.of(),
            List.of());
    // The totals differ by the surplus cost of supply that the product leaves unused.
    Double bound =
        solved.bound() == null
            ? null
            : solved.bound() + plan.total().subtract(plain.total()).doubleValue();
    List<String> warnings =
        Stream.concat(goods.warnings().stream(), solved.warnings().stream()).toList();
    return new Solution(
        solved.status(),
        solved.message(),
        warnings,
        plan,
        solved.prices(),
        solved.bottleneck(),
        bound,
        Replans.of(network, plan),
        solved.margins(),
        solved.ranges(),
        solved.effort());
  }

  private Problem withoutProduct() {
    Problem problem = network.problem;
    return problem.toBuilder()
        .origins(IntStream.range(0, network.places.origins).mapToObj(this::origin).toList())
        .destinations(
            IntStream.range(0, network.places.destinations).mapToObj(this::destination).toList())
        .lanes(IntStream.range(0, problem.lanes().size()).mapToObj(this::lane).toList())
        .previous(problem.previous().stream().map(this::load).toList())
        .build();
  }

  private Origin origin(int index) {
    Origin origin = network.problem.origins().get(index);
    BigDecimal cost =
        Decimals.exact(origin.supplyCost()).add(Decimals.exact(goods.supplyCost(index, 0)));
    return origin
        .withSupply(Math.min(origin.supply(), goods.stock(index, 0)))
        .withSupplyCost(Decimals.nearest(cost))
        .withProducts(List.of());
  }

  private Destination destination(int index) {
    Destination destination = network.problem.destinations().get(index).withProducts(List.of());
    Double cost = goods.shortageCost(index, 0);
    return cost == null ? destination : destination.withShortageCost(cost);
  }

  private Lane lane(int index) {
    double cost = goods.cost(index, 0);
    return network
        .problem
        .lanes()
        .get(index)
        .withCost(network.arcs.sign * (Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY))
        .withProducts(List.of());
  }

  /** A load of no product is as gone here as one of any product is in the linear problem. */
  private Load load(Load load) {
    return load.product() == null
        ? load.withProduct(name)
        : name.equals(load.product()) ? load.withProduct(null) : load;
  }
}
