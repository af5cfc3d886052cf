package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.network.Watch;
import java.util.Arrays;

/**
 * Dijkstra's method among the hubs, along the {@link Handovers}. A hub's <i>label</i> is its price
 * plus its distance, so that an edge adds just its handover.
 */
final class HubPaths {
  static final int NONE = -1;

  /** As a potential, this keeps a hub from being the nearest. */
  static final int BARRED = -(1 << 30);

  /** The settled hubs, in order: first the sources. */
  final int[] reached;

  int count;
  final int[] labels;

  /** By hub, the place in {@link #reached} of the one before it on its path. */
  private final int[] steps;

  private final int hubs;
  private final Handovers handovers;
  private final Minima minima;
  private final int[] potentials;
  private int relaxed;

  /** Takes the potentials, which it bars as it settles their hubs. */
  HubPaths(Holdings holdings, Minima minima, int[] potentials) {
    hubs = holdings.excess.length;
    handovers = holdings.handovers;
    this.minima = minima;
    this.potentials = potentials;
    reached = new int[potentials.length];
    labels = new int[potentials.length];
    steps = new int[potentials.length];
  }

  void clear() {
    Arrays.fill(labels, SpokeRows.NO_ARC);
    Arrays.fill(steps, 0);
    count = 0;
    relaxed = 0;
  }

  void addSource(int hub, int price) {
    labels[hub] = price;
    settle(hub);
  }

  /** Settles and returns the nearest hub; or {@link #NONE} if there is none, or no time. */
  int next(Watch watch) {
    while (count < hubs && !watch.stopsAfter(labels.length)) {
      int hub =
          relaxed < count ? relaxSettled() : minima.alongLine(labels, 0, labels.length, potentials);

      if (labels[hub] > SpokeRows.MOST_PRICE || potentials[hub] == BARRED) {
        break;
      }
      if (handovers.confirm(before(hub), hub, watch)) {
        settle(hub);
        return hub;
      }
      relabel(hub);
    }
    return NONE;
  }

  /** Returns the hub before another on its path. */
  int before(int hub) {
    return reached[steps[hub]];
  }

  /** Follows the edges of the hubs that were settled last, and returns the nearest hub. */
  private int relaxSettled() {
    int nearest = NONE;
    for (; relaxed < count; relaxed++) {
      int from = reached[relaxed];
      handovers.tidy(from);
      nearest =
          minima.relax(
              labels,
              handovers.rises,
              from * labels.length,
              labels[from],
              steps,
              relaxed,
              potentials);
    }
    return nearest;
  }

  private void settle(int hub) {
    reached[count++] = hub;
    potentials[hub] = BARRED;
  }

  /** The edge to a hub has turned out longer, so another may now be its best. */
  private void relabel(int hub) {
    int old = labels[hub];
    long best = (long) SpokeRows.NO_ARC << 32;
    for (int place = count - 1; place >= 0 && best >> 32 > old; place--) {
      int from = reached[place];
      long label = (long) labels[from] + handovers.get(from, hub);
      long excess = (label << 32 | place) - best;
      best += excess & (excess >> 63);
    }
    labels[hub] = (int) (best >> 32);
    steps[hub] = (int) best;
  }
}
