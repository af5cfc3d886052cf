package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.CostRange;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.OpenArcs;
import io.waybill.solver.internal.network.ScaledCosts;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What one run of MODI minimizes: integer costs, and the arcs that it may enter. */
final class Goal {
  /** By node, the cost of its root arc. */
  final long[] rootArc;

  /** The cost of any other arc. */
  final LongUnaryOperator costOf;

  final CostRange range;

  /** The pairs that are priced as a matrix, or none. */
  final int[] cells;

  /** Whether that has a line for each hub, or else one for each spoke. */
  final boolean linesAreHubs;

  /** The arcs that are priced one by one. */
  final @Nullable SpokeArcs lists;

  private final Network network;

  /** If there are any, each pair in the matrix stands for its cheapest, and there are no lists. */
  private final @Nullable OpenArcs open;

  /** The scaled costs of all arcs that they hold. */
  Goal(Network network, ScaledCosts costs) {
    this.network = network;
    Layout layout = network.layout;
    rootArc = costs.rootArc.clone();
    costOf = costs::of;
    range = costs.range;
    if (network.listsMostPairs() && costs.holdsAllArcs() && !network.arcs.hasCrowdedPair) {
      // Samples of a spoke's line would miss the changes as arcs fill.
      linesAreHubs = true;
      cells = new int[(int) layout.pairs() + Scans.PADDING];
      open = new OpenArcs(network, costs);
      open.copyInto(cells, true, layout.spokes);
      lists = null;
    } else {
      linesAreHubs = layout.linesAreHubs;
      cells = costs.matrix.cells;
      open = null;
      lists = network.arcs.listed > 0 ? SpokeArcs.listed(network, costs) : null;
    }
  }

  /** Any costs, for a few arcs. With a matrix of cells beside those, they must fit 32 bits. */
  Goal(Network network, long[] rootArc, LongUnaryOperator costOf, SpokeArcs lists, int[] cells) {
    this.network = network;
    this.rootArc = rootArc;
    this.costOf = costOf;
    this.lists = lists;
    this.cells = cells;
    range = cells.length > 0 ? CostRange.NARROW : CostRange.WIDE;
    linesAreHubs = network.layout.linesAreHubs;
    open = null;
  }

  /** Notes that a listed arc has become full, or has room again. */
  void setFull(int arc, boolean isFull) {
    if (open != null) {
      open.setFull(arc, isFull);
      int hub = network.hubOf(arc);
      int spoke = network.spokeOf(arc);
      cells[hub * network.layout.spokes + spoke] = open.cost(hub, spoke);
    }
  }

  /** Returns the arc that a pair of the matrix stands for, or none if its cost has changed. */
  long arcAt(int hub, int spoke, long cost) {
    if (open == null) {
      return network.cellAt(hub, spoke);
    }
    return cells[hub * network.layout.spokes + spoke] == cost ? open.arc(hub, spoke) : Arcs.NONE;
  }
}
