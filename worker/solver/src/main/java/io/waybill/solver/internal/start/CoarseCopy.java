package io.waybill.solver.internal.start;

import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;

/**
 * A coarse version of a network, in which all quantities are whole <i>lots</i>. The spokes that
 * favour one hub fill its lots in turn, and the one that half fills a lot stands for it. A path
 * then moves a whole lot, where uneven quantities would let only its smallest piece through.
 */
final class CoarseCopy {
  /** A lot has this many grains. The room of an arc is rounded to whole ones. */
  private static final int GRAINS = 2;

  final long lot;
  final long grain;

  /** By group, the spoke that stands for it and its quantity. */
  final int[] spokes;

  final long[] quantities;
  int groups;

  /** By hub, a quantity that its groups miss by about as much as its spokes miss its own. */
  final long[] ofHubs;

  /** Takes lots of {@code size} average spokes, and the hub that each spoke favours. */
  CoarseCopy(Network network, int size, int[] favourites) {
    Layout layout = network.layout;
    long[] ofSpokes = network.ofSpokes();
    double total = 1;
    for (int spoke = 0; spoke < layout.spokes; spoke++) {
      total += network.isDepot(layout.ofSpoke(spoke)) ? 0 : (double) ofSpokes[spoke];
    }
    grain = (long) Math.ceil(total * size / layout.spokes / GRAINS);
    lot = GRAINS * grain;
    spokes = new int[layout.spokes / size + layout.hubs + 2 + network.places.depots];
    quantities = new long[spokes.length];
    long[] leftOut = new long[layout.hubs + 1];
    for (int spoke = 0; spoke < layout.spokes; spoke++) {
      int hub = favourites[spoke];
      leftOut[hub] += ofSpokes[spoke];
      if (2 * leftOut[hub] > lot) {
        spokes[groups] = spoke;
        quantities[groups] = roundedUp(leftOut[hub] - lot / 2);
        leftOut[hub] -= quantities[groups++];
      }
    }
    // What rounding gives one hub comes off the next, so the whole gains less than a lot.
    ofHubs = new long[layout.hubs];
    long given = 0;
    for (int hub = 0; hub < layout.hubs; hub++) {
      long wanted = network.ofHubs()[hub] - leftOut[hub] - given;
      ofHubs[hub] = roundedUp(Math.max(0, wanted));
      given = ofHubs[hub] - wanted;
    }
  }

  private long roundedUp(long quantity) {
    return (quantity + lot - 1) / lot * lot;
  }
}
