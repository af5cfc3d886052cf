package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Watch;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the entering arcs, in <i>rounds</i>. A round surveys many spokes, ranks their candidates
 * by gain, and takes each in turn unless the pivots before it have lessened its gain. So the
 * largest gains come first, as in the textbook, but one survey serves dozens of pivots. The arcs
 * that keep their gain also tend to have short cycles.
 */
final class Pricing {
  /** A round is poor if its survey took more work than this for each pivot. */
  private static final int POOR_WORK_PER_PIVOT = 3_000;

  private final Offers offers;
  private final Potentials potentials;
  private final Watch watch;
  private final boolean textbook;
  private final Sweep sweep;
  private final Candidates candidates = new Candidates();
  private boolean pricesRootArcs;
  private int nextStrip;
  private int nextRank;
  private int taken;

  /** The textbook's rounds survey every arc, and take only the best. */
  Pricing(Offers offers, Potentials potentials, Watch watch, boolean textbook) {
    this.offers = offers;
    this.potentials = potentials;
    this.watch = watch;
    this.textbook = textbook;
    sweep = new Sweep(offers.bundles, potentials.hubs);
    // While nothing is left over, root arcs can only shift prices. They wait until lanes run short.
    pricesRootArcs = potentials.tree.hasFlowAtRoot();
  }

  /** Returns the arc to enter, unless there is none or the watch has called a stop. */
  @Nullable Candidate choose() {
    return choose(false);
  }

  /** The same, but also gives up after a poor round, if one comes. */
  @Nullable Candidate chooseEasily() {
    return choose(true);
  }

  private @Nullable Candidate choose(boolean givesUp) {
    Candidate arc = takeNext();
    if (arc == null) {
      boolean wasPoor =
          taken > 0 && sweep.length() * offers.work > (long) POOR_WORK_PER_PIVOT * taken;
      endRound();
      if (givesUp && wasPoor) {
        return null;
      }
      beginRound();
      arc = takeNext();
    }
    return watch.stopsAfter(potentials.hubs) ? null : arc;
  }

  private void endRound() {
    sweep.adapt(candidates.size(), taken);
    candidates.clear();
    nextRank = 0;
    taken = 0;
  }

  /** Ends without a candidate only if no arc can enter, prices are too large or time is up. */
  private void beginRound() {
    potentials.zeroRoot();
    if (!offers.isSafe && !potentials.areModest()) {
      return;
    }
    int length = textbook ? sweep.strips : sweep.length();
    for (int left = sweep.strips; left > 0 && candidates.size() == 0; left -= length) {
      int first = nextStrip;
      int count = Math.min(left, length);
      survey(first, count, textbook);
      if (candidates.size() == 0 && !(pricesRootArcs && offers.isExhaustive())) {
        pricesRootArcs = true;
        survey(first, count, true);
      }
    }
    if (textbook) {
      candidates.keepBest();
    } else {
      candidates.rankRoughly();
    }
  }

  private void survey(int first, int count, boolean exhaustive) {
    int strip = first;
    for (int done = 0; done < count && !watch.stopsAfter(offers.work); done++) {
      offers.offerArcs(strip, exhaustive, candidates);
      if (pricesRootArcs) {
        offers.offerRootArcs(strip, candidates);
      }
      strip = sweep.after(strip);
    }
    nextStrip = strip;
  }

  private @Nullable Candidate takeNext() {
    for (int rank = nextRank; rank < candidates.size(); rank++) {
      Candidate arc = candidates.get(rank);
      long reduced = potentials.reduced(arc.cost, arc.hub, potentials.base(arc.spoke));
      long change = potentials.tree.full.contains(arc.arc) ? -reduced : reduced;
      if (change <= arc.change && offers.identify(arc)) {
        arc.change = change;
        nextRank = rank + 1;
        taken++;
        return arc;
      }
    }
    nextRank = candidates.size();
    return null;
  }
}
