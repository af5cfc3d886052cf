package io.waybill.choices.lagrange;

import org.jspecify.annotations.Nullable;

/**
 * One site's knapsack of orders. Most offers gain far less than the site's room is worth, so it
 * looks only at a short list: those that came within a margin of that at the anchor's prices. It
 * lists anew before prices have moved far enough for any other to matter. For one thread.
 */
final class Site {
  /** Its next price is first sought within this many swings of the last. */
  private static final int SWINGS = 3;

  /** What a step of its room was worth. */
  double price;

  /** The orders that it serves if it opens, and how much of each. */
  int count;

  int[] served = new int[0];
  double[] steps = new double[0];

  private final int number;
  private final long room;
  private final Offers all;

  /** The offers below their ceilings, from which it makes its list. */
  private final Offers near = new Offers(0);

  private final Offers list = new Offers(0);
  private final Knapsack sack;

  /** How far its price has moved in a step of late. */
  private double swing;

  /** The anchor that the list was made at, and the most that any other offer gained there. */
  private int listedAt = -1;

  private double threshold;

  /** The raise of the ceilings that the near offers were picked at. */
  private int pickedAt;

  /** The knapsack is shared with other sites. */
  Site(Orders orders, int number, Knapsack sack) {
    this.number = number;
    this.sack = sack;
    room = orders.room[number];
    all = orders.offers[number];
  }

  /** Forgets all but a guess of its price. */
  void expect(double guess) {
    price = Math.min(guess, Float.MAX_VALUE);
    swing = 0;
  }

  /** Returns the most that it can earn; with a way to round, by whole orders. */
  double earn(Pricing now, Anchor anchor, @Nullable WholeLoad whole) {
    if (listedAt != anchor.number) {
      relist(anchor, price - anchor.margin);
    }
    double gain = fill(now);
    // An offer that is left out may gain no more than the price; with whole orders, nothing at all.
    while (threshold + anchor.drift > (whole == null ? price : 0)) {
      relist(anchor, (whole == null ? price : 0) - anchor.margin);
      gain = fill(now);
    }
    gain -= whole == null ? 0 : whole.round(sack, room);
    count = sack.count;
    for (int place = 0; place < count; place++) {
      served[place] = list.order[sack.items[place]];
    }
    System.arraycopy(sack.taken, 0, steps, 0, count);
    return gain;
  }

  private void relist(Anchor anchor, double least) {

    listedAt = anchor.number;
    threshold = least;
    if (pickedAt != anchor.raises) {
      pickNear(anchor);
    }
    double[] prices = anchor.prices.values;
    double floor = least + anchor.prices.leastMarkup(number);
    int[] found = sack.items;
    int size = 0;
    for (int at = 0; at < near.size; at++) {
      found[size] = at;
      size += Knapsack.isBelow(floor, prices[near.order[at]] - near.cost[at]);
    }
    list.size = 0;
    for (int place = 0; place < size; place++) {
      int at = found[place];
      int order = near.order[at];
      if (prices[order] - near.cost[at] - anchor.prices.markup(number, order) > least) {
        list.add(order, near.cost[at], near.most[at]);
      }
    }
    if (served.length < list.size) {
      served = new int[list.order.length];
      steps = new double[served.length];
    }
  }

  private void pickNear(Anchor anchor) {
    pickedAt = anchor.raises;
    near.size = 0;
    for (int at = 0; at < all.size; at++) {
      if (all.cost[at] <= anchor.ceilings[all.order[at]]) {
        near.add(all.order[at], all.cost[at], all.most[at]);
      }
    }
  }

  private double fill(Pricing now) {

    now.gains(number, list, sack.gain);
    sack.weight = list.most;
    sack.size = list.size;
    double gain = sack.fill(room, price - SWINGS * swing, price + SWINGS * swing);
    swing += (Math.abs(sack.price - price) - swing) / 3;
    price = sack.price;
    return gain;
  }
}
