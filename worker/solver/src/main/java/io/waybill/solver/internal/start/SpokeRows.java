package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.OpenArcs;
import io.waybill.solver.internal.network.ScaledCosts;

/**
 * For each spoke, a row with the cost of its cheapest open arc to each hub, and then that of its
 * root arc. After the last spoke comes the <i>slack</i>, whose row holds the hubs' root arcs.
 *
 * <p>These costs serve only a start, so they are made small enough for sums in 32 bits, whatever
 * that loses. They are even, which leaves the lowest bit to break ties.
 */
abstract sealed class SpokeRows permits StoredRows, ComputedRows {
  static final int NO_ARC = 1 << 29;

  /** No price may pass this, or a sum could overflow. */
  static final int MOST_PRICE = 1 << 27;

  /** Most costs are at most this. The few that a survey has missed may be four times as much. */
  private static final int USUAL_COST = 1 << 21;

  static final int MOST_COST = 4 * USUAL_COST;

  /** The columns: the hubs, the root, and as many more as fill the last vector. */
  final int width;

  /** Holds the rows, or the last one computed. */
  final int[] cells;

  final int slack;

  final OpenArcs open;

  final Network network;
  final Layout layout;
  final ScaledCosts costs;

  /** The bits that a scaled cost loses here. */
  final int shift;

  SpokeRows(Network network, ScaledCosts costs, int rowsHeld) {
    this.network = network;
    this.costs = costs;
    layout = network.layout;
    slack = layout.spokes;
    width = (layout.hubs + Minima.SAMPLE) & -Minima.SAMPLE;
    open = new OpenArcs(network, costs);
    shift = Math.max(0, Math.getExponent((double) costs.unit.largest() / USUAL_COST) + 1);
    cells = new int[width * rowsHeld];
  }

  /** Returns rows that are stored where the cells are, and else computed when asked. */
  static SpokeRows of(Network network, ScaledCosts costs, Scans scans) {
    return costs.holdsAllArcs()
        ? new StoredRows(network, costs, scans.minima())
        : new ComputedRows(network, costs, scans.distances());
  }

  /** Returns where in {@link #cells} a spoke's row begins. It may hold only until the next call. */
  abstract int row(int spoke);

  /** Returns one cost of a row. */
  abstract int cost(int spoke, int hub);

  /** Returns the arc that has that cost, or {@link Arcs#NONE} for a root arc. */
  final long arc(int spoke, int hub) {
    return spoke == slack || hub == layout.root ? Arcs.NONE : arcOfPair(spoke, hub);
  }

  /** Notes that one of a pair's listed arcs has become full, or has room again. */
  void setFull(int spoke, int hub, long arc, boolean isFull) {
    open.setFull((int) arc, isFull);
  }

  /** Returns the arc that has the cost of a real spoke and a real hub. */
  abstract long arcOfPair(int spoke, int hub);

  /** Writes the root arcs of a row, and what pads it. */
  final void writeRootArcs(int spoke, int row) {
    for (int hub = spoke == slack ? 0 : layout.root; hub < width; hub++) {
      cells[row + hub] = hub > layout.root ? NO_ARC : rootArc(spoke, hub);
    }
  }

  /** A tier costs as much as some lanes in a row. MODI mends the rare plan that needs more. */
  final int rootArc(int spoke, int hub) {
    int node = spoke == slack ? hub : layout.ofSpoke(spoke);
    int tier = network.rootArcs.tier[node];
    return tier > 0 ? tier * 4 * MOST_COST : rough(costs.rootArc[node]);
  }

  /** Returns a scaled cost as rows hold it. */
  final int rough(long scaled) {
    return 2 * (int) Math.max(-MOST_COST, Math.min(MOST_COST, scaled >> shift));
  }
}
