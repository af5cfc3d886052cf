package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.number.WholeDuals;

/**
 * Finds, row by row, the usable cells that may gain under exact prices or lose less than a slack.
 */
final class CloseCells {
  interface Visitor {
    /** The least is about as low as the cell's money can be, or only a guide if it gains a tier. */
    void visit(int sender, int receiver, double least, boolean gainsTier);
  }

  private final Network network;
  private final Layout layout;
  private final Scans scans;
  private final NodePrices prices;
  private final double slack;
  private final double[] buffer;
  private final double[] masked;

  CloseCells(Network network, Scans scans, NodePrices prices, double slack) {
    this.network = network;
    this.scans = scans;
    this.prices = prices;
    this.slack = slack;
    layout = network.layout;
    buffer = network.arcs.cells.newRow();
    masked = new double[prices.hasTiers() ? network.places.receivers : 0];
  }

  void visitRow(int sender, Visitor visitor) {
    if (network.stock[sender] == 0 || !network.arcs.cells.leave(sender)) {
      return;
    }
    Duals money = prices.money;
    int node = layout.ofSender(sender);
    double[] floors = network.arcs.cells.floorsFrom(sender, buffer);
    double factor = network.arcs.sign * money.factor();
    double level = money.level(node);
    double[] facing = money.levelsFacing(node, layout.ofReceiver(0), floors.length);
    double[] levels =
        prices.hasTiers() ? visitAcrossTiers(sender, floors, facing, visitor) : facing;
    // Half a unit more lets whole prices show their ties, which count if a later objective does.
    double ties = network.arcs.hasKept() && money instanceof WholeDuals ? 0.5 : 0;
    double reach = level + Math.max(ties, slack * money.factor());
    for (int to = 0; to < floors.length; to++) {
      if (!(floors[to] * factor < reach + levels[to])) {
        to = scans.nextBelow(floors, factor, reach, levels, to);
      }
      if (to < floors.length && isUsable(sender, to, floors[to])) {
        visitor.visit(
            sender, to, (floors[to] * factor - (level + facing[to])) / money.factor(), false);
      }
    }
  }

  /**
   * Between tiers, a cell gains at any cost or at none. Visits those that do, and returns the
   * levels that are left to decide.
   */
  private double[] visitAcrossTiers(int sender, double[] floors, double[] levels, Visitor visitor) {
    int node = layout.ofSender(sender);
    for (int to = 0; to < masked.length; to++) {
      int other = layout.ofReceiver(to);
      int tiers = prices.tier(node) + prices.tier(other);
      masked[to] = tiers == 0 ? levels[to] : Double.NaN;
      if (tiers > 0 && isUsable(sender, to, floors[to])) {
        visitor.visit(
            sender, to, network.arcs.sign * floors[to] - prices.money.nearest(node), true);
      }
    }
    return masked;
  }

  private boolean isUsable(int sender, int receiver, double floor) {
    return network.need[receiver] > 0
        && Double.isFinite(floor)
        && !network.arcs.hidesCell(sender, receiver);
  }
}
