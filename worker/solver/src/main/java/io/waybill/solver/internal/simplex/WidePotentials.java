package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.kernel.Scans;
import org.jspecify.annotations.Nullable;

/** Potentials in 64 bits. */
final class WidePotentials extends Potentials {
  private final long[] values;

  WidePotentials(Tree tree) {
    super(tree);
    values = new long[tree.layout.nodes + Scans.PADDING];
  }

  @Override
  @Nullable BestCells bestCells(Goal goal, Minima minima) {
    return null;
  }

  @Override
  long get(int hub) {
    return values[hub];
  }

  @Override
  void set(int hub, long potential) {
    values[hub] = potential;
  }

  @Override
  void raise(int top, long amount) {
    tree.subtrees.raise(top, values, amount);
  }

  @Override
  long reduced(long cost, int hub, long base) {
    return cost - values[hub] + base;
  }
}
