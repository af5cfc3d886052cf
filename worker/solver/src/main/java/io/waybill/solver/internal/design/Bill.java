package io.waybill.solver.internal.design;

import static io.waybill.solver.internal.number.Decimals.nearest;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.internal.network.Totals;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a {@link Ledger} costs, exactly, and the plan that users see of it. */
final class Bill {
  private final Ledger ledger;
  private final Goods goods;
  private final Network network;
  private final Places places;
  private final List<Plan.Trucks> truckLanes = new ArrayList<>();

  private BigDecimal lanes = BigDecimal.ZERO;
  private BigDecimal supply = BigDecimal.ZERO;
  private BigDecimal handling = BigDecimal.ZERO;
  private BigDecimal surplus = BigDecimal.ZERO;
  private BigDecimal shortage = BigDecimal.ZERO;
  private BigDecimal fixed = BigDecimal.ZERO;
  private BigDecimal trucks = BigDecimal.ZERO;

  Bill(Ledger ledger) {
    this.ledger = ledger;
    goods = ledger.goods;
    network = ledger.network;
    places = network.places;
    for (Ledger.Entry entry : ledger.entries) {
      lanes = plus(lanes, goods.cost(entry.arc(), entry.product()), entry.quantity());
    }
    ledger.carried.forEach(this::addTrucks);
    addSenders();
    for (int to = 0; to < places.destinations; to++) {
      for (int product = 0; product < goods.count; product++) {
        Double cost = goods.shortageCost(to, product);
        shortage = cost == null ? shortage : plus(shortage, cost, ledger.shortage(to, product));
      }
    }
  }

  /** Returns all parts together, as a cost to minimize. */
  BigDecimal sum() {
    return parts().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns the sum of their sizes, against which rounding is measured. */
  double magnitude() {
    return parts().mapToDouble(part -> Math.abs(part.doubleValue())).sum();
  }

  /** Returns the total as users see it. */
  BigDecimal total() {
    return Totals.asGiven(sum(), network.arcs.sign);
  }

  /** Returns the plan, whose depots have no prices. */
  Plan plan() {
    Plan.Breakdown breakdown =
        new Plan.Breakdown(
            network.arcs.sign * lanes.doubleValue() + 0.0,
            supply.doubleValue(),
            handling.doubleValue(),
            surplus.doubleValue(),
            shortage.doubleValue(),
            fixed.doubleValue(),
            trucks.doubleValue());
    return new Plan(
        total(),
        breakdown,
        ledger.entries.stream().map(this::shipment).toList(),
        shortages(),
        IntStream.range(0, places.origins)
            .filter(origin -> ledger.surplus(origin).signum() > 0)
            .mapToObj(
                origin ->
                    new Plan.Surplus(places.senderName(origin), nearest(ledger.surplus(origin))))
            .toList(),
        IntStream.range(places.origins, places.origins + places.depots)
            .mapToObj(
                depot ->
                    new Plan.DepotUse(
                        places.senderName(depot), nearest(ledger.shipped(depot)), 0, 0))
            .toList(),
        Arrays.stream(ledger.open()).mapToObj(places::senderName).toList(),
        List.copyOf(truckLanes));
  }

  private void addSenders() {
    for (int origin = 0; origin < places.origins; origin++) {
      Origin place = network.problem.origins().get(origin);
      surplus = plus(surplus, place.surplusCost(), ledger.surplus(origin));
      supply = plus(supply, place.supplyCost(), ledger.shipped(origin));
      for (int product = 0; product < goods.count; product++) {
        supply = plus(supply, goods.supplyCost(origin, product), ledger.sent(origin, product));
      }
    }
    for (int depot = 0; depot < places.depots; depot++) {
      handling =
          plus(
              handling,
              network.problem.depots().get(depot).handlingCost(),
              ledger.shipped(places.origins + depot));
    }
    for (int sender : ledger.open()) {
      fixed = plus(fixed, Objects.requireNonNull(goods.fixedCost(sender)), BigDecimal.ONE);
    }
  }

  private void addTrucks(long arc, BigDecimal carried) {
    Lane lane = network.arcs.isLane(arc) ? network.arcs.lane(arc) : null;
    if (lane != null && lane.truckCost() > 0) {
      BigDecimal size =
          lane.truckSize() == Lane.UNLIMITED
              ? carried
              : ledger.exact(lane.truckSize()).max(network.step.exact(1));
      BigDecimal count = carried.divide(size, 0, RoundingMode.CEILING);
      trucks = plus(trucks, lane.truckCost(), count);
      truckLanes.add(
          new Plan.Trucks(lane.origin(), lane.destination(), lane.carrier(), count.longValue()));
    }
  }

  private Plan.Shipment shipment(Ledger.Entry entry) {
    Arcs arcs = network.arcs;
    return new Plan.Shipment(
        places.senderName(arcs.tail(entry.arc())),
        places.receiverName(arcs.head(entry.arc())),
        arcs.carrier(entry.arc()),
        goods.name(entry.product()),
        nearest(entry.quantity()),
        arcs.sign * goods.cost(entry.arc(), entry.product()) + 0.0);
  }

  private List<Plan.Shortage> shortages() {
    List<Plan.Shortage> shortages = new ArrayList<>();
    for (int to = 0; to < places.destinations; to++) {
      for (int product = 0; product < goods.count; product++) {
        BigDecimal lack = ledger.shortage(to, product);
        if (lack.signum() > 0) {
          shortages.add(
              new Plan.Shortage(places.receiverName(to), goods.name(product), nearest(lack)));
        }
      }
    }
    return List.copyOf(shortages);
  }

  private Stream<BigDecimal> parts() {
    return Stream.of(lanes, supply, handling, surplus, shortage, fixed, trucks);
  }

  private static BigDecimal plus(BigDecimal sum, double cost, BigDecimal quantity) {
    return cost == 0 ? sum : sum.add(Decimals.exact(cost).multiply(quantity));
  }
}
