package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Grouping;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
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

  static final int NOT_LISTED = -1;

  /** Most costs are at most this. The few that a survey has missed may be four times as much. */
  private static final int USUAL_COST = 1 << 21;

  static final int MOST_COST = 4 * USUAL_COST;

  /** The columns: the hubs, the root, and as many more as fill the last vector. */
  final int width;

  /** Holds the rows, or the last one computed. */
  final int[] cells;

  final int slack;

  /** Which listed arcs are full, and so left out. */
  final boolean[] full;

  final Network network;
  final Layout layout;
  final ScaledCosts costs;

  /** The bits that a scaled cost loses here. */
  final int shift;

  final Grouping listedBySpoke;

  SpokeRows(Network network, ScaledCosts costs, int rowsHeld) {
    this.network = network;
    this.costs = costs;
    layout = network.layout;
    slack = layout.spokes;
    width = (layout.hubs + Minima.SAMPLE) & -Minima.SAMPLE;
    full = new boolean[network.arcs.listed];
    listedBySpoke = layout.hubsAreSenders ? network.arcs.byReceiver : network.arcs.bySender;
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
    if (spoke == slack || hub == layout.root) {
      return Arcs.NONE;
    }
    int listed = shown(spoke, hub);
    return listed == NOT_LISTED ? Arcs.cell(sender(spoke, hub), receiver(spoke, hub)) : listed;
  }

  /** Notes that one of a pair's listed arcs has become full, or has room again. */
  void setFull(int spoke, int hub, long arc, boolean isFull) {
    full[(int) arc] = isFull;
  }

  /** Returns the listed arc that has a pair's cost, or {@link #NOT_LISTED}. */
  abstract int shown(int spoke, int hub);

  /** Returns the cheapest of a pair's listed arcs that are open, or {@link #NOT_LISTED}. */
  final int cheapestListed(int spoke, int hub) {
    return listedBySpoke.start(spoke) == listedBySpoke.end(spoke)
        ? NOT_LISTED
        : costs.cheapestListed(sender(spoke, hub), receiver(spoke, hub), full);
  }

  final int costOfListed(int arc) {
    return 2 * within(costs.listed[arc]);
  }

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
    return 2 * (tier > 0 ? tier * 2 * MOST_COST : within(costs.rootArc[node]));
  }

  final int sender(int spoke, int hub) {
    return layout.hubsAreSenders ? hub : spoke;
  }

  final int receiver(int spoke, int hub) {
    return layout.hubsAreSenders ? spoke : hub;
  }

  private int within(long scaled) {
    return (int) Math.max(-MOST_COST, Math.min(MOST_COST, scaled >> shift));
  }
}
