package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.kernel.Scans;
import org.jspecify.annotations.Nullable;

/** Potentials in 32 bits. */
final class NarrowPotentials extends Potentials {
  private final int[] values;

  NarrowPotentials(Tree tree) {
    super(tree);
    values = new int[tree.layout.nodes + Scans.PADDING];
  }

  @Override
  @Nullable BestCells bestCells(Goal goal, Minima minima) {
    return goal.cells.length == 0
        ? null
        : new BestCells(tree.layout, minima, !goal.linesAreHubs, goal.cells, values);
  }

  @Override
  long get(int hub) {
    return values[hub];
  }

  @Override
  void set(int hub, long potential) {
    values[hub] = (int) potential;
  }

  @Override
  void raise(int top, long amount) {
    tree.subtrees.raise(top, values, (int) amount);
  }

  @Override
  long reduced(long cost, int hub, long base) {
    return (int) (cost - values[hub] + base);
  }
}
