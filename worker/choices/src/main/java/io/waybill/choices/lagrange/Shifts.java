package io.waybill.choices.lagrange;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Ways to change a site's load by moving orders: for each amount, the cheapest that is known. Each
 * is one way of two earlier tables, or a single move. Amounts that differ by a multiple of the
 * table's span, or by less than its grain, count as one, which keeps a table small.
 */
final class Shifts {
  private static final int SLOTS = 256;

  /** No move at all. */
  static final Shifts NONE = new Shifts(new long[1], new double[1], -1);

  final long[] amounts;
  final double[] costs;

  private final int move;
  private @Nullable Shifts first;
  private @Nullable Shifts second;

  /** By way, its way in the first table and in the second. */
  private int[] ofFirst = new int[0];

  private int[] ofSecond = new int[0];

  private Shifts(long[] amounts, double[] costs, int move) {
    this.amounts = amounts;
    this.costs = costs;
    this.move = move;
  }

  /** Returns the choice of making a move or not. */
  static Shifts of(int move, long amount, double cost) {
    return new Shifts(new long[] {0, amount}, new double[] {0, cost}, move);
  }

  /**
   * Returns the sums of these ways and others, but for those that cost more than a budget beyond
   * the cheapest. The first way is always that of no move.
   */
  Shifts plus(Shifts other, int grainBits, double budget) {
    double[] least = new double[SLOTS];
    int[] pairs = new int[SLOTS];
    double limit = least(costs) + least(other.costs) + budget;
    Arrays.fill(least, limit);
    for (int one = 0; one < costs.length; one++) {
      for (int two = 0; two < other.costs.length; two++) {
        int slot = (int) ((amounts[one] + other.amounts[two]) >> grainBits) & (SLOTS - 1);
        if (costs[one] + other.costs[two] < least[slot]) {
          least[slot] = costs[one] + other.costs[two];
          pairs[slot] = one << 16 | two;
        }
      }
    }
    int count = 1;
    for (int pair : pairs) {
      count += pair == 0 ? 0 : 1;
    }
    Shifts sums = combined(other, count);
    sums.costs[0] = costs[0] + other.costs[0];
    int way = 1;
    for (int slot = 0; slot < SLOTS; slot++) {
      if (pairs[slot] != 0) {
        sums.ofFirst[way] = pairs[slot] >> 16;
        sums.ofSecond[way] = pairs[slot] & 0xFFFF;
        sums.amounts[way] = amounts[sums.ofFirst[way]] + other.amounts[sums.ofSecond[way]];
        sums.costs[way++] = least[slot];
      }
    }
    return sums;
  }

  /**
   * Completes each of these ways into a site with the best of the site's other ways, and returns
   * them as ways out of it.
   *
   * @param free the site's room that is unused now
   * @param idle the cost of a step of room that stays unused, and {@code excess} of one too many
   */
  Shifts settle(Shifts others, long free, double idle, double excess) {
    Shifts settled = combined(others, costs.length);
    for (int way = 0; way < costs.length; way++) {
      double least = Double.POSITIVE_INFINITY;
      for (int other = 0; other < others.costs.length; other++) {
        long left = free - amounts[way] - others.amounts[other];
        double cost = others.costs[other] + (double) left * (left >= 0 ? idle : -excess);
        if (cost < least) {
          least = cost;
          settled.ofSecond[way] = other;
        }
      }
      settled.ofFirst[way] = way;
      settled.amounts[way] = -amounts[way];
      settled.costs[way] = costs[way] + least;
    }
    return settled;
  }

  /** Names the moves of a way. */
  void unfold(int way, IntConsumer moves) {
    if (first != null && second != null) {
      first.unfold(ofFirst[way], moves);
      second.unfold(ofSecond[way], moves);
    } else if (way == 1) {
      moves.accept(move);
    }
  }

  private Shifts combined(Shifts other, int count) {
    Shifts both = new Shifts(new long[count], new double[count], -1);
    both.first = this;
    both.second = other;
    both.ofFirst = new int[count];
    both.ofSecond = new int[count];
    return both;
  }

  private static double least(double[] costs) {
    double least = costs[0];
    for (double cost : costs) {
      least = cost < least ? cost : least;
    }
    return least;
  }
}
