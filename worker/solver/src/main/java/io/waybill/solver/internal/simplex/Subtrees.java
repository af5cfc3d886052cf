package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Layout;

/**
 * Knows which hubs hang below each node, for those are the ones whose prices a pivot shifts. Both
 * forms lead to the same pivots.
 */
sealed interface Subtrees permits HubSets, Preorder {

  /** Makes subtrees with every node on its own. They read the parents as those change. */
  interface Maker {
    Subtrees make(Layout layout, int[] parent);
  }

  /**
   * Makes the form that is faster. The work on sets grows with all hubs, and their memory with all
   * nodes; that on a preorder, with the hubs that move. Few move where the plan has few shipments,
   * as in an assignment.
   */
  static Maker fastest(Scans scans, Basis basis) {
    return (layout, parent) -> {
      boolean movesMany = layout.nodes <= 8192 && basis.shipments() >= 0.6 * layout.nodes;
      return layout.hubs <= (movesMany ? 2048 : 512)
          ? new HubSets(layout, parent, scans.bitSets())
          : new Preorder(layout, parent);
    };
  }

  /** While building, adds a finished subtree to its parent's. */
  void append(int node);

  /** Tells whether a node is a spoke without children. */
  boolean isLeafSpoke(int node);

  /**
   * Cuts off the subtree of the node at a place of the cycle, turns it so that its end of the
   * entering arc is on top, and hangs it under the other end. Call it before the parents change.
   *
   * @param upward the step, 1 or −1, that leads from the entering arc to that place
   */
  void move(Cycle cycle, int leavingPlace, int upward);

  /** After a move and the change of parents, tells of a node that has lost a child. */
  void lostChild(int node);

  /** Adds to the hubs below a node, or takes as much from the root and the other hubs. */
  void raise(int top, int[] potentials, int amount);

  /** The same in 64 bits. */
  void raise(int top, long[] potentials, long amount);
}
