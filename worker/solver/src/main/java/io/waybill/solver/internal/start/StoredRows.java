package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;

/** All rows at once, from the scaled costs. */
final class StoredRows extends SpokeRows {
  StoredRows(Network network, ScaledCosts costs, Minima minima) {
    super(network, costs, network.layout.spokes + 1);
    open.copyInto(cells, false, width);
    minima.makeEven(cells, shift, NO_ARC);
    for (int spoke = 0; spoke <= slack; spoke++) {
      writeRootArcs(spoke, row(spoke));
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
  long arcOfPair(int spoke, int hub) {
    return network.arcs.listed == 0 ? network.cellAt(hub, spoke) : open.arc(hub, spoke);
  }

  @Override
  void setFull(int spoke, int hub, long arc, boolean isFull) {
    super.setFull(spoke, hub, arc, isFull);
    int cost = open.cost(hub, spoke);
    cells[row(spoke) + hub] = cost == Scans.NO_LANE ? NO_ARC : cost >> shift << 1;
  }
}
