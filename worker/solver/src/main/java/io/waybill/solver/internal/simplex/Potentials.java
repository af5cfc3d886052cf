package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.network.CostRange;
import io.waybill.solver.internal.network.Layout;
import org.jspecify.annotations.Nullable;

/**
 * The prices of the hubs and the root, in 32 or in 64 bits. A spoke's price follows from its
 * parent's and is not kept.
 *
 * <p>All <i>potentials</i> differ from the prices by one amount, the root's potential. So a pivot
 * may shift either side of the cut. That amount may wrap around; differences do not.
 */
abstract sealed class Potentials permits NarrowPotentials, WidePotentials {
  private static final long MODEST = 1 << 28;

  final Tree tree;
  final int hubs;

  Potentials(Tree tree) {
    this.tree = tree;
    hubs = tree.layout.hubs;
  }

  static Potentials of(Tree tree, CostRange range) {
    Potentials potentials =
        range == CostRange.WIDE ? new WidePotentials(tree) : new NarrowPotentials(tree);
    potentials.recompute();
    return potentials;
  }

  /** Makes the potentials equal to the prices, so that none has wrapped around. */
  final void zeroRoot() {
    long ofRoot = get(tree.layout.root);
    for (int hub = 0; ofRoot != 0 && hub <= hubs; hub++) {
      set(hub, get(hub) - ofRoot);
    }
  }

  /**
   * After that, tells whether all prices are small enough for 32 bits. One that has wrapped around
   * shows too, since some hub on its way to the root is then halfway there.
   */
  final boolean areModest() {
    long strays = 0;
    for (int hub = 0; hub < hubs; hub++) {
      strays |= get(hub) + MODEST;
    }
    return strays >= 0 && strays < 2 * MODEST;
  }

  /** Sets every hub's potential from the costs in the tree. */
  final void recompute() {
    Layout layout = tree.layout;
    for (int node : tree.basis.topDown(hubs)) {
      int parent = tree.parent[node];
      if (!layout.isSpoke(node)) {
        set(node, tree.cost[node] + (parent == layout.root ? get(parent) : base(parent)));
      }
    }
  }

  /** Returns what a spoke, or the root, adds to cost − potential to make a reduced cost. */
  final long base(int spoke) {
    return get(tree.parent[spoke]) - tree.cost[spoke];
  }

  /** Returns the price of any node. */
  final long price(int node) {
    int root = tree.layout.root;
    return tree.layout.isSpoke(node) ? -reduced(0, root, base(node)) : reduced(0, root, get(node));
  }

  /** Makes the search for best cells at these potentials, if the goal has a matrix. */
  abstract @Nullable BestCells bestCells(Goal goal, Minima minima);

  /** Returns the potential of a hub or of the root. */
  abstract long get(int hub);

  abstract void set(int hub, long potential);

  /** Adds to the price of every hub in a subtree. */
  abstract void raise(int top, long amount);

  /** Returns cost − potential + base. */
  abstract long reduced(long cost, int hub, long base);
}
