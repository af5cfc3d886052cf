package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Layout;
import java.util.Arrays;

/**
 * The cycle that an arc closes in the tree, in the direction of the flow: down from the
 * <i>apex</i>, across the entering arc, and up to the apex again. Each node stands for its arc to
 * its parent. Senders and receivers alternate, so arcs that gain flow alternate with arcs that lose
 * it.
 */
final class Cycle {
  final int[] nodes;

  /** The entering arc's place, which is always the same. */
  final int middle;

  /** The places of the first and the last arc. */
  int first;

  int last;

  private final int root;
  private final int[] parent;

  /**
   * When each node was last passed, by a clock of steps: negative on a climb from the entering
   * arc's start, positive on one from its end.
   */
  private final int[] passed;

  private int clock = 1;

  Cycle(Layout layout, int[] parent, int entering) {
    this.parent = parent;
    root = layout.root;
    middle = (int) layout.longestCycle() + 1;
    nodes = new int[2 * middle + 1];
    nodes[middle] = entering;
    passed = new int[layout.nodes];
  }

  /**
   * Climbs from both ends at once until one comes upon the other's track. The climbs do not wait
   * for each other's loads, and no branch depends on which end is deeper. Both ends are left beside
   * the middle, even one that is the apex.
   */
  void trace(int from, int to) {
    if (clock > Integer.MAX_VALUE - nodes.length) {
      restartClock();
    }
    if (climb(from, to) == root) {
      leaveOutRoot();
    }
  }

  /** Returns the number of arcs. */
  int length() {
    return last - first + 1;
  }

  /** Sets the first and the last place, and returns the apex. */
  private int climb(int a, int b) {
    int began = clock;
    for (int step = 0; ; step++) {
      nodes[middle - 1 - step] = a;
      nodes[middle + 1 + step] = b;
      if (passed[a] >= began) {
        end(step, passed[a] - began, step);
        return a;
      }
      passed[a] = -(began + step);
      if (-passed[b] >= began) {
        end(-passed[b] - began, step, step);
        return b;
      }
      passed[b] = began + step;
      a = parent[a];
      b = parent[b];
    }
  }

  private void end(int arcsBefore, int arcsAfter, int lastStep) {
    first = middle - arcsBefore;
    last = middle + arcsAfter;
    clock += lastStep + 1;
  }

  /** The root is its own parent, so a climb that got there early has stepped on the spot. */
  private void leaveOutRoot() {
    while (nodes[first] == root) {
      first++;
    }
    while (nodes[last] == root) {
      last--;
    }
  }

  private void restartClock() {
    Arrays.fill(passed, 0);
    clock = 1;
  }
}
