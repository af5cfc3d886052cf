package io.waybill.solver.internal.start;

import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.model.Problem;
import java.util.function.IntUnaryOperator;

/**
 * A coarse version of a network, in which one spoke stands for a group that favours the same hub.
 * The largest stands for its group. A depot is like no other, and stands alone.
 */
public final class Sketch {
  /** Finds about the prices of a small problem's destinations. */
  public interface Pricer {
    /** Takes a problem whose costs are whole. */
    double[] destinationPrices(Problem problem, Watch watch);
  }

  /** Its quantities are shares of this, which keeps them within 15 digits. */
  private static final double WHOLE = 1e11;

  /** By group, the spoke that stands for it and the quantity of all its members. */
  final int[] spokes;

  final long[] quantities;
  int groups;

  Sketch(Network network, SpokeRows rows, int size, IntUnaryOperator favouriteOf, Watch watch) {
    Layout layout = network.layout;
    long[] own = layout.hubsAreSenders ? network.need : network.stock;
    spokes = new int[layout.spokes / size + layout.hubs + 1 + network.places.depots];
    quantities = new long[spokes.length];
    int[] members = new int[layout.hubs + 1];
    int[] filling = new int[members.length];
    for (int spoke = 0; spoke < layout.spokes && !watch.stopsAfter(rows.width); spoke++) {
      if (network.isDepot(layout.ofSpoke(spoke))) {
        spokes[groups] = spoke;
        quantities[groups++] = own[spoke];
      } else if (own[spoke] > 0) {
        int hub = favouriteOf.applyAsInt(spoke);
        if (members[hub]++ % size == 0) {
          filling[hub] = groups++;
          spokes[filling[hub]] = spoke;
        }
        int group = filling[hub];
        spokes[group] = own[spoke] > own[spokes[group]] ? spoke : spokes[group];
        quantities[group] += own[spoke];
      }
    }
  }

  /** Returns it with the groups as origins and the hubs as destinations, at costs less prices. */
  Problem asProblem(SpokeRows rows, long[] ofHubs, int[] prices) {
    int hubs = prices.length - 1;
    double share = WHOLE / (double) ofHubs[hubs];
    Problem.Builder problem = Problem.builder();
    double[][] costs = new double[groups][hubs];
    for (int group = 0; group < groups; group++) {
      int row = rows.row(spokes[group]);
      for (int hub = 0; hub < hubs; hub++) {
        int cost = rows.cells[row + hub];
        costs[group][hub] = cost == SpokeRows.NO_ARC ? Problem.NO_COST : (cost - prices[hub]) >> 1;
      }
      problem.origin(
          Integer.toString(group),
          Math.floor(share * (double) quantities[group]) + 1,
          rows.cells[row + hubs] >> 1);
    }
    for (int hub = 0; hub < hubs; hub++) {
      double quantity = Math.min(2 * WHOLE, Math.floor(share * (double) ofHubs[hub]) + 1);
      problem.destination(
          Integer.toString(hub), quantity, (rows.cost(rows.slack, hub) - prices[hub]) >> 1);
    }
    return problem.costs(costs).build();
  }
}
