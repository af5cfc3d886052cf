package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.model.Method;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The start that {@link Method#AUTO} takes where hubs are few beside the spokes, as in freight.
 *
 * <p>Given a price for each hub, every spoke goes to the hub where cost less price is least. Some
 * hubs then hold too much and others too little. Shortest paths among the hubs alone mend that, by
 * handing spokes from one to the next, and they lower the prices on their way so that every spoke
 * stays at a best hub. What results is optimal for the costs of the {@link SpokeRows}.
 *
 * <p>The better the first prices, the fewer paths it takes. So they come from a {@link CoarseCopy}
 * of the network, and its prices from a coarser one still.
 */
public final class Balancing {
  /**
   * The spokes in a lot of the finest coarse copy, and how many times as many each coarser one has.
   */
  private static final int FINEST = 2;

  private static final int COARSENING = 4;
  private static final int FEWEST_GROUPS = 50;

  /** Its two tables have a cell for each pair of hubs. */
  public static final int MOST_HUBS = 4095;

  /** MODI takes over after this much work for each cell, and one more for each hub. */
  private static final int MOST_WORK_PER_CELL = 60;

  private final Layout layout;
  private final Minima minima;

  private final SpokeRows rows;
  private final Holdings holdings;
  private final int[] prices;

  /** The prices, and one more where a hub holds too little, so that it wins a tie. */
  private final int[] potentials;

  private final HubPaths paths;
  private int @Nullable [] firstPrices;

  /** Prepares to start from a network, and from any that differ from it only in quantities. */
  public Balancing(Network network, ScaledCosts costs, Scans scans) {
    layout = network.layout;
    minima = scans.minima();
    rows = SpokeRows.of(network, costs, scans);
    holdings = new Holdings(network, rows, minima);
    prices = new int[layout.hubs + 1];
    potentials = new int[rows.width];
    paths = new HubPaths(holdings, minima, potentials);
    Arrays.fill(potentials, HubPaths.BARRED);
  }

  /** Tells whether this start is likely to beat the named ones. The sizes are measured. */
  public static boolean suits(Network network, ScaledCosts costs) {
    Layout layout = network.layout;
    if (layout.spokes < 100
        || layout.hubs > MOST_HUBS
        || network.arcs.hasCrowdedPair
        || Starts.sum(network.stock) + Starts.sum(network.need) >= 0x1p61) {
      return false;
    }
    if (!costs.holdsAllArcs()) {
      // On a square, the work grows with the cube of the side.
      return layout.hubs <= 1000 || layout.spokes >= 1.3 * layout.hubs;
    }
    // Capacities cost MODI many more pivots, and this start only a few more paths.
    long fewestSpokes =
        network.arcs.hasCapacities ? 3L * layout.hubs : Math.max(1500, 15L * layout.hubs);
    boolean rowsFit = (layout.hubs + 16L) * (layout.spokes + 1) < 1 << 30;
    return layout.spokes >= fewestSpokes
        && rowsFit
        && (!costs.matrix.isEmpty() || network.listsMostPairs());
  }

  /** Returns the plan. A later call begins at the prices that the first one ended with. */
  public Starts.FirstPlan run(Network network, Watch watch) {
    long budget =
        watch.work() + (MOST_WORK_PER_CELL + (long) layout.hubs) * rows.width * layout.spokes;
    if (firstPrices == null) {
      guessPrices(watch);
      for (int size = coarsest(); size >= FINEST && !watch.hasStopped(); size /= COARSENING) {
        improvePrices(network, size, watch, budget);
      }
    } else {
      System.arraycopy(firstPrices, 0, prices, 0, prices.length);
    }
    rebasePrices();
    long[] ofSpokes = network.ofSpokes();
    // Even if time is up: without this pass there would be no plan at all.
    Watch overtime = watch.overtime();
    begin(network.ofHubs(), ofSpokes, 1, 1, overtime);
    for (int spoke = 0; spoke < layout.spokes && !overtime.hasStopped(); spoke++) {
      holdings.place(spoke, ofSpokes[spoke], 1, potentials, overtime);
    }
    watch.stopsAfter(overtime.work());
    balance(watch, budget);
    boolean isBalanced = Arrays.stream(holdings.excess).allMatch(excess -> excess <= 0);
    firstPrices = firstPrices == null ? prices.clone() : firstPrices;
    Flow flow = new Flow(network);
    holdings.shipInto(flow);
    return new Starts.FirstPlan(
        Method.AUTO,
        watch.hasStopped() ? flow : ClosingOrder.ofDistinct(flow),
        tightArcs(watch),
        isBalanced);
  }

  private int coarsest() {
    int size = FINEST;
    while (layout.spokes / (size * COARSENING) >= Math.max(layout.hubs / 2, FEWEST_GROUPS)) {
      size *= COARSENING;
    }
    return size;
  }

  /** Each hub's cheapest arc of a few is a first price that leaves out what all its arcs cost. */
  private void guessPrices(Watch watch) {
    int[] cheapest = new int[rows.width];
    Arrays.fill(cheapest, SpokeRows.NO_ARC);
    for (int spoke = 0, stride = coarsest();
        spoke < layout.spokes && !watch.stopsAfter(rows.width);
        spoke += stride) {
      minima.lower(cheapest, 0, rows.cells, rows.row(spoke), rows.width, 0);
    }
    for (int hub = 0; hub < layout.hubs; hub++) {
      prices[hub] = cheapest[hub] == SpokeRows.NO_ARC ? 0 : cheapest[hub];
    }
    prices[layout.root] = 0;
  }

  private void rebasePrices() {
    int ofRoot = prices[layout.root];
    int most = SpokeRows.MOST_PRICE / 2;
    Arrays.setAll(prices, hub -> Math.max(-most, Math.min(most, prices[hub] - ofRoot)));
    System.arraycopy(prices, 0, potentials, 0, prices.length);
  }

  /** The root can take all spokes and the slack fill all hubs, with one lot to spare for both. */
  private void begin(long[] ofHubs, long[] ofSpokes, long lot, long grain, Watch watch) {
    long[] own = Arrays.copyOf(ofHubs, prices.length);
    own[layout.root] = Arrays.stream(ofSpokes).sum() + lot;
    holdings.clear(own, grain);
    IntStream.range(0, prices.length).forEach(this::refresh);
    holdings.place(rows.slack, Arrays.stream(ofHubs).sum() + lot, 1, potentials, watch);
  }

  /** Solves the coarse copy with lots of this size. */
  private void improvePrices(Network network, int size, Watch watch, long budget) {
    rebasePrices();
    int[] favourites = new int[layout.spokes];
    for (int spoke = 0; spoke < layout.spokes && !watch.stopsAfter(rows.width); spoke++) {
      favourites[spoke] = minima.alongLine(rows.cells, rows.row(spoke), rows.width, potentials);
    }
    CoarseCopy coarse = new CoarseCopy(network, size, favourites);
    begin(coarse.ofHubs, coarse.quantities, coarse.lot, coarse.grain, watch);
    for (int group = 0; group < coarse.groups && !watch.hasStopped(); group++) {
      int spoke = coarse.spokes[group];
      long quantity = coarse.quantities[group];
      holdings.place(
          spoke, quantity, (float) quantity / (float) network.ofSpokes()[spoke], potentials, watch);
    }
    balance(watch, budget);
  }

  private void balance(Watch watch, long budget) {
    boolean goesOn = true;
    while (goesOn && watch.work() < budget && !watch.hasStopped()) {
      goesOn = level(watch);
    }
  }

  /**
   * Finds the paths from the hubs that hold too much to all that hold too little. From the farthest
   * back, each hub then takes what it lacks from the one before it, as far as that goes at the
   * present cost. Returns false if nothing is left to do, or prices have grown too large to go on.
   */
  private boolean level(Watch watch) {
    paths.clear();
    int wanting = 0;
    for (int hub = 0; hub < prices.length; hub++) {
      if (holdings.excess[hub] > 0) {
        paths.addSource(hub, prices[hub]);
      }
      wanting += holdings.excess[hub] < 0 ? 1 : 0;
    }
    int sources = paths.count;
    int farthest = HubPaths.NONE;
    while (wanting > 0 && (farthest = paths.next(watch)) != HubPaths.NONE) {
      wanting -= holdings.excess[farthest] < 0 ? 1 : 0;
    }
    if (farthest == HubPaths.NONE) {
      return false;
    }
    int distance = paths.labels[farthest] - prices[farthest];
    int lowest = 0;
    for (int place = paths.count - 1; place >= 0; place--) {
      int hub = paths.reached[place];
      if (place >= sources) {
        holdings.handOver(paths.before(hub), hub, -holdings.excess[hub], watch);
      }
      prices[hub] = paths.labels[hub] - distance;
      lowest = Math.min(lowest, prices[hub]);
      refresh(hub);
    }
    return lowest > -SpokeRows.MOST_PRICE;
  }

  /**
   * Returns the arcs of the paths from the root, which fix the prices that the plan leaves open.
   */
  private long[] tightArcs(Watch watch) {
    LongStream.Builder arcs = LongStream.builder();
    IntStream.range(0, prices.length).forEach(this::refresh);
    paths.clear();
    paths.addSource(layout.root, prices[layout.root]);
    for (int hub = paths.next(watch); hub != HubPaths.NONE; hub = paths.next(watch)) {
      arcs.add(holdings.emptyArcOfHandover(paths.before(hub), hub, watch));
    }
    return arcs.build().filter(arc -> arc != Arcs.NONE).toArray();
  }

  private void refresh(int hub) {
    potentials[hub] = prices[hub] + (holdings.excess[hub] < 0 ? 1 : 0);
  }
}
