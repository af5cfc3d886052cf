package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.CellMatrix;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * One run of MODI towards the exact optimum, on the first objective on which any arc gains. Its
 * costs are the arcs' exact reduced costs, as a {@link Magnifier} rounds them. So whatever MODI
 * gains is a true gain, and the stages come to an end.
 */
final class Stage {
  /** The work of one exact reduced cost, in cells of a scan. */
  static final int EXACT_COST = 16;

  /** How many times the largest gain a listed arc may lose, and still be offered. */
  private static final double NEAR = 4;

  ReducedCost.Aim aim = ReducedCost.Aim.NONE;
  double largestGain;

  private final Basis basis;
  private final Network network;
  private final TreePrices tree;
  private final Sieve sieve;
  private final Watch watch;
  private final ReducedCost reduced = new ReducedCost();
  private final boolean[] isFull;

  /** Finds the aim, which is none if the basis is optimal. */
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
  }

  /** Where the sieve could not keep all cells that come close, the goal has a matrix of them. */
  Goal goal(Scans scans) {
    boolean hasMatrix =
        !sieve.isComplete() && aim != ReducedCost.Aim.TIER && CellMatrix.suits(network);
    Magnifier magnifier =
        new Magnifier(
            aim, largestGain, tree.prices.money, network.layout.longestCycle(), hasMatrix);
    LongUnaryOperator costOf = arc -> direction(arc) * magnifier.cost(ofArc(arc));
    long[] rootArc = new long[network.layout.nodes];
    Arrays.setAll(rootArc, node -> magnifier.cost(ofRootArc(node)));
    long[] offered =
        LongStream.concat(hasMatrix ? LongStream.empty() : cells(), nearListedArcs()).toArray();
    SpokeArcs lists = new SpokeArcs(network, offered, offered.length, costOf);
    return new Goal(
        network, rootArc, costOf, lists, hasMatrix ? matrix(magnifier, scans) : new int[0]);
  }

  private void findAim() {
    for (long cell : sieve.mayGain(tree) ? sieve.cells() : new long[0]) {
      note(ofArc(cell));
    }
    for (int arc = 0; arc < isFull.length; arc++) {
      if (network.isUsable(arc)) {
        note(ofArc(arc));
      }
    }
    for (int node = 0; node < network.layout.nodes; node++) {
      if (node != network.layout.root && !network.isSpent(node)) {
        note(ofRootArc(node));
      }
    }
  }

  private void note(ReducedCost arc) {
    ReducedCost.Aim gained = arc.gainsOn();
    if (gained != ReducedCost.Aim.NONE) {
      aim = gained.compareTo(aim) < 0 ? gained : aim;
      largestGain = Math.max(largestGain, Math.abs(arc.money));
    }
  }

  /** Returns those of the sieve, and those of the tree, which may leave it and come back. */
  private LongStream cells() {
    LongStream inTree =
        Arrays.stream(basis.arc, 0, network.layout.nodes)
            .filter(arc -> arc != Arcs.NONE && !Arcs.isListed(arc));
    return LongStream.concat(Arrays.stream(sieve.cells()), inTree);
  }

  private LongStream nearListedArcs() {
    return LongStream.range(0, isFull.length)
        .filter(arc -> network.isUsable(arc) && (isFull[(int) arc] || isNear(ofArc(arc))));
  }

  private boolean isNear(ReducedCost arc) {
    return aim == ReducedCost.Aim.TIER || (arc.tier == 0 && arc.money <= NEAR * largestGain);
  }

  private int[] matrix(Magnifier magnifier, Scans scans) {
    int[] cells = new int[(int) network.layout.pairs() + Scans.PADDING];
    Arrays.fill(cells, Scans.NO_LANE);
    double slack = Magnifier.NARROW_HEADROOM * largestGain;
    CloseCells close = new CloseCells(network, scans, tree.prices, slack);
    for (int sender = 0; sender < network.places.senders; sender++) {
      watch.spend(network.places.receivers);
      close.visitRow(
          sender,
          (from, to, least, gainsTier) -> {
            long cost = magnifier.cost(ofArc(Arcs.cell(from, to)));
            cells[network.layout.cellOf(from, to)] =
                cost == magnifier.barred ? Scans.NO_LANE : (int) cost;
          });
    }
    return cells;
  }

  /** A full arc can only be emptied, and any other only filled. */
  private int direction(long arc) {
    return Arcs.isListed(arc) && isFull[(int) arc] ? -1 : 1;
  }

  private ReducedCost ofArc(long arc) {
    watch.spend(EXACT_COST);
    return tree.ofArc(arc, direction(arc), reduced);
  }

  private ReducedCost ofRootArc(int node) {
    watch.spend(EXACT_COST);
    return tree.ofRootArc(node, reduced);
  }
}
