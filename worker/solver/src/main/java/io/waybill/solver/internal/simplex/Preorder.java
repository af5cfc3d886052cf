package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Layout;

/**
 * Subtrees for large networks: the nodes in a ring, each followed by its descendants, so that a
 * subtree is one stretch of the ring. Spokes without children are left out: no price is kept for a
 * spoke, so nothing ever has to visit them.
 */
final class Preorder implements Subtrees {
  private final int[] next;
  private final int[] previous;

  /** The end of each node's stretch. */
  private final int[] last;

  /** The number of hubs in each node's subtree. */
  private final int[] hubs;

  private final Layout layout;
  private final int[] parent;

  Preorder(Layout layout, int[] parent) {
    this.layout = layout;
    this.parent = parent;
    next = new int[layout.nodes];
    previous = new int[layout.nodes];
    last = new int[layout.nodes];
    hubs = new int[layout.nodes + 1];
    for (int node = 0; node < layout.nodes; node++) {
      last[node] = node;
    }
    for (int hub = 0; hub < layout.hubs; hub++) {
      hubs[hub] = 1;
    }
  }

  @Override
  public void append(int node) {
    if (hubs[node] > 0) {
      link(last[parent[node]], node);
      last[parent[node]] = last[node];
      hubs[parent[node]] += hubs[node];
      link(last[layout.root], layout.root);
    }
  }

  @Override
  public boolean isLeafSpoke(int node) {
    return hubs[node] == 0;
  }

  @Override
  public void move(Cycle cycle, int leavingPlace, int upward) {
    int[] nodes = cycle.nodes;
    int oldTop = nodes[leavingPlace];
    int newTop = nodes[cycle.middle + upward];
    int anchor = nodes[cycle.middle - upward];
    addIfLeafSpoke(newTop);
    addIfLeafSpoke(anchor);

    int moved = hubs[oldTop];
    resize(cycle, upward * moved);
    cut(oldTop);
    int end = turn(nodes, cycle.middle + upward, leavingPlace, upward);
    // A stem node now holds all that moved but its former child's subtree.
    for (int place = leavingPlace; place != cycle.middle; place -= upward) {
      hubs[nodes[place]] = -hubs[nodes[place - upward]];
      last[nodes[place]] = end;
    }
    hubs[newTop] = moved;
    insert(newTop, anchor);
  }

  @Override
  public void lostChild(int node) {
    if (isLeafSpoke(node)) {
      cut(node);
    }
  }

  /**
   * Walks the smaller side, from both ends at once to halve the wait for links. Spokes have a slot
   * that nobody reads, which spares a branch.
   */
  @Override
  public void raise(int top, int[] potentials, int amount) {
    boolean inside = 2 * hubs[top] <= layout.hubs;
    int change = inside ? amount : -amount;
    int low = inside ? top : next[last[top]];
    int high = inside ? last[top] : previous[top];
    for (; low != high && next[low] != high; low = next[low], high = previous[high]) {
      potentials[low] += change;
      potentials[high] += change;
    }
    potentials[low] += change;
    potentials[high] += low == high ? 0 : change;
  }

  @Override
  public void raise(int top, long[] potentials, long amount) {
    boolean inside = 2 * hubs[top] <= layout.hubs;
    long change = inside ? amount : -amount;
    int low = inside ? top : next[last[top]];
    int high = inside ? last[top] : previous[top];
    for (; low != high && next[low] != high; low = next[low], high = previous[high]) {
      potentials[low] += change;
      potentials[high] += change;
    }
    potentials[low] += change;
    potentials[high] += low == high ? 0 : change;
  }

  private void addIfLeafSpoke(int node) {
    if (isLeafSpoke(node)) {
      last[node] = node;
      insert(node, parent[node]);
    }
  }

  /** Adds to the nodes before the entering arc, and takes as much from those after it. */
  private void resize(Cycle cycle, int change) {
    for (int place = cycle.first; place <= cycle.last; place++) {
      hubs[cycle.nodes[place]] += Integer.signum(cycle.middle - place) * change;
    }
  }

  private void cut(int node) {
    link(previous[node], next[last[node]]);
    replaceLast(parent[node], last[node], previous[node]);
  }

  private void insert(int node, int under) {
    link(last[node], next[under]);
    link(under, node);
    replaceLast(under, under, last[node]);
  }

  /** Ends at the root at the latest, which is its own parent and has been changed by then. */
  private void replaceLast(int from, int old, int replacement) {
    for (int node = from; last[node] == old; node = parent[node]) {
      last[node] = replacement;
    }
  }

  /**
   * Reorders a stretch for its new top, and returns its new end. Each node of the stem follows its
   * former child, and brings what lay before and after that child's stretch.
   */
  private int turn(int[] stem, int newTopPlace, int oldTopPlace, int upward) {
    int end = last[stem[newTopPlace]];
    int childLast = end;
    int beforeChild = previous[stem[newTopPlace]];
    int afterChild = next[end];
    for (int place = newTopPlace; place != oldTopPlace; place += upward) {
      int node = stem[place + upward];
      int beforeNode = previous[node];
      link(end, node);
      end = beforeChild;
      if (last[node] != childLast) {
        link(end, afterChild);
        end = last[node];
        childLast = end;
        afterChild = next[end];
      }
      beforeChild = beforeNode;
    }
    return end;
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to] = from;
  }
}
