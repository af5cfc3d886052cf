package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Problem;
import java.math.BigDecimal;

/**
 * What it costs to leave stock at a sender or need at a receiver, by node of the {@link Layout}.
 *
 * <p>Each arc has a <i>tier</i>, which counts before any money. Unmet firm demand has tier 1. So
 * has stock that a depot keeps, while stock that one invents could meet firm demand, and has tier
 * 2. A supply cost is paid on all that is not surplus, so it is a rebate on the surplus.
 */
public final class RootArcs {
  public final double[] cost;
  public final double[] rebate;
  public final byte[] tier;

  RootArcs(Problem problem, Places places, Layout layout) {
    cost = new double[layout.nodes];
    rebate = new double[layout.nodes];
    tier = new byte[layout.nodes];
    for (int origin = 0; origin < places.origins; origin++) {
      cost[layout.ofSender(origin)] = problem.origins().get(origin).surplusCost();
      rebate[layout.ofSender(origin)] = problem.origins().get(origin).supplyCost();
    }
    for (int destination = 0; destination < places.destinations; destination++) {
      Double shortageCost = problem.destinations().get(destination).shortageCost();
      if (shortageCost == null) {
        tier[layout.ofReceiver(destination)] = 1;
      } else {
        cost[layout.ofReceiver(destination)] = shortageCost;
      }
    }
    for (int depot = 0; depot < places.depots; depot++) {
      tier[layout.ofSender(places.origins + depot)] = 1;
      tier[layout.ofReceiver(places.destinations + depot)] = 2;
    }
  }

  /** Returns the cost less the rebate, in these places if they are enough. */
  public BigDecimal exact(int node, int places) {
    BigDecimal given = Decimals.exact(cost[node], places);
    return rebate[node] == 0 ? given : given.subtract(Decimals.exact(rebate[node], places));
  }
}
