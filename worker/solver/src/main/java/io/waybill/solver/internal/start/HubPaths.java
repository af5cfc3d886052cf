package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import java.util.Arrays;

/**
 * Dijkstra's method among the hubs, along the handovers of some {@link Holdings}. A hub's
 * <i>label</i> is its price plus its distance, so that an edge adds just its handover.
 */
final class HubPaths {
  static final int NONE = -1;

  /** As a potential, this keeps a hub from being the nearest. */
  static final int BARRED = -(1 << 30);

  /** The settled hubs, in order: first the sources. */
  final int[] reached;

  int count;
  final int[] labels;

  /** By hub, the one before it on its path. */
  final int[] before;

  private final Holdings holdings;
  private final Minima minima;
  private final int[] potentials;
  private int relaxed;

  /** Takes the potentials, which it bars as it settles their hubs. */
  HubPaths(Holdings holdings, Minima minima, int[] potentials) {
    this.holdings = holdings;
    this.minima = minima;
    this.potentials = potentials;
    reached = new int[potentials.length];
    labels = new int[potentials.length];
    before = new int[potentials.length];
  }

  void clear() {
    Arrays.fill(labels, SpokeRows.NO_ARC);
    count = 0;
    relaxed = 0;
  }

  void addSource(int hub, int price) {
    labels[hub] = price;
    settle(hub);
  }

  /** Settles the nearest hub that is not yet settled, and returns it; or {@link #NONE}. */
  int next() {
    for (; relaxed < count; relaxed++) {
      int from = reached[relaxed];
      minima.relax(labels, holdings.handover, from * labels.length, labels[from], before, from);
    }
    while (count < holdings.excess.length) {
      int hub = minima.alongLine(labels, 0, labels.length, potentials);
      holdings.work += labels.length;
      if (labels[hub] > SpokeRows.MOST_PRICE || potentials[hub] == BARRED) {
        break;
      }
      if (holdings.confirm(before[hub], hub)) {
        settle(hub);
        return hub;
      }
      relabel(hub);
    }
    return NONE;
  }

  private void settle(int hub) {
    reached[count++] = hub;
    potentials[hub] = BARRED;
  }

  /** The edge to a hub has turned out longer, so another may now be its best. */
  private void relabel(int hub) {
    int old = labels[hub];
    labels[hub] = SpokeRows.NO_ARC;
    for (int place = count - 1; place >= 0 && labels[hub] > old; place--) {
      int from = reached[place];
      int label = labels[from] + holdings.handover[from * labels.length + hub];
      if (label < labels[hub]) {
        labels[hub] = label;
        before[hub] = from;
      }
    }
  }
}
