package io.waybill.solver.internal.simplex;

import static io.waybill.solver.internal.kernel.Minima.STRIP;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.CostRange;
import io.waybill.solver.internal.network.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Looks for arcs that could enter, a strip of bundles at a time. Each spoke has the bundle of its
 * index, and a hub's root arc is in the bundle of its number. A bundle offers its best arc of each
 * kind: cell of the matrix, empty arc of a list, full arc and root arc.
 */
final class Offers {
  /** Stands for the arc of a matrix cell until it enters. */
  private static final long IN_MATRIX = -2;

  final int bundles;

  /** Whether no price can grow too large to price with. */
  final boolean isSafe;

  /** What a strip takes, in cells or their like. */
  final long work;

  private final Layout layout;
  private final Potentials potentials;
  private final long[] rootArc;
  private final FullArcs full;
  private final boolean hasCapacities;
  private final @Nullable BestCells cells;
  private final Goal goal;
  private final @Nullable SpokeArcs lists;

  Offers(Goal goal, Potentials potentials, @Nullable BestCells cells) {
    this.potentials = potentials;
    this.cells = cells;
    Arcs arcs = potentials.tree.basis.network.arcs;
    layout = potentials.tree.layout;
    this.goal = goal;
    isSafe = goal.range != CostRange.BOLD;
    lists = goal.lists;
    rootArc = goal.rootArc;
    full = potentials.tree.full;
    hasCapacities = arcs.hasCapacities;
    bundles = lists == null ? layout.spokes : lists.bundles();
    int listed = lists == null ? arcs.listed : lists.arc.length;
    work = STRIP * (8L + (cells == null ? 0 : layout.hubs) + listed / bundles);
  }

  /** Tells whether every survey looks at all arcs of its bundles, even if not asked to. */
  boolean isExhaustive() {
    return cells == null || !cells.usesSamples;
  }

  /** Offers a strip's arcs. Unless the survey is exhaustive, it may miss cells of the matrix. */
  void offerArcs(int strip, boolean exhaustive, Candidates candidates) {
    int first = strip * STRIP;
    int end = Math.min(first + STRIP, layout.spokes);
    if (cells != null && first < end) {
      cells.find(first, exhaustive);
      offerCells(cells.found, first, end, candidates);
    }
    for (int spoke = first; hasCapacities && spoke < end; spoke++) {
      offerFullArc(spoke, candidates);
    }
    for (int bundle = first; lists != null && bundle < Math.min(first + STRIP, bundles); bundle++) {
      offerEmptyArc(lists, bundle, candidates);
    }
  }

  /** Offers a strip's root arcs. Few can enter, so here a branch pays. */
  void offerRootArcs(int strip, Candidates candidates) {
    int first = strip * STRIP;
    int root = layout.root;
    candidates.expect(2 * STRIP);
    for (int index = first; index < Math.min(first + STRIP, layout.spokes); index++) {
      int spoke = layout.ofSpoke(index);
      long reduced = potentials.reduced(rootArc[spoke], root, potentials.base(spoke));
      if (reduced < 0) {
        candidates.add(reduced, spoke, root, Arcs.NONE, rootArc[spoke]);
      }
    }
    for (int hub = first; hub < Math.min(first + STRIP, layout.hubs); hub++) {
      long reduced = potentials.reduced(rootArc[hub], hub, potentials.get(root));
      if (reduced < 0) {
        candidates.add(reduced, root, hub, Arcs.NONE, rootArc[hub]);
      }
    }
  }

  /** Fills in a candidate's arc. Returns false if its pair has come to show another one. */
  boolean identify(Candidate candidate) {
    if (candidate.arc != IN_MATRIX) {
      return true;
    }
    candidate.arc = goal.arcAt(candidate.hub, layout.indexOf(candidate.spoke), candidate.cost);
    return candidate.arc != Arcs.NONE;
  }

  private void offerCells(Minima.Found best, int first, int end, Candidates candidates) {
    candidates.expect(STRIP);
    for (int member = 0; member < end - first; member++) {
      int spoke = layout.ofSpoke(first + member);
      int hub = best.hub[member];
      long net = best.net[member];
      candidates.add(
          net + potentials.base(spoke), spoke, hub, IN_MATRIX, net + potentials.get(hub));
    }
  }

  private void offerFullArc(int index, Candidates candidates) {
    int spoke = layout.ofSpoke(index);
    long base = potentials.base(spoke);
    long most = 0;
    int best = 0;
    for (int place = full.start(index); place < full.end(index); place++) {
      long excess = most - potentials.reduced(full.cost[place], full.hub[place], base);
      long wins = excess >> 63;
      most -= excess & wins;
      best += (place - best) & (int) wins;
    }
    candidates.expect(1);
    candidates.add(-most, spoke, full.hub[best], full.arc[best], full.cost[best]);
  }

  private void offerEmptyArc(SpokeArcs arcs, int bundle, Candidates candidates) {
    int spoke = layout.ofSpoke(arcs.spoke[bundle]);
    long base = potentials.base(spoke);
    long least = 0;
    int best = 0;
    for (int place = arcs.start[bundle]; place < arcs.end[bundle]; place++) {
      long reduced = potentials.reduced(arcs.cost[place], arcs.hub[place], base);
      if (reduced < least && !full.contains(arcs.arc[place])) {
        least = reduced;
        best = place;
      }
    }
    candidates.expect(1);
    candidates.add(least, spoke, arcs.hub[best], arcs.arc[best], arcs.cost[best]);
  }
}
