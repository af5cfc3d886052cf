package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import java.util.Arrays;

/** All rows at once, from the scaled costs. */
final class StoredRows extends SpokeRows {
  /** By cell, the listed arc that has its cost. Empty if no arc is listed. */
  private final int[] shown;

  StoredRows(Network network, ScaledCosts costs, Minima minima) {
    super(network, costs, network.layout.spokes + 1);
    Arcs arcs = network.arcs;
    shown = new int[arcs.listed > 0 ? cells.length : 0];
    Arrays.fill(shown, NOT_LISTED);
    copyCells();
    minima.makeEven(cells, shift, NO_ARC);
    for (int spoke = 0; spoke <= slack; spoke++) {
      writeRootArcs(spoke, row(spoke));
    }
    for (int arc = 0; arc < arcs.listed; arc++) {
      if (network.isUsable(arc)) {
        int tail = arcs.tail(arc);
        int head = arcs.head(arc);
        showIfCheaper(row(layout.spokeOf(tail, head)) + layout.hubOf(tail, head), arc);
      }
    }
  }

  @Override
  int row(int spoke) {
    return spoke * width;
  }

  @Override
  int cost(int spoke, int hub) {
    return cells[row(spoke) + hub];
  }

  @Override
  int shown(int spoke, int hub) {
    return shown.length > 0 ? shown[row(spoke) + hub] : NOT_LISTED;
  }

  @Override
  void setFull(int spoke, int hub, long arc, boolean isFull) {
    super.setFull(spoke, hub, arc, isFull);
    int place = row(spoke) + hub;
    int open = (int) arc;
    if (isFull) {
      boolean mayHaveOthers = network.problem.hasCarriers();
      cells[place] = mayHaveOthers ? cell(spoke, hub) : NO_ARC;
      shown[place] = NOT_LISTED;
      open = mayHaveOthers ? cheapestListed(spoke, hub) : NOT_LISTED;
    }
    if (open != NOT_LISTED) {
      showIfCheaper(place, open);
    }
  }

  private void copyCells() {
    if (costs.cells.length == 0) {
      Arrays.fill(cells, Scans.NO_LANE);
    } else if (layout.linesAreHubs) {
      costs.transposeInto(cells, width);
    } else {
      for (int spoke = 0; spoke < slack; spoke++) {
        System.arraycopy(costs.cells, spoke * layout.hubs, cells, row(spoke), layout.hubs);
      }
    }
  }

  private int cell(int spoke, int hub) {
    int cell =
        costs.cells.length == 0
            ? Scans.NO_LANE
            : costs.cells[layout.cellOf(sender(spoke, hub), receiver(spoke, hub))];
    return cell == Scans.NO_LANE ? NO_ARC : cell >> shift << 1;
  }

  private void showIfCheaper(int place, int arc) {
    if (costOfListed(arc) < cells[place]) {
      cells[place] = costOfListed(arc);
      shown[place] = arc;
    }
  }
}
