package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.model.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The start that {@link Method#AUTO} takes where hubs are few beside the spokes, as in freight.
 *
 * <p>Given a price for each hub, every spoke goes to the hub where cost less price is least. Some
 * hubs then hold too much and others too little. Shortest paths among the hubs alone mend that, by
 * handing spokes from one to the next, and they lower the prices on their way so that every spoke
 * stays at a best hub. What results is optimal for the costs of the {@link SpokeRows}.
 *
 * <p>The better the first prices, the fewer paths it takes. So they come from a coarser problem, in
 * which one spoke stands for several that favour the same hub; and its prices from a coarser still.
 */
public final class Balancing {
  private static final int COARSENING = 4;
  private static final int MOST_HUBS = 4095;
  private static final int FEWEST_SPOKES_PER_HUB = 3;
  private static final int FEWEST_SPOKES = 100;

  /** MODI takes over after this much work for each cell, which sound problems stay far below. */
  private static final int MOST_WORK_PER_CELL = 1000;

  /** As a potential, this keeps a hub from being the nearest. */
  private static final int BARRED = -(1 << 30);

  private final Layout layout;
  private final Minima minima;
  private final SpokeRows rows;
  private final Holdings holdings;
  private final int[] prices;

  /** The prices, and one more where a hub holds too little, so that it wins a tie. */
  private final int[] potentials;

  private final int[] labels;
  private final int[] before;
  private final int[] reached;
  private int @Nullable [] firstPrices;

  /** Prepares to start from a network, and from any that differ from it only in quantities. */
  public Balancing(Network network, ScaledCosts costs, Scans scans) {
    layout = network.layout;
    minima = scans.minima();
    rows = new SpokeRows(network, costs, scans);
    holdings = new Holdings(network, rows, minima);
    prices = new int[layout.hubs + 1];
    potentials = new int[rows.width];
    labels = new int[rows.width];
    before = new int[rows.width];
    reached = new int[rows.width];
    Arrays.fill(potentials, BARRED);
  }

  /** Tells whether this start is likely to beat the named ones. */
  public static boolean suits(Network network, ScaledCosts costs) {
    Layout layout = network.layout;
    return layout.hubs <= MOST_HUBS
        && layout.spokes >= Math.max(FEWEST_SPOKES, FEWEST_SPOKES_PER_HUB * layout.hubs)
        && (!network.arcs.cells.isEmpty() || ScaledCosts.listsMostPairs(network))
        && (!costs.holdsAllArcs() || (layout.hubs + 16L) * (layout.spokes + 1) < 1 << 30)
        && Starts.sum(network.stock) + Starts.sum(network.need) < 0x1p61;
  }

  /** Returns the plan. A later call begins at the prices that the first one ended with. */
  public Flow run(Network network, Watch watch) {
    long[] ofSpokes = layout.hubsAreSenders ? network.need : network.stock;
    long[] ofHubs =
        Arrays.copyOf(layout.hubsAreSenders ? network.stock : network.need, prices.length);
    // The root can take all spokes and the slack fill all hubs, with one step to spare for both.
    long slack = Arrays.stream(ofHubs).sum() + 1;
    ofHubs[layout.root] = Arrays.stream(ofSpokes).sum() + 1;
    holdings.work = 0;
    if (firstPrices == null) {
      guessPrices();
      for (int group = coarsest(); group > 1 && !watch.hasStopped(); group /= COARSENING) {
        begin(ofHubs, slack);
        placeGroups(network, ofSpokes, group, watch);
        balance(watch);
      }
    } else {
      System.arraycopy(firstPrices, 0, prices, 0, prices.length);
    }
    begin(ofHubs, slack);
    for (int spoke = 0; spoke < layout.spokes && !watch.stopsAfter(rows.width); spoke++) {
      holdings.place(spoke, ofSpokes[spoke], 1, potentials);
    }
    balance(watch);
    firstPrices = firstPrices == null ? prices.clone() : firstPrices;
    Flow flow = new Flow(network);
    holdings.shipInto(flow);
    return ClosingOrder.of(flow);
  }

  private int coarsest() {
    int group = 1;
    while (layout.spokes / (group * COARSENING) >= layout.hubs) {
      group *= COARSENING;
    }
    return group;
  }

  /** Each hub's cheapest arc of a few is a first price that leaves out what all its arcs cost. */
  private void guessPrices() {
    Arrays.fill(labels, SpokeRows.NO_ARC);
    for (int spoke = 0, stride = coarsest(); spoke < layout.spokes; spoke += stride) {
      minima.lower(labels, 0, rows.cells, rows.row(spoke), rows.width, 0);
    }
    for (int hub = 0; hub < layout.hubs; hub++) {
      prices[hub] = labels[hub] == SpokeRows.NO_ARC ? 0 : labels[hub];
    }
    prices[layout.root] = 0;
  }

  private void begin(long[] ofHubs, long slack) {
    holdings.clear(ofHubs);
    int ofRoot = prices[layout.root];
    for (int hub = 0; hub < prices.length; hub++) {
      int most = SpokeRows.MOST_PRICE / 2;
      prices[hub] = Math.max(-most, Math.min(most, prices[hub] - ofRoot));
      refresh(hub);
    }
    holdings.place(rows.slack, slack, 1, potentials);
  }

  /** The largest spoke of each group stands for it. A depot is like no other, and stands alone. */
  private void placeGroups(Network network, long[] ofSpokes, int group, Watch watch) {
    int[] largest = new int[prices.length];
    int[] members = new int[prices.length];
    long[] quantity = new long[prices.length];
    for (int spoke = 0; spoke < layout.spokes && !watch.stopsAfter(rows.width); spoke++) {
      if (network.isDepot(layout.ofSpoke(spoke))) {
        holdings.place(spoke, ofSpokes[spoke], 1, potentials);
      } else if (ofSpokes[spoke] > 0) {
        int hub = minima.alongLine(rows.cells, rows.row(spoke), rows.width, potentials);
        if (members[hub]++ == 0 || ofSpokes[spoke] > ofSpokes[largest[hub]]) {
          largest[hub] = spoke;
        }
        quantity[hub] += ofSpokes[spoke];
        if (members[hub] == group) {
          placeGroup(largest[hub], quantity[hub], ofSpokes);
          members[hub] = 0;
          quantity[hub] = 0;
        }
      }
    }
    for (int hub = 0; hub < prices.length; hub++) {
      if (members[hub] > 0) {
        placeGroup(largest[hub], quantity[hub], ofSpokes);
      }
    }
  }

  private void placeGroup(int spoke, long quantity, long[] ofSpokes) {
    holdings.place(spoke, quantity, (float) quantity / (float) ofSpokes[spoke], potentials);
  }

  /** Relieves the hub with the most excess, again and again. */
  private void balance(Watch watch) {
    long budget = (long) MOST_WORK_PER_CELL * rows.width * layout.spokes;
    for (long counted = holdings.work; counted < budget; counted = holdings.work) {
      int fullest = 0;
      for (int hub = 1; hub < prices.length; hub++) {
        fullest = holdings.excess[hub] > holdings.excess[fullest] ? hub : fullest;
      }
      if (holdings.excess[fullest] <= 0
          || watch.hasStopped()
          || !relieve(fullest)
          || watch.stopsAfter(holdings.work - counted)) {
        return;
      }
    }
  }

  /**
   * Finds the nearest hub that holds too little, by Dijkstra's method, and passes excess along the
   * way there. Each hub passes on as much as it can, not only what reaches the end, which takes
   * half as many paths. Returns false if prices have grown too large to go on.
   */
  private boolean relieve(int source) {
    Arrays.fill(labels, SpokeRows.NO_ARC);
    labels[source] = prices[source];
    int count = 0;
    int hub = source;
    while (holdings.excess[hub] >= 0) {
      reached[count++] = hub;
      potentials[hub] = BARRED;
      hub =
          minima.relax(
              labels, holdings.handover, hub * rows.width, labels[hub], before, hub, potentials);
      if (labels[hub] > SpokeRows.MOST_PRICE || count == prices.length) {
        return false;
      }
    }
    holdings.work += (long) count * rows.width;
    int distance = labels[hub] - prices[hub];
    int steps = 0;
    for (int place = 0; place < count; place++) {
      prices[reached[place]] = labels[reached[place]] - distance;
      refresh(reached[place]);
    }
    for (int on = hub; on != source; on = before[on]) {
      reached[steps++] = on;
    }
    for (int from = source; steps > 0; from = reached[steps]) {
      holdings.handOver(from, reached[--steps]);
      refresh(from);
    }
    refresh(hub);
    return prices[source] > -SpokeRows.MOST_PRICE;
  }

  private void refresh(int hub) {
    potentials[hub] = prices[hub] + (holdings.excess[hub] < 0 ? 1 : 0);
  }
}
