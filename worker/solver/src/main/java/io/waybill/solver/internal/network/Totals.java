package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.ExactSum;
import io.waybill.solver.internal.number.Step;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import java.math.BigDecimal;

/** What a flow costs, exactly and from the costs as given. Every part is one to minimize. */
public record Totals(
    BigDecimal lanes,
    BigDecimal supply,
    BigDecimal handling,
    BigDecimal surplus,
    BigDecimal shortage) {

  /** Adds up a flow whose depots balance, for costs that are likely to be whole in these places. */
  public static Totals of(Flow flow, int places) {
    Network network = flow.network;
    Problem problem = network.problem;
    Step step = network.step;
    Arcs arcs = network.arcs;
    ExactSum lanes = new ExactSum(step, places);
    ExactSum supply = new ExactSum(step, places);
    ExactSum handling = new ExactSum(step, places);
    ExactSum surplus = new ExactSum(step, places);
    ExactSum shortage = new ExactSum(step, places);
    for (int shipment = 0; shipment < flow.size(); shipment++) {
      if (!arcs.isIdle(flow.arc(shipment))) {
        lanes.add(arcs.cost(flow.arc(shipment)), flow.quantity(shipment));
      }
    }
    for (int lane : arcs.withMinimum) {
      lanes.add(arcs.cost(lane), arcs.minimum(lane));
      if (arcs.tail(lane) < network.places.origins) {
        supply.add(problem.origins().get(arcs.tail(lane)).supplyCost(), arcs.minimum(lane));
      }
    }
    for (int origin = 0; origin < network.places.origins; origin++) {
      int node = network.layout.ofSender(origin);
      supply.add(network.rootArcs.rebate[node], network.stock[origin] - flow.stock[origin]);
      if (flow.stock[origin] > 0 && network.rootArcs.cost[node] != 0) {
        surplus.add(network.rootArcs.cost[node], flow.exactSurplus(origin));
      }
    }
    for (int to = 0; to < network.places.destinations; to++) {
      double cost = network.rootArcs.cost[network.layout.ofReceiver(to)];
      if (flow.need[to] > 0 && cost != 0) {
        shortage.add(cost, flow.exactShortage(to));
      }
    }
    long[] handled = handled(flow);
    for (int depot = 0; depot < handled.length; depot++) {
      handling.add(problem.depots().get(depot).handlingCost(), handled[depot]);
    }
    return new Totals(
        lanes.value(), supply.value(), handling.value(), surplus.value(), shortage.value());
  }

  /** Returns what passes each depot, in steps. */
  public static long[] handled(Flow flow) {
    long[] handled = flow.network.depotSize.clone();
    for (int shipment = 0; handled.length > 0 && shipment < flow.size(); shipment++) {
      if (flow.network.arcs.isIdle(flow.arc(shipment))) {
        handled[flow.sender(shipment) - flow.network.places.origins] -= flow.quantity(shipment);
      }
    }
    return handled;
  }

  /** Returns all parts together. */
  public BigDecimal sum() {
    return lanes.add(supply).add(handling).add(surplus).add(shortage);
  }

  /** Returns the total as users see it: a profit if the sign is −1, and without trailing zeros. */
  public BigDecimal total(int sign) {
    return asGiven(sum(), sign);
  }

  /** The same for any sum to minimize. */
  public static BigDecimal asGiven(BigDecimal sum, int sign) {
    BigDecimal total = (sign > 0 ? sum : sum.negate()).stripTrailingZeros();
    return total.scale() < 0 ? total.setScale(0) : total;
  }

  /** Returns the parts as users see them. */
  public Plan.Breakdown breakdown(int sign) {
    return new Plan.Breakdown(
        sign * lanes.doubleValue() + 0.0,
        supply.doubleValue(),
        handling.doubleValue(),
        surplus.doubleValue(),
        shortage.doubleValue(),
        0,
        0);
  }
}
