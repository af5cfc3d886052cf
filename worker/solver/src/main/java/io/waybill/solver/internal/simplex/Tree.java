package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;

/**
 * A {@link Basis} while MODI pivots on it, with the costs of its arcs and what keeps a pivot quick.
 * Owned by one thread, and {@link #pivot} allocates nothing.
 */
final class Tree {
  /** Returned by a pivot that leaves every hub's price as it is. */
  static final int NO_HUB_MOVED = -1;

  final Basis basis;
  final Layout layout;
  final int[] parent;
  final long[] flow;
  final long[] cost;

  /** By node, the cost of its arc to or from the root, whether in the tree or not. */
  final long[] rootArc;

  final FullArcs full;
  final Subtrees subtrees;

  private final Arcs arcs;
  private final boolean hasCapacities;
  private final long[] arc;

  /** The most that the arc can carry. Kept up only if some arc has a capacity. */
  private final long[] room;

  private final Cycle cycle;

  /** The slot after the nodes', so that the entering arc is like any other in the cycle. */
  private final int entering;

  Tree(Basis basis, Goal goal, Subtrees.Maker maker) {
    this.basis = basis;
    layout = basis.network.layout;
    arcs = basis.network.arcs;
    hasCapacities = arcs.hasCapacities;
    parent = basis.parent;
    flow = basis.flow;
    arc = basis.arc;
    rootArc = goal.rootArc;
    entering = layout.nodes;
    cost = new long[layout.nodes + 1];
    room = new long[hasCapacities ? layout.nodes + 1 : 0];
    for (int node = 0; node < layout.nodes; node++) {
      setArc(
          node,
          arc[node],
          arc[node] == Arcs.NONE ? rootArc[node] : goal.costOf.applyAsLong(arc[node]));
    }
    full = new FullArcs(basis.network, goal);
    for (int listed : basis.full) {
      full.add(listed, goal.costOf.applyAsLong(listed));
    }
    subtrees = maker.make(layout, parent);
    int[] order = basis.topDown(layout.hubs);
    for (int place = order.length - 1; place >= 0; place--) {
      subtrees.append(order[place]);
    }
    cycle = new Cycle(layout, parent, entering);
  }

  /**
   * Enters the arc from {@code tail} (a sender or the root) to {@code head} (a receiver or the
   * root). Returns the end that the arc now hangs on the other, if any hub moved with it.
   *
   * @param emptying whether the arc is to lose some of its flow, rather than gain
   */
  int pivot(int tail, int head, long itsArc, long itsCost, long itsFlow, boolean emptying) {
    setArc(entering, itsArc, itsCost);
    flow[entering] = itsFlow;
    cycle.trace(emptying ? head : tail, emptying ? tail : head);
    int losers = emptying ? cycle.middle : cycle.middle + 1;
    int leaving = lastToBlock(losers);
    push(losers, slack(leaving, losers));
    basis.pivots++;
    int node = cycle.nodes[leaving];
    if (flow[node] > 0) {
      full.add((int) arc[node], cost[node]);
    }
    return leaving == cycle.middle ? NO_HUB_MOVED : exchange(leaving);
  }

  /** Brings the basis up to date. All but its full arcs always are. */
  void save() {
    basis.full = full.toArray();
  }

  private void setArc(int node, long itsArc, long itsCost) {
    arc[node] = itsArc;
    cost[node] = itsCost;
    if (hasCapacities) {
      room[node] = arcs.room(itsArc);
    }
  }

  /** Sets the cost of a node's root arc. */
  void setRootArc(int node, long arcCost) {
    rootArc[node] = arcCost;
    if (parent[node] == layout.root) {
      cost[node] = arcCost;
    }
  }

  /** Tells whether any supply is left or any demand unmet. */
  boolean hasFlowAtRoot() {
    for (int node = 0; node < layout.nodes; node++) {
      if (parent[node] == layout.root && flow[node] > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the place of the leaving arc. Of those that block first, it must be the last one in the
   * cycle: that keeps the tree strongly feasible.
   *
   * @param losers one of the places that lose flow; every second place from it does too
   */
  private int lastToBlock(int losers) {
    int step = hasCapacities ? 1 : 2;
    int start = hasCapacities ? cycle.first : cycle.first + ((cycle.first ^ losers) & 1);
    long least = Long.MAX_VALUE;
    int blocking = start;
    for (int place = start; place <= cycle.last; place += step) {
      long excess = slack(place, losers) - least;
      // All ones if the arc blocks no later than any so far. A branch here would be a coin toss.
      long blocks = (excess - 1) >> 63;
      least += excess & blocks;
      blocking += (place - blocking) & (int) blocks;
    }
    return blocking;
  }

  /** Returns how much an arc can lose or gain. Without capacities, only losers are asked. */
  private long slack(int place, int losers) {
    int node = cycle.nodes[place];
    if (!hasCapacities) {
      return flow[node];
    }
    long gains = -((place ^ losers) & 1);
    return (flow[node] & ~gains) | ((room[node] - flow[node]) & gains);
  }

  private void push(int losers, long amount) {
    if (amount == 0) {
      return;
    }
    long change = ((cycle.first ^ losers) & 1) == 0 ? -amount : amount;
    for (int place = cycle.first; place <= cycle.last; place++) {
      flow[cycle.nodes[place]] += change;
      change = -change;
    }
  }

  /**
   * Takes out the arc at a place, and hangs what it held on the entering arc. The nodes between the
   * two arcs, the <i>stem</i>, turn upside down: each takes over the arc of its former child.
   */
  private int exchange(int leavingPlace) {
    int[] nodes = cycle.nodes;
    int upward = Integer.signum(leavingPlace - cycle.middle);
    int leaving = nodes[leavingPlace];
    int oldParent = parent[leaving];
    int newTop = nodes[cycle.middle + upward];
    int anchor = nodes[cycle.middle - upward];
    if (subtrees.isLeafSpoke(leaving)) {
      takeArc(leaving, anchor, entering);
      return NO_HUB_MOVED;
    }
    if (anchor == layout.root && oldParent == layout.root && flow[entering] == 0) {
      // One empty root arc for another: no cell of the tableau changes, so nobody counts this.
      basis.pivots--;
    }
    subtrees.move(cycle, leavingPlace, upward);
    for (int place = leavingPlace; place != cycle.middle; place -= upward) {
      int child = nodes[place - upward];
      takeArc(nodes[place], child, child);
    }
    parent[newTop] = anchor;
    subtrees.lostChild(leaving);
    subtrees.lostChild(oldParent);
    return newTop;
  }

  private void takeArc(int node, int under, int holder) {
    parent[node] = under;
    arc[node] = arc[holder];
    cost[node] = cost[holder];
    flow[node] = flow[holder];
    if (hasCapacities) {
      room[node] = room[holder];
    }
  }
}
