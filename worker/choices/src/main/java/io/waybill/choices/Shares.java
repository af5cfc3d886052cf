package io.waybill.choices;

/**
 * Divides some limits among the products, which take their turns in order. A product may have all
 * that the earlier ones have left and the later ones are not expected to need.
 */
final class Shares {
  /** Floating point's flows count as whole within this much of a step. */
  private static final double NOISE = 1e-4;

  private final int products;
  private final double[] expected;
  private final long[] taken;

  /** By limit, the later products' expected use, each rounded down and each rounded up. */
  private final long[] laterAtLeast;

  private final long[] laterAtMost;

  /** Takes the steps that each product is expected to use, by limit and then by product. */
  Shares(double[] expected, int products) {
    this.expected = expected;
    this.products = products;
    taken = new long[expected.length / products];
    laterAtLeast = new long[taken.length];
    laterAtMost = new long[taken.length];
    for (int at = 0; at < expected.length; at++) {
      laterAtLeast[at / products] += roundedDown(at);
      laterAtMost[at / products] += roundedUp(at);
    }
  }

  void beginTurn(int product) {
    for (int limit = 0; limit < taken.length; limit++) {
      laterAtLeast[limit] -= roundedDown(limit * products + product);
      laterAtMost[limit] -= roundedUp(limit * products + product);
    }
  }

  /** Returns the most that a product may use in its turn, of an upper bound. */
  long most(int limit, int product, long upper) {
    long left = upper - taken[limit];
    long own = Math.min(left, roundedDown(limit * products + product));
    return Math.max(0, Math.max(own, left - laterAtMost[limit]));
  }

  /** Returns the least that it must add, to a lower bound. */
  long least(int limit, long lower) {
    return Math.max(0, lower - taken[limit] - laterAtLeast[limit]);
  }

  void take(int limit, long steps) {
    taken[limit] += steps;
  }

  private long roundedDown(int at) {
    return (long) Math.floor(expected[at] + NOISE);
  }

  private long roundedUp(int at) {
    return (long) Math.ceil(expected[at] - NOISE);
  }
}
