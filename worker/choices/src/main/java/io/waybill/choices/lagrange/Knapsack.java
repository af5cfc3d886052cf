package io.waybill.choices.lagrange;

/**
 * Items with a weight and a gain for each unit of it, and the best continuous load of them. By
 * duality that gains {@code price × room + Σ weight × max(0, gain − price)}, at the price of the
 * item at which the room runs out. Reused for one load after another, by one thread.
 */
final class Knapsack {
  int size;
  long[] weight;
  final double[] gain;

  /** The gain of the item at which the room runs out, or 0 if it does not. */
  double price;

  /** The items that the load has, and how much of each. */
  int count;

  final int[] items;
  final double[] taken;

  /** The items that are not yet decided. */
  private final int[] band;

  Knapsack(int most) {
    weight = new long[most];
    gain = new double[most];
    items = new int[most + 1];
    taken = new double[most];
    band = new int[most + 1];
  }

  /**
   * Finds the best load, and returns its gain. It is quickest if the price lies between two
   * guesses.
   */
  double fill(long room, double low, double high) {
    double floor = Math.max(0, low);
    int sure = 0;
    int open = 0;
    // Branches here would be taken by chance, so the tests are masks.
    for (int at = 0; at < size; at++) {
      int isHigh = isBelow(high, gain[at]);
      items[sure] = at;
      band[open] = at;
      sure += isHigh;
      open += isBelow(floor, gain[at]) - isHigh;
    }
    long left = room - weigh(items, 0, sure);
    if (left < 0) {
      return fill(room, high, Double.POSITIVE_INFINITY);
    }
    if (floor > 0 && weigh(band, 0, open) <= left) {
      return fill(room, 0, floor);
    }
    count = sure;
    select(open, left);
    double sum = price * (double) room;
    for (int place = 0; place < count; place++) {
      sum += (double) weight[items[place]] * (gain[items[place]] - price);
    }
    return sum;
  }

  /**
   * Adds the best of the band to the load, by weighted quickselect. Tied items share what is left.
   */
  private void select(int length, long room) {
    long left = room;
    int tied = 0;
    price = 0;
    for (int open = length; open > 0; open = tied == 0 ? open : 0) {
      double pivot = gain[band[open / 2]];
      int above = append(open, pivot);
      long over = weigh(items, count, above);
      int below = 0;
      long level = 0;
      double side = over > left ? -1 : 1;
      for (int place = 0; place < open; place++) {
        int at = band[place];
        if (gain[at] == pivot && side > 0) {
          items[above + tied++] = at;
          level += weight[at];
        }
        band[below] = at;
        below += isBelow(side * gain[at], side * pivot);
      }
      open = below;
      if (side > 0) {
        count = above + tied;
        left -= over + level;
        price = left < 0 ? pivot : 0;
        tied = left < 0 ? tied : 0;
      }
    }
    for (int place = 0; place < count; place++) {
      taken[place] = (double) weight[items[place]];
    }
    double share = tied == 0 ? 1 : 1 + (double) left / (double) weigh(items, count - tied, count);
    for (int place = count - tied; place < count; place++) {
      taken[place] *= share;
    }
  }

  /** Writes the band's items above a pivot behind the load, and returns where they end. */
  private int append(int open, double pivot) {
    int end = count;
    for (int place = 0; place < open; place++) {
      items[end] = band[place];
      end += isBelow(pivot, gain[band[place]]);
    }
    return end;
  }

  private long weigh(int[] some, int from, int to) {
    long sum = 0;
    for (int place = from; place < to; place++) {
      sum += weight[some[place]];
    }
    return sum;
  }

  /** Returns 1 if a number is below another, and else 0. */
  static int isBelow(double one, double other) {
    return (int) (Double.doubleToRawLongBits(one - other + 0.0) >>> 63);
  }
}
