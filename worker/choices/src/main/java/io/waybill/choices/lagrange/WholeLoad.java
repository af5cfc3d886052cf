package io.waybill.choices.lagrange;

import java.util.Arrays;

/**
 * The 0-1 knapsack, by dynamic programming over a core that grows from the critical item outwards,
 * as in Pisinger's minimal algorithm. For one thread.
 */
final class WholeLoad {
  private static final int MOST_STATES = 400;

  /** The low bits of an entry of the core, which hold its item. */
  private static final long PLACE = (1 << 24) - 1;

  /** Loads that no other beats in both room and gain, the one with the most room left first. */
  private static final class States {
    final long[] left = new long[2 * MOST_STATES];
    final double[] loss = new double[left.length];

    /** A bit for each item of the core that is flipped. */
    final long[] flips = new long[left.length];

    int size;
  }

  private States states = new States();
  private States next = new States();
  private long[] core = new long[0];
  private double least;
  private long leastFlips;

  /**
   * Turns a knapsack's continuous load into the best of whole items, and returns how much less that
   * gains. Where the search grows too large the load stays, and the loss is one from below.
   */
  double round(Knapsack sack, long room) {
    double price = sack.price;
    if (price == 0) {
      return 0;
    }
    long left = room;
    for (int place = 0; place < sack.count; place++) {
      left -= sack.gain[sack.items[place]] > price ? sack.weight[sack.items[place]] : 0;
    }
    least = price * (double) left;
    leastFlips = 0;
    states.size = 1;
    states.left[0] = left;
    states.loss[0] = least;
    states.flips[0] = 0;
    int size = sortCore(sack);
    int turn = 0;
    for (; turn < size && states.size > 0; turn++) {
      if (turn == Long.SIZE || states.size > MOST_STATES) {
        return leastPossible(price, margin(turn));
      }
      int at = (int) (core[turn] & PLACE);
      long freed = sack.gain[at] > price ? sack.weight[at] : -sack.weight[at];
      flip(
          turn,
          freed,
          (double) freed * sack.gain[at],
          price,
          turn + 1 < size ? margin(turn + 1) : price);
    }
    load(sack);
    return least;
  }

  /** Lists the items whose flip costs less than the loss so far, by their gain's distance. */
  private int sortCore(Knapsack sack) {
    core = core.length < sack.size ? new long[sack.gain.length] : core;
    int size = 0;
    for (int at = 0; at < sack.size; at++) {
      double margin = Math.abs(sack.gain[at] - sack.price);
      if (margin * (double) sack.weight[at] < least && sack.gain[at] > 0) {
        core[size++] = (Double.doubleToRawLongBits(margin) & ~PLACE) | at;
      }
    }
    Arrays.sort(core, 0, size);
    return size;
  }

  /** No item from this turn on has a gain nearer to the price. */
  private double margin(int turn) {
    return Double.longBitsToDouble(core[turn] & ~PLACE);
  }

  /** Merges the states with their copies in which one more item is flipped. */
  private void flip(int turn, long freed, double lost, double price, double margin) {
    next.size = 0;
    double beaten = Double.POSITIVE_INFINITY;
    for (int kept = 0, flipped = 0; kept < states.size || flipped < states.size; ) {
      boolean flips =
          kept == states.size
              || (flipped < states.size && states.left[flipped] + freed > states.left[kept]);
      int from = flips ? flipped++ : kept++;
      long left = states.left[from] + (flips ? freed : 0);
      double loss = states.loss[from] + (flips ? lost : 0);
      if (loss < beaten) {
        beaten = loss;
        long bits = states.flips[from] | (flips ? 1L << turn : 0);
        if (left >= 0 && loss < least) {
          least = loss;
          leastFlips = bits;
        }
        if (bound(left, loss, price, margin) < least) {
          next.left[next.size] = left;
          next.loss[next.size] = loss;
          next.flips[next.size++] = bits;
        }
      }
    }
    States old = states;
    states = next;
    next = old;
  }

  /** Later items fill room at no more than the price less the margin, and free it at no less. */
  private static double bound(long left, double loss, double price, double margin) {
    return loss - (double) left * (left >= 0 ? Math.max(0, price - margin) : price + margin);
  }

  private double leastPossible(double price, double margin) {
    double bound = least;
    for (int at = 0; at < states.size; at++) {
      bound = Math.min(bound, bound(states.left[at], states.loss[at], price, margin));
    }
    return bound;
  }

  private void load(Knapsack sack) {
    for (int at = 0; at < sack.size; at++) {
      sack.items[at] = sack.gain[at] > sack.price ? 1 : 0;
    }
    for (long bits = leastFlips; bits != 0; bits &= bits - 1) {
      sack.items[(int) (core[Long.numberOfTrailingZeros(bits)] & PLACE)] ^= 1;
    }
    sack.count = 0;
    for (int at = 0; at < sack.size; at++) {
      if (sack.items[at] == 1) {
        sack.taken[sack.count] = (double) sack.weight[at];
        sack.items[sack.count++] = at;
      }
    }
  }
}
