package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.number.WholeDuals;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Looks at all cells under exact prices, and keeps a few good ones for each spoke. The hubs are
 * dealt out to a spoke's slots in turn, and each slot keeps its best cell. So the choice is spread
 * over the hubs, and a cell that gains is left out only for one that gains more.
 */
final class Sieve {
  private static final int MOST_SLOTS = 16;
  private static final int EMPTY = -1;

  private final Network network;
  private final Layout layout;
  private final Scans scans;
  private final int slots;
  private final double[] buffer;
  private final double[] masked;
  private final Slope slope = new Slope();

  private final int[] hubs;

  /** The money of a slot's cell; for one that gains a tier, only a rough guide to that. */
  private final double[] keys;

  private final boolean[] gainsTier;

  Sieve(Network network, Scans scans) {
    this.network = network;
    this.scans = scans;
    layout = network.layout;
    slots =
        network.arcs.cells.isEmpty() ? 0 : Math.min(MOST_SLOTS, Integer.highestOneBit(layout.hubs));
    buffer = network.arcs.cells.newRow();
    masked = new double[network.places.receivers];
    hubs = new int[slots * layout.spokes];
    keys = new double[hubs.length];
    gainsTier = new boolean[hubs.length];
  }

  /** Returns the cells that it keeps, of those that gain or lose less money than {@code slack}. */
  long[] sift(TreePrices tree, double slack, Watch watch) {
    Arrays.fill(hubs, EMPTY);
    for (int sender = 0; sender < network.places.senders; sender++) {
      if (network.stock[sender] > 0
          && network.arcs.cells.leave(sender)
          && !watch.stopsAfter(masked.length)) {
        siftRow(sender, tree, slack);
      }
    }
    LongStream.Builder kept = LongStream.builder();
    for (int slot = 0; slot < hubs.length; slot++) {
      if (hubs[slot] != EMPTY) {
        int spoke = slot % layout.spokes;
        kept.add(
            layout.hubsAreSenders ? Arcs.cell(hubs[slot], spoke) : Arcs.cell(spoke, hubs[slot]));
      }
    }
    return kept.build().toArray();
  }

  private void siftRow(int sender, TreePrices tree, double slack) {
    Duals money = tree.prices.money;
    int node = layout.ofSender(sender);
    double[] floors = network.arcs.cells.floorsFrom(sender, buffer);
    double factor = network.arcs.sign * money.factor();
    double level = money.level(node);
    double[] facing = money.levelsFacing(node, layout.ofReceiver(0), floors.length);
    double[] levels =
        tree.prices.hasTiers() ? offerAcrossTiers(sender, floors, facing, tree) : facing;
    // Half a unit more lets whole prices show their ties, which count if a later objective does.
    double ties = network.arcs.hasKept() && money instanceof WholeDuals ? 0.5 : 0;
    double reach = level + Math.max(ties, slack * money.factor());
    for (int to = 0; to < floors.length; to++) {
      if (!(floors[to] * factor < reach + levels[to])) {
        to = scans.nextBelow(floors, factor, reach, levels, to);
      }
      if (to < floors.length && network.need[to] > 0 && Double.isFinite(floors[to])) {
        offer(sender, to, (floors[to] * factor - level - facing[to]) / money.factor(), false, tree);
      }
    }
  }

  /**
   * Between tiers, a cell gains at any cost or at none. Offers those that do, and returns the
   * levels that are left to decide.
   */
  private double[] offerAcrossTiers(int sender, double[] floors, double[] levels, TreePrices tree) {
    NodePrices prices = tree.prices;
    int node = layout.ofSender(sender);
    for (int to = 0; to < masked.length; to++) {
      int other = layout.ofReceiver(to);
      int tiers = prices.tier(node) + prices.tier(other);
      masked[to] = tiers == 0 ? levels[to] : Double.NaN;
      if (tiers > 0 && network.need[to] > 0 && Double.isFinite(floors[to])) {
        offer(sender, to, network.arcs.sign * floors[to] - prices.money.nearest(node), true, tree);
      }
    }
    return masked;
  }

  /** The least is about as low as the cell's money can be, and spares most exact costs. */
  private void offer(int sender, int receiver, double least, boolean isTier, TreePrices tree) {
    NodePrices prices = tree.prices;
    int hub = layout.hubOf(sender, receiver);
    int slot = (hub & (slots - 1)) * layout.spokes + layout.spokeOf(sender, receiver);
    boolean hasRival = hubs[slot] != EMPTY && (gainsTier[slot] || !isTier);
    boolean rivalGains = hasRival && (gainsTier[slot] || keys[slot] < 0);
    if ((hasRival && gainsTier[slot] && !isTier)
        || (rivalGains && !(least < keys[slot]))
        || network.arcs.hidesCell(sender, receiver)) {
      return;
    }
    double key = isTier ? least : tree.ofArc(Arcs.cell(sender, receiver), 1, slope).money;
    if (!hasRival || key < keys[slot] || (key == keys[slot] && movesLess(hub, slot, prices))) {
      hubs[slot] = hub;
      keys[slot] = key;
      gainsTier[slot] = isTier;
    }
  }

  private boolean movesLess(int hub, int slot, NodePrices prices) {
    return prices.moved(hub) > prices.moved(hubs[slot]);
  }
}
