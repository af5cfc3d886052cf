package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Distances;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Grouping;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.OpenArcs;
import io.waybill.solver.internal.network.ScaledCosts;
import java.util.Arrays;

/** One row at a time, from the tariffs and whatever else the problem gives. */
final class ComputedRows extends SpokeRows {
  /** Turns a cost as given into half of its integer here. */
  final double factor;

  private final Arcs arcs;
  private final RoughLeg[] legs;

  ComputedRows(Network network, ScaledCosts costs, Distances distances) {
    super(network, costs, 1);
    arcs = network.arcs;
    factor = Math.scalb(arcs.sign * costs.unit.factor(), -shift);
    legs =
        arcs.cells.tariffs.stream()
            .map(block -> new RoughLeg(block, layout, factor, distances))
            .toArray(RoughLeg[]::new);
  }

  /** Returns a cost as rows hold it, given what turns it into half of that. */
  static int rough(double cost, double factor) {
    return Double.isFinite(cost)
        ? 2 * Math.max(-MOST_COST, Math.min(MOST_COST, (int) Math.rint(cost * factor)))
        : NO_ARC;
  }

  @Override
  int row(int spoke) {
    if (spoke != slack) {
      writeCells(spoke);
      writeListedArcs(spoke);
    }
    writeRootArcs(spoke, 0);
    return 0;
  }

  @Override
  int cost(int spoke, int hub) {
    if (spoke == slack || hub == layout.root) {
      return rootArc(spoke, hub);
    }
    return Math.min(cell(spoke, hub), costOfListed(open.listed(hub, spoke)));
  }

  @Override
  long arcOfPair(int spoke, int hub) {
    int listed = open.listed(hub, spoke);
    return listed != OpenArcs.NONE && costOfListed(listed) <= cell(spoke, hub)
        ? listed
        : network.cellAt(hub, spoke);
  }

  private int costOfListed(int arc) {
    return arc == OpenArcs.NONE ? NO_ARC : rough(costs.listed[arc]);
  }

  private void writeCells(int spoke) {
    Arrays.fill(cells, NO_ARC);
    for (int hub = 0; arcs.cells.matrix.length > 0 && hub < layout.hubs; hub++) {
      cells[hub] = inMatrix(layout.senderOf(hub, spoke), layout.receiverOf(hub, spoke));
    }
    for (RoughLeg leg : legs) {
      leg.writeRow(spoke, cells);
    }
  }

  private void writeListedArcs(int spoke) {
    Grouping listedBySpoke = network.listedBySpoke();
    int end = listedBySpoke.end(spoke);
    for (int place = listedBySpoke.start(spoke); place < end; place++) {
      int arc = listedBySpoke.item(place);
      if (arcs.isLane(arc) && arcs.carrier(arc) == null) {
        cells[network.hubOf(arc)] = NO_ARC;
      }
    }
    for (int place = listedBySpoke.start(spoke); place < end; place++) {
      int arc = listedBySpoke.item(place);
      int hub = network.hubOf(arc);
      if (open.isOpen(arc)) {
        cells[hub] = Math.min(cells[hub], costOfListed(arc));
      }
    }
  }

  private int cell(int spoke, int hub) {
    int sender = layout.senderOf(hub, spoke);
    int receiver = layout.receiverOf(hub, spoke);
    if (arcs.hidesCell(sender, receiver)) {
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
    double[][] matrix = arcs.cells.matrix;
    boolean isCell = sender < matrix.length && receiver < matrix[sender].length;
    return isCell ? rough(matrix[sender][receiver], factor) : NO_ARC;
  }
}
