package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.number.WholeDuals;
import java.util.Arrays;

/**
 * One run of MODI towards the exact optimum, on the first objective on which any arc gains. The
 * arcs' exact slopes are its costs, magnified and rounded against the move. So whatever MODI gains
 * is a true gain, and the stages come to an end. Arcs that would spoil an earlier objective, or
 * lose far too much, are <i>barred</i>: they cost more than any cycle can save.
 */
final class Stage {
  /** How many times the largest gain a listed arc may lose, and still be offered. */
  private static final double NEAR = 4;

  /** The same for any arc, and still not be barred: in 32 bits, and in 64. */
  private static final double NARROW_HEADROOM = 8;

  private static final double WIDE_HEADROOM = 4096;

  /** Beyond these, gains are not known well enough as doubles, and only their signs count. */
  private static final double LEAST_GAIN = 1e-280;

  private static final double MOST_GAIN = 1e280;

  /** The work of one exact reduced cost, in cells of a scan. */
  static final int EXACT_COST = 16;

  Slope.Aim aim = Slope.Aim.NONE;
  double largestGain;

  private final Basis basis;
  private final Network network;
  private final TreePrices tree;
  private final Sieve sieve;
  private final Watch watch;
  private final Slope slope = new Slope();
  private final boolean[] isFull;

  /** Where the sieve could not keep all cells that come close, the stage has a matrix of them. */
  private final boolean hasMatrix;

  private final long limit;
  private final long barred;

  /** The integers in a cost of 1, and whether the slopes are likely to be whole in them. */
  private final double scale;

  private final boolean isWhole;

  Stage(Basis basis, TreePrices tree, Sieve sieve, Watch watch) {
    this.basis = basis;
    this.tree = tree;
    this.sieve = sieve;
    this.watch = watch;
    network = basis.network;
    isFull = new boolean[network.arcs.listed];
    for (int arc : basis.full) {
      isFull[arc] = true;
    }
    findAim();
    long cycle = network.layout.longestCycle();
    hasMatrix = !sieve.isComplete() && aim != Slope.Aim.TIER && ScaledCosts.storesCells(network);
    limit = (hasMatrix ? Scans.NO_LANE / 4 : 1L << 57) / cycle;
    barred = cycle * limit + 1;
    double finest = (double) limit / (hasMatrix ? NARROW_HEADROOM : WIDE_HEADROOM) / largestGain;
    double factor = tree.prices.money.factor();
    isWhole =
        tree.prices.money instanceof WholeDuals && factor <= finest && largestGain >= 1 / factor;
    scale = isWhole ? factor : finest;
  }

  Goal goal(Scans scans) {
    int nodes = network.layout.nodes;
    long[] cells = hasMatrix ? new long[0] : sieve.cells();
    long[] rootArc = new long[nodes];
    long[] chosen = Arrays.copyOf(cells, cells.length + nodes + isFull.length);
    int count = cells.length;
    for (int node = 0; node < nodes; node++) {
      rootArc[node] = cost(tree.ofRootArc(node, slope));
      if (!hasMatrix && basis.arc[node] != Arcs.NONE && !Arcs.isListed(basis.arc[node])) {
        chosen[count++] = basis.arc[node];
      }
    }
    for (int arc = 0; arc < isFull.length; arc++) {
      if (network.isUsable(arc) && (isFull[arc] || isNear(tree.ofArc(arc, 1, slope)))) {
        chosen[count++] = arc;
      }
    }
    SpokeArcs lists = new SpokeArcs(network, chosen, count, this::costOf);
    return new Goal(rootArc, this::costOf, lists, hasMatrix ? matrix(scans) : new int[0]);
  }

  private void findAim() {
    for (long cell : sieve.mayGain(tree) ? sieve.cells() : new long[0]) {
      watch.spend(EXACT_COST);
      note(tree.ofArc(cell, 1, slope));
    }
    for (int arc = 0; arc < isFull.length; arc++) {
      watch.spend(EXACT_COST);
      if (network.isUsable(arc)) {
        note(tree.ofArc(arc, isFull[arc] ? -1 : 1, slope));
      }
    }
    for (int node = 0; node < network.layout.nodes; node++) {
      if (node != network.layout.root && !network.isSpent(node)) {
        note(tree.ofRootArc(node, slope));
      }
    }
  }

  private void note(Slope arc) {
    Slope.Aim gained = arc.gainsOn();
    if (gained != Slope.Aim.NONE) {
      aim = gained.compareTo(aim) < 0 ? gained : aim;
      largestGain = Math.max(largestGain, Math.abs(arc.money));
    }
  }

  private int[] matrix(Scans scans) {
    Layout layout = network.layout;
    int[] cells = new int[layout.hubs * layout.spokes + Scans.PADDING];
    Arrays.fill(cells, Scans.NO_LANE);
    CloseCells close = new CloseCells(network, scans, tree.prices, NARROW_HEADROOM * largestGain);
    for (int sender = 0; sender < network.places.senders; sender++) {
      watch.spend(network.places.receivers);
      close.visitRow(
          sender,
          (from, to, least, gainsTier) -> {
            long cost = cost(tree.ofArc(Arcs.cell(from, to), 1, slope));
            cells[layout.cellOf(from, to)] = cost == barred ? Scans.NO_LANE : (int) cost;
          });
    }
    return cells;
  }

  private boolean isNear(Slope arc) {
    return aim == Slope.Aim.TIER || (arc.tier == 0 && arc.money <= NEAR * largestGain);
  }

  private long costOf(long arc) {
    int direction = Arcs.isListed(arc) && isFull[(int) arc] ? -1 : 1;
    return direction * cost(tree.ofArc(arc, direction, slope));
  }

  private long cost(Slope arc) {
    watch.spend(EXACT_COST);
    if (aim == Slope.Aim.TIER) {
      return arc.tier * barred + Math.max(-limit, Math.min(limit, magnified(arc.money)));
    }
    if (arc.tier > 0 || (aim == Slope.Aim.MOVED && arc.money > 0)) {
      return barred;
    }
    long cost = aim == Slope.Aim.MOVED ? arc.moved : magnified(arc.money);
    return cost > limit ? barred : Math.max(-limit, cost);
  }

  private long magnified(double money) {
    if (money == 0) {
      return 0;
    }
    if (largestGain < LEAST_GAIN || largestGain > MOST_GAIN) {
      return money < 0 ? -1 : Long.MAX_VALUE;
    }
    double scaled = money * scale;
    if (isWhole && Decimals.isWhole(scaled)) {
      return (long) Math.rint(scaled);
    }
    long cost = (long) Math.ceil(scaled + 2 * Duals.ACCURACY * Math.abs(scaled));
    return money > 0 ? Math.max(1, cost) : cost;
  }
}
