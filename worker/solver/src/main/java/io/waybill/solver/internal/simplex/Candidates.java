package io.waybill.solver.internal.simplex;

import java.util.Arrays;

/** The candidates of one round, to be ranked by their gains. */
final class Candidates {
  /** A float's bits above these give four grades to each power of two. */
  private static final int FINE_BITS = 21;

  private static final int GRADE_OF_ONE = Float.floatToRawIntBits(1) >> FINE_BITS;
  private static final int GRADES = 4 * Long.SIZE;

  private Candidate[] candidates = {};
  private int[] grades = {};
  private int[] ranking = {};
  private final int[] nextRank = new int[GRADES];
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  /** Makes room for as many more candidates. */
  void expect(int more) {
    int known = candidates.length;
    if (size + more > known) {
      candidates = Arrays.copyOf(candidates, Math.max(size + more, known + known / 2));
      for (int index = known; index < candidates.length; index++) {
        candidates[index] = new Candidate();
      }
      grades = new int[candidates.length];
      ranking = new int[candidates.length];
    }
  }

  /** Adds an arc if its change is negative. That is a coin toss, so no branch asks. */
  void add(long change, int spoke, int hub, long itsArc, long cost) {
    Candidate arc = candidates[size];
    arc.spoke = spoke;
    arc.hub = hub;
    arc.arc = itsArc;
    arc.cost = cost;
    arc.change = change;
    size += (int) (change >>> 63);
  }

  /** Returns the candidate with this rank. */
  Candidate get(int rank) {
    return candidates[ranking[rank]];
  }

  /** Ranks the candidates from the largest gain down, to within a quarter, by a counting sort. */
  void rankRoughly() {
    int highest = 0;
    for (int index = 0; index < size; index++) {
      int grade =
          (Float.floatToRawIntBits((float) -candidates[index].change) >> FINE_BITS) - GRADE_OF_ONE;
      grades[index] = grade;
      nextRank[grade]++;
      highest = Math.max(highest, grade);
    }
    int lowest = highest + 1;
    for (int ranked = 0; ranked < size; ) {
      int count = nextRank[--lowest];
      nextRank[lowest] = ranked;
      ranked += count;
    }
    for (int index = 0; index < size; index++) {
      ranking[nextRank[grades[index]]++] = index;
    }
    Arrays.fill(nextRank, lowest, highest + 1, 0);
  }

  /** Keeps only the first of the candidates with the largest gain. */
  void keepBest() {
    if (size == 0) {
      return;
    }
    int best = 0;
    for (int index = 1; index < size; index++) {
      best = candidates[index].change < candidates[best].change ? index : best;
    }
    ranking[0] = best;
    size = 1;
  }
}
