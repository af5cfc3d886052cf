package io.waybill.choices.lagrange;

import java.util.Arrays;

/** Orders that one site can serve. */
final class Offers {
  int size;
  int[] order;

  /** That of a step, with no prices on supply. */
  double[] cost;

  /** How much of the order the site's lanes take. */
  long[] most;

  Offers(int expected) {
    order = new int[expected + 1];
    cost = new double[order.length];
    most = new long[order.length];
  }

  void add(int itsOrder, double itsCost, long itsMost) {
    if (size == order.length) {
      order = Arrays.copyOf(order, 2 * size);
      cost = Arrays.copyOf(cost, 2 * size);
      most = Arrays.copyOf(most, 2 * size);
    }
    order[size] = itsOrder;
    cost[size] = itsCost;
    most[size++] = itsMost;
  }
}
