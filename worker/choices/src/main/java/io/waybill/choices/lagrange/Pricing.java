package io.waybill.choices.lagrange;

import io.waybill.choices.lagrange.Orders.Order;

/** The prices of the orders and then of the origins' limits, and what those add to goods. */
final class Pricing {
  final double[] values;

  /** By site and then by product: what they add, and the origin and product that it draws on. */
  final double[] markups;

  final int[] sources;

  private final Orders orders;
  private final int products;
  private final boolean dependsOnMix;

  Pricing(Orders orders) {
    this.orders = orders;
    products = orders.design.products;
    dependsOnMix = products > 1 && !orders.supplies.limits.isEmpty();
    values = new double[orders.all.length + orders.supplies.limits.size()];
    markups = new double[orders.sites * products];
    sources = new int[markups.length];
  }

  void set(double[] prices, byte[] states) {
    System.arraycopy(prices, 0, values, 0, values.length);
    orders.supplies.markUp(values, orders.all.length, states, markups, sources);
  }

  /** Returns what they add to the cost of a step of an order from a site. */
  double markup(int site, int order) {
    return dependsOnMix ? mixed(site, orders.all[order]) : markups[site * products];
  }

  /** Writes what a step of each of a site's offers gains. */
  void gains(int site, Offers offers, double[] gains) {
    double common = dependsOnMix ? 0 : markups[site * products];
    for (int at = 0; at < offers.size; at++) {
      gains[at] = values[offers.order[at]] - offers.cost[at] - common;
    }
    for (int at = 0; dependsOnMix && at < offers.size; at++) {
      gains[at] -= mixed(site, orders.all[offers.order[at]]);
    }
  }

  double leastMarkup(int site) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = site * products; at < (site + 1) * products; at++) {
      least = Math.min(least, markups[at]);
    }
    return least;
  }

  private double mixed(int site, Order order) {
    double markup = 0;
    for (int part = 0; part < order.products().length; part++) {
      markup += order.shares()[part] * markups[site * products + order.products()[part]];
    }
    return markup;
  }
}
