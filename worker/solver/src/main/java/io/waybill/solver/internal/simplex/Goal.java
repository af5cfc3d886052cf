package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What one run of MODI minimizes: integer costs, and the arcs that it may enter. */
final class Goal {

  /** By node, the cost of its root arc. */
  final long[] rootArc;

  /** The cost of any other arc. */
  final LongUnaryOperator costOf;

  /** Whether costs and potentials fit 32 bits. */
  final boolean isNarrow;

  /** Whether they are sure to. */
  final boolean isSafe;

  /** The arcs that are priced as a matrix, laid out by the {@link Layout}; or none. */
  final int[] cells;

  /** If there is one, it holds all arcs. */
  final @Nullable ArcMatrix arcMatrix;

  /** The arcs that are priced one by one. */
  final @Nullable SpokeArcs lists;

  /** The scaled costs of all arcs that they hold. */
  Goal(Network network, ScaledCosts costs) {
    rootArc = costs.rootArc.clone();
    costOf = costs::of;
    isNarrow = costs.isNarrow;
    isSafe = costs.isSafe;
    cells = costs.cells;
    arcMatrix = ArcMatrix.suits(network, costs) ? new ArcMatrix(network, costs) : null;
    lists = arcMatrix == null && network.arcs.listed > 0 ? SpokeArcs.listed(network, costs) : null;
  }

  /** Any costs, for a few arcs. With a matrix of cells beside those, they must fit 32 bits. */
  Goal(long[] rootArc, LongUnaryOperator costOf, SpokeArcs lists, int[] cells) {
    this.rootArc = rootArc;
    this.costOf = costOf;
    this.lists = lists;
    this.cells = cells;
    isNarrow = cells.length > 0;
    isSafe = true;
    arcMatrix = null;
  }
}
