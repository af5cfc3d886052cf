package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A few good cells for each spoke, where too many come close to be kept. The hubs are dealt out to
 * a spoke's slots in turn, and each slot keeps its best cell. So the choice is spread over the
 * hubs, and a cell that gains is left out only for one that gains more.
 */
final class Slots {
  private static final int MOST_PER_SPOKE = 16;
  private static final int EMPTY = -1;

  private final Network network;
  private final Layout layout;
  private final TreePrices tree;
  private final int perSpoke;
  private final ReducedCost reduced = new ReducedCost();
  private final int[] hubs;

  /** The money of a slot's cell, if that may gain; for others only a guide to it. */
  private final double[] keys;

  private final boolean[] gainsTier;

  private boolean holdsGain;

  Slots(Network network, TreePrices tree) {
    this.tree = tree;
    this.network = network;
    layout = network.layout;
    perSpoke = Math.min(MOST_PER_SPOKE, Integer.highestOneBit(layout.hubs));
    hubs = new int[perSpoke * layout.spokes];
    keys = new double[hubs.length];
    gainsTier = new boolean[hubs.length];
    Arrays.fill(hubs, EMPTY);
  }

  /** Takes a cell from {@link CloseCells}, whose least money spares most exact costs. */
  void offer(int sender, int receiver, double least, boolean isTier) {
    int hub = layout.hubOf(sender, receiver);
    int slot = (hub & (perSpoke - 1)) * layout.spokes + layout.spokeOf(sender, receiver);
    boolean hasRival = hubs[slot] != EMPTY && (gainsTier[slot] || !isTier);

    boolean tiesCount = network.arcs.hasKept() && !isTier;
    if (hasRival
        && (gainsTier[slot] != isTier
            || (least >= keys[slot] && !(tiesCount && keys[slot] == 0)))) {
      return;
    }
    boolean isKnown = isTier || (least > 0 && !tiesCount);
    double key = isKnown ? least : tree.ofArc(Arcs.cell(sender, receiver), 1, reduced).money;
    if (!hasRival || key < keys[slot] || (key == keys[slot] && movesLess(hub, slot))) {
      hubs[slot] = hub;
      keys[slot] = key;
      gainsTier[slot] = isTier;
      holdsGain |= key < 0;
    }
  }

  boolean holdsGain() {
    return holdsGain;
  }

  long[] cells() {
    return IntStream.range(0, hubs.length)
        .filter(slot -> hubs[slot] != EMPTY)
        .mapToLong(slot -> network.cellAt(hubs[slot], slot % layout.spokes))
        .toArray();
  }

  private boolean movesLess(int hub, int slot) {
    return tree.prices.moved(hub) > tree.prices.moved(hubs[slot]);
  }
}
