package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Duals;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Takes any basis to the exact optimum, over all arcs and all objectives. This mends what rounded
 * costs left, finds the cells of a tariff that pay, and breaks ties towards the previous plan.
 *
 * <p>A <i>stage</i> prices the tree exactly, and takes the first objective on which any arc gains.
 * MODI then runs on the arcs that gain or come close. Their reduced costs are its costs, magnified
 * and rounded against the move. So whatever MODI gains is a true gain, and the stages come to an
 * end. Arcs that would spoil an earlier objective cost more than any cycle can save.
 */
public final class Refinement {
  /** How many times the largest gain an arc may lose, and still be offered. */
  private static final double NEAR = 4;

  /** The same, and still not be barred. */
  private static final double HEADROOM = 4096;

  /** Beyond these, gains are not known well enough as doubles, and only their signs count. */
  private static final double LEAST_GAIN = 1e-280;

  private static final double MOST_GAIN = 1e280;

  private final Basis basis;
  private final Network network;
  private final Scans scans;
  private final Watch watch;
  private final Sieve sieve;
  private final long limit;
  private final long barred;
  private final Slope slope = new Slope();

  private final boolean[] isFull;
  private Slope.Aim aim = Slope.Aim.NONE;
  private double largestGain;

  /** Takes a basis that has no loose arcs, and will change it. */
  public Refinement(Basis basis, Scans scans, Watch watch) {
    this.basis = basis;
    this.scans = scans;
    this.watch = watch;
    network = basis.network;
    sieve = new Sieve(network, scans);
    limit = (1L << 57) / network.layout.longestCycle();
    barred = network.layout.longestCycle() * limit + 1;
    isFull = new boolean[network.arcs.listed];
  }

  /**
   * Returns the optimum's prices, or null if the watch calls a stop first.
   *
   * @param places those in which most costs are whole
   */
  public @Nullable NodePrices run(int places) {
    while (!watch.hasStopped()) {
      TreePrices tree = new TreePrices(basis, places);
      long[] cells = sieve.sift(tree, aim == Slope.Aim.NONE ? 0 : largestGain, watch);
      findAim(tree, cells);
      if (aim == Slope.Aim.NONE && !watch.hasStopped()) {
        return tree.prices;
      }
      if (!watch.stopsAfter(100L * network.layout.nodes)) {
        new Modi(basis, goal(tree, cells), scans, Subtrees.fastest(scans, basis))
            .improve(watch, false);
      }
    }
    return null;
  }

  private void findAim(TreePrices tree, long[] cells) {
    aim = Slope.Aim.NONE;
    largestGain = 0;
    Arrays.fill(isFull, false);
    for (int arc : basis.full) {
      isFull[arc] = true;
    }
    for (long cell : cells) {
      note(tree.ofArc(cell, 1, slope));
    }
    for (int arc = 0; arc < isFull.length && !watch.stopsAfter(16); arc++) {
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

  private Goal goal(TreePrices tree, long[] cells) {
    int nodes = network.layout.nodes;
    long[] rootArc = new long[nodes];
    long[] chosen = Arrays.copyOf(cells, cells.length + nodes + isFull.length);
    int count = cells.length;
    for (int node = 0; node < nodes; node++) {
      rootArc[node] = cost(tree.ofRootArc(node, slope));
      if (basis.arc[node] != Arcs.NONE && !Arcs.isListed(basis.arc[node])) {
        chosen[count++] = basis.arc[node];
      }
    }
    for (int arc = 0; arc < isFull.length; arc++) {
      if (network.isUsable(arc) && (isFull[arc] || isNear(tree.ofArc(arc, 1, slope)))) {
        chosen[count++] = arc;
      }
    }
    LongUnaryOperator costOf =
        arc -> {
          int direction = Arcs.isListed(arc) && isFull[(int) arc] ? -1 : 1;
          return direction * cost(tree.ofArc(arc, direction, slope));
        };
    return new Goal(rootArc, costOf, new SpokeArcs(network, chosen, count, costOf));
  }

  private boolean isNear(Slope arc) {
    return aim == Slope.Aim.TIER || (arc.tier == 0 && arc.money <= NEAR * largestGain);
  }

  private long cost(Slope arc) {
    if (aim == Slope.Aim.TIER) {
      return arc.tier * barred + Math.max(-limit, Math.min(limit, magnified(arc.money)));
    }
    if (arc.tier > 0 || (aim == Slope.Aim.MOVED && arc.money > 0)) {
      return barred;
    }
    long cost = aim == Slope.Aim.MOVED ? arc.moved : magnified(arc.money);
    return cost > limit ? barred : cost;
  }

  private long magnified(double money) {
    if (money == 0) {
      return 0;
    }
    if (largestGain < LEAST_GAIN || largestGain > MOST_GAIN) {
      return money < 0 ? -1 : Long.MAX_VALUE;
    }
    double against = money + 2 * Duals.ACCURACY * Math.abs(money);
    long cost = (long) Math.ceil(against / largestGain * ((double) limit / HEADROOM));
    return money > 0 ? Math.max(1, cost) : cost;
  }
}
