package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.CostUnit;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import org.jspecify.annotations.Nullable;

/**
 * The table that a start fills in. A cell is <i>open</i> if it is an arc with room, from a sender
 * with stock to a receiver with need. For one thread.
 */
final class Tableau {
  final Network network;
  final CostUnit unit;
  final Scans scans;
  final Watch watch;
  final Flow flow;

  private final ScaledCosts costs;
  private final boolean mayCopyMatrix;

  /** What each listed arc carries. */
  private final long[] carried;

  /** Only a start that cannot be racing may copy the matrix, or the racers would not share it. */
  Tableau(Flow flow, ScaledCosts costs, Scans scans, Watch watch, boolean mayCopyMatrix) {
    this.flow = flow;
    this.costs = costs;
    this.scans = scans;
    this.watch = watch;
    this.mayCopyMatrix = mayCopyMatrix;
    network = flow.network;
    unit = costs.unit;
    carried = flow.onListedArcs();
  }

  /** Returns the rows or the columns in 32 bits, if they are to be had and worth it. */
  @Nullable NarrowLines narrowLines(boolean rows) {
    if (costs.matrix.isEmpty() || !unit.isExact() || !NarrowLines.suit(rows, network)) {
      return null;
    }
    if (rows == network.layout.linesAreSenders()) {
      return NarrowLines.asLaidOut(network.layout, costs, scans);
    }
    return mayCopyMatrix ? NarrowLines.crossing(network.layout, costs, scans) : null;
  }

  /**
   * Returns a scan of the rows or the columns of a matrix without listed arcs, unless they are so
   * long that each makes very many shipments. It beats shortlists, but goes by the scaled costs.
   */
  @Nullable CheapCells scan(boolean rows) {
    Layout layout = network.layout;
    boolean byHubs = rows == layout.hubsAreSenders;
    if (costs.matrix.isEmpty()
        || network.arcs.listed > 0
        || (byHubs && !(layout.linesAreHubs && NarrowLines.suit(rows, network)))) {
      return null;
    }
    return rows == layout.linesAreSenders()
        ? NarrowLines.asLaidOut(layout, costs, scans)
        : new NarrowStrips(layout, costs, scans.minima());
  }

  /** Tells whether a listed arc can take a shipment, as far as its own bounds go. */
  boolean hasRoom(int arc) {
    return carried[arc] < network.arcs.room(arc);
  }

  /** Offers a pair's cell to the shortlist of one of its lines, if it is an arc. */
  void offerCell(int sender, int receiver, Shortlist shortlist, int crossing) {
    double cost = network.arcs.cost(Arcs.cell(sender, receiver));
    if (Double.isFinite(cost) && !network.arcs.hidesCell(sender, receiver)) {
      shortlist.offer(unit.key(cost), crossing, Shortlist.CELL);
    }
  }

  /** Ships the most it can through a pair's listed arc, or its {@link Shortlist#CELL}. */
  void ship(int sender, int receiver, int listed) {
    ship(listed == Shortlist.CELL ? Arcs.cell(sender, receiver) : listed);
  }

  /** Ships the most it can through an arc. */
  void ship(long arc) {
    if (Arcs.isListed(arc)) {
      carried[(int) arc] += flow.shipUpTo(arc, network.arcs.room(arc) - carried[(int) arc]);
    } else {
      flow.shipUpTo(arc, Arcs.UNLIMITED);
    }
  }
}
