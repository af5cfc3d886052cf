package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import java.util.Arrays;

/**
 * A matrix that holds the listed arcs too, for networks in which a good share of all pairs has one.
 * They are then priced as fast as any cell. Each pair shows its cheapest arc that is not full, so
 * each solve needs its own matrix; its memory is still in proportion to the arcs.
 */
final class ArcMatrix {
  private static final int NOT_LISTED = -1;

  /** With a line for each hub, however many there are: samples would miss the changes. */
  final int[] cells;

  private final Layout layout;
  private final Arcs arcs;
  private final ScaledCosts costs;
  private final boolean hasParallelArcs;
  private final int[] shown;

  ArcMatrix(Network network, ScaledCosts costs) {
    this.costs = costs;
    layout = network.layout;
    arcs = network.arcs;
    hasParallelArcs = network.problem.hasCarriers();
    if (costs.cells.length > 0) {
      cells = layout.linesAreHubs ? costs.cells.clone() : costs.transposed();
    } else {
      cells = new int[layout.spokes * layout.hubs + Scans.PADDING];
      Arrays.fill(cells, Scans.NO_LANE);
    }
    shown = new int[cells.length];
    Arrays.fill(shown, NOT_LISTED);
    for (int arc = 0; arc < arcs.listed; arc++) {
      if (network.isUsable(arc)) {
        showIfCheaper(cellOf(arc), arc);
      }
    }
  }

  static boolean suits(Network network, ScaledCosts costs) {
    return costs.isNarrow
        && costs.holdsAllArcs()
        && ScaledCosts.listsMostPairs(network)
        && !network.arcs.hasCrowdedPair;
  }

  /** Takes note that a listed arc has become full, or has room again. */
  void update(int arc, boolean[] isFull) {
    int cell = cellOf(arc);
    if (!isFull[arc]) {
      showIfCheaper(cell, arc);
    } else if (shown[cell] == arc) {
      int sender = arcs.tail(arc);
      int receiver = arcs.head(arc);
      boolean mayHaveCell = hasParallelArcs && costs.cells.length > 0;
      cells[cell] = mayHaveCell ? costs.cells[layout.cellOf(sender, receiver)] : Scans.NO_LANE;
      shown[cell] = NOT_LISTED;
      int next = hasParallelArcs ? costs.cheapestListed(sender, receiver, isFull) : NOT_LISTED;
      if (next != NOT_LISTED) {
        showIfCheaper(cell, next);
      }
    }
  }

  /** Returns the cost that a pair shows. */
  int costAt(int spoke, int hub) {
    return cells[hub * layout.spokes + spoke];
  }

  /** Returns the listed arc that it shows, or a negative number if that is its own cell. */
  int listedAt(int spoke, int hub) {
    return shown[hub * layout.spokes + spoke];
  }

  private void showIfCheaper(int cell, int arc) {
    if (costs.listed[arc] < cells[cell]) {
      cells[cell] = (int) costs.listed[arc];
      shown[cell] = arc;
    }
  }

  private int cellOf(int arc) {
    int sender = arcs.tail(arc);
    int receiver = arcs.head(arc);
    return layout.hubOf(sender, receiver) * layout.spokes + layout.spokeOf(sender, receiver);
  }
}
