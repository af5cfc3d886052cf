package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Grouping;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import java.util.Arrays;

/**
 * For each spoke, a row with the cost of its cheapest open arc to each hub, and then that of its
 * root arc. After the last spoke comes the <i>slack</i>, whose row holds the hubs' root arcs. Rows
 * are stored where the cells are, and else computed when asked.
 *
 * <p>These costs serve only a start, so they are made small enough for sums in 32 bits, whatever
 * that loses. They are even, which leaves the lowest bit to break ties.
 */
final class SpokeRows {
  static final int NO_ARC = 1 << 29;

  /** No price may pass this, or a sum could overflow. */
  static final int MOST_PRICE = 1 << 27;

  private static final int NOT_LISTED = -1;

  /** Most costs are at most this. The few that a survey has missed may be four times as much. */
  private static final int USUAL_COST = 1 << 21;

  private static final int MOST_COST = 4 * USUAL_COST;

  /** The columns: the hubs, the root, and as many more as fill the last vector. */
  final int width;

  /** Holds the rows, or the last one computed. */
  final int[] cells;

  final int slack;

  /** Turns a cost as given into half of its integer here. */
  final double factor;

  /** Which listed arcs are full, and so left out. */
  final boolean[] full;

  /** By stored cell, the listed arc that has its cost, or a negative number. */
  private final int[] shown;

  private final Network network;
  private final Layout layout;
  private final ScaledCosts costs;
  private final Scans scans;
  final boolean isStored;
  private final int shift;
  private final boolean hasMatrix;
  private final Grouping listedBySpoke;
  private final RoughLeg[] legs;

  SpokeRows(Network network, ScaledCosts costs, Scans scans) {
    this.network = network;
    this.costs = costs;
    this.scans = scans;
    layout = network.layout;
    slack = layout.spokes;
    width = (layout.hubs + Minima.SAMPLE) & -Minima.SAMPLE;
    full = new boolean[network.arcs.listed];
    listedBySpoke = layout.hubsAreSenders ? network.arcs.byReceiver : network.arcs.bySender;
    isStored = costs.holdsAllArcs();
    shift = Math.max(0, Math.getExponent((double) costs.unit.largest() / USUAL_COST) + 1);
    hasMatrix = network.arcs.cells.matrix.length > 0;
    factor = Math.scalb(network.arcs.sign * costs.unit.factor(), -shift);
    legs =
        network.arcs.cells.tariffs.stream()
            .filter(block -> !isStored)
            .map(block -> new RoughLeg(block, layout, factor, scans.distances()))
            .toArray(RoughLeg[]::new);
    cells = new int[width * (isStored ? slack + 1 : 1)];
    shown = new int[isStored && full.length > 0 ? cells.length : 0];
    Arrays.fill(shown, NOT_LISTED);
    if (isStored) {
      storeAll();
    }
  }

  /** Returns a cost as rows hold it, given what turns it into half of that. */
  static int rough(double cost, double factor) {
    return Double.isFinite(cost)
        ? 2 * Math.max(-MOST_COST, Math.min(MOST_COST, (int) Math.rint(cost * factor)))
        : NO_ARC;
  }

  /** Returns where in {@link #cells} a spoke's row begins. It may hold only until the next call. */
  int row(int spoke) {
    if (isStored) {
      return spoke * width;
    }
    Arrays.fill(cells, NO_ARC);
    for (RoughLeg leg : legs) {
      leg.writeRow(spoke, cells);
    }
    for (int hub = 0; hasMatrix && spoke != slack && hub < layout.hubs; hub++) {
      cells[hub] = Math.min(cells[hub], inMatrix(sender(spoke, hub), receiver(spoke, hub)));
    }
    finish(spoke, 0);
    int end = spoke == slack ? 0 : listedBySpoke.end(spoke);
    Arcs arcs = network.arcs;
    for (int place = listedBySpoke.start(spoke); place < end; place++) {
      int arc = listedBySpoke.item(place);
      if (arcs.isLane(arc) && arcs.carrier(arc) == null) {
        cells[layout.hubOf(arcs.tail(arc), arcs.head(arc))] = NO_ARC;
      }
    }
    for (int place = listedBySpoke.start(spoke); place < end; place++) {
      offer(listedBySpoke.item(place), 0);
    }

    return 0;
  }

  /** Returns one cost of a row. */
  int cost(int spoke, int hub) {
    return isStored ? cells[spoke * width + hub] : compute(spoke, hub);
  }

  /** Returns the arc that has that cost, or {@link Arcs#NONE} for a root arc. */
  long arc(int spoke, int hub) {
    if (spoke == slack || hub == layout.root) {
      return Arcs.NONE;
    }
    int listed = shown.length > 0 ? shown[spoke * width + hub] : listed(spoke, hub);
    boolean isListed = listed >= 0 && even(costs.listed[listed]) == cost(spoke, hub);
    return isListed ? listed : Arcs.cell(sender(spoke, hub), receiver(spoke, hub));
  }

  /** Notes that one of a pair's listed arcs has become full, or has room again. */
  void setFull(int spoke, int hub, long arc, boolean isFull) {
    full[(int) arc] = isFull;
    if (!isStored) {
      return;
    }
    int place = spoke * width + hub;
    int open = (int) arc;
    if (isFull) {
      boolean mayHaveOthers = network.problem.hasCarriers();
      cells[place] = mayHaveOthers ? cell(spoke, hub) : NO_ARC;
      shown[place] = NOT_LISTED;
      open = mayHaveOthers ? listed(spoke, hub) : NOT_LISTED;
    }
    if (open != NOT_LISTED) {
      showIfCheaper(place, open);
    }
  }

  private void storeAll() {
    if (costs.cells.length == 0) {
      Arrays.fill(cells, Scans.NO_LANE);
    } else if (layout.linesAreHubs) {
      costs.transposeInto(cells, width);
    } else {
      for (int spoke = 0; spoke < slack; spoke++) {
        System.arraycopy(costs.cells, spoke * layout.hubs, cells, spoke * width, layout.hubs);
      }
    }
    scans.minima().makeEven(cells, 0, cells.length, shift, NO_ARC);
    for (int spoke = 0; spoke <= slack; spoke++) {
      finish(spoke, spoke * width);
    }
    Arcs arcs = network.arcs;
    for (int arc = 0; arc < arcs.listed; arc++) {
      offer(arc, layout.spokeOf(arcs.tail(arc), arcs.head(arc)) * width);
    }
  }

  /** Writes the root arcs of a row, and what pads it. */
  private void finish(int spoke, int row) {
    for (int hub = spoke == slack ? 0 : layout.root; hub < width; hub++) {
      cells[row + hub] = hub > layout.root ? NO_ARC : compute(spoke, hub);
    }
  }

  private void offer(int arc, int row) {
    if (!full[arc] && network.isUsable(arc)) {
      showIfCheaper(row + layout.hubOf(network.arcs.tail(arc), network.arcs.head(arc)), arc);
    }
  }

  private void showIfCheaper(int place, int arc) {
    if (even(costs.listed[arc]) < cells[place]) {
      cells[place] = even(costs.listed[arc]);
      if (isStored) {
        shown[place] = arc;
      }
    }
  }

  private int compute(int spoke, int hub) {
    if (spoke == slack || hub == layout.root) {
      return rootArc(spoke == slack ? hub : layout.ofSpoke(spoke));
    }
    int listed = listed(spoke, hub);
    int cell = cell(spoke, hub);
    return listed < 0 ? cell : Math.min(cell, even(costs.listed[listed]));
  }

  private int cell(int spoke, int hub) {
    int sender = sender(spoke, hub);
    int receiver = receiver(spoke, hub);
    if (isStored) {
      int cell =
          costs.cells.length == 0 ? Scans.NO_LANE : costs.cells[layout.cellOf(sender, receiver)];
      return cell == Scans.NO_LANE ? NO_ARC : cell >> shift << 1;
    }
    if (network.arcs.hidesCell(sender, receiver)) {
      return NO_ARC;
    }
    for (RoughLeg leg : legs) {
      if (leg.joins(spoke, hub)) {
        return leg.cost(spoke, hub);
      }
    }
    return inMatrix(sender, receiver);
  }

  private int inMatrix(int sender, int receiver) {
    double[][] matrix = network.arcs.cells.matrix;
    boolean isCell = sender < matrix.length && receiver < matrix[sender].length;
    return isCell ? rough(matrix[sender][receiver], factor) : NO_ARC;
  }

  /** A tier costs as much as some lanes in a row. MODI mends the rare plan that needs more. */
  private int rootArc(int node) {
    long money = Math.max(-MOST_COST, Math.min(MOST_COST, costs.rootArc[node] >> shift));
    int tier = network.rootArcs.tier[node];
    return 2 * (tier > 0 ? tier * 2 * MOST_COST : (int) money);
  }

  private int listed(int spoke, int hub) {
    return listedBySpoke.start(spoke) == listedBySpoke.end(spoke)
        ? NOT_LISTED
        : costs.cheapestListed(sender(spoke, hub), receiver(spoke, hub), full);
  }

  private int even(long cost) {
    return 2 * (int) Math.max(-MOST_COST, Math.min(MOST_COST, cost >> shift));
  }

  private int sender(int spoke, int hub) {
    return layout.hubsAreSenders ? hub : spoke;
  }

  private int receiver(int spoke, int hub) {
    return layout.hubsAreSenders ? spoke : hub;
  }
}
