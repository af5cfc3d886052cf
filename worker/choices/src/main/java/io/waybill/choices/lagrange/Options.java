package io.waybill.choices.lagrange;

import java.util.Arrays;

/** Each order's best few offers from the open sites, by their cost with the price of room. */
public final class Options {
  /** The most that an order has. */
  public static final int MOST = 5;

  /** By order. */
  public final int[] count;

  /** By order and then by rank. */
  public final int[] site;

  /** The cost of a step with the prices on supply and on room, likewise. */
  final double[] cost;

  /** By site, what a step of room is worth. */
  final double[] roomPrices;

  Options(Orders orders, byte[] states, Pricing prices, double[] roomPrices) {
    this.roomPrices = roomPrices;
    count = new int[orders.all.length];
    site = new int[count.length * MOST];
    cost = new double[site.length];
    for (int from = 0; from < orders.sites; from++) {
      Offers offers = orders.offers[from];
      for (int at = 0; states[from] != Node.CLOSED && at < offers.size; at++) {
        insert(offers.order[at], from, offers.cost[at] + roomPrices[from], prices);
      }
    }
  }

  /** Tells whether every order has one. */
  public boolean coverAll() {
    return Arrays.stream(count).allMatch(offers -> offers > 0);
  }

  private void insert(int order, int from, double floor, Pricing prices) {
    int first = order * MOST;
    double worst = count[order] < MOST ? Double.POSITIVE_INFINITY : cost[first + MOST - 1];
    double priced = floor < worst ? floor + prices.markup(from, order) : floor;
    if (priced < worst) {
      count[order] = Math.min(MOST, count[order] + 1);
      int at = first + count[order] - 1;
      for (; at > first && cost[at - 1] > priced; at--) {
        cost[at] = cost[at - 1];
        site[at] = site[at - 1];
      }
      cost[at] = priced;
      site[at] = from;
    }
  }
}
