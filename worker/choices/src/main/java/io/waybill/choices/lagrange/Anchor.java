package io.waybill.choices.lagrange;

import java.util.Arrays;

/** The prices at which the sites last made their short lists. */
final class Anchor {
  /** The margin adapts so that lists last about this many steps. */
  private static final int LIFE = 10;

  /** The share of the margin that the drift may take up. */
  private static final double MOST_DRIFT = 0.7;

  final Pricing prices;

  /**
   * By order, more than its price and the margin have come to at any anchor. An offer that costs
   * more than that is on no short list.
   */
  final double[] ceilings;

  /** Counts how often those were raised. */
  int raises;

  /** Counts the anchors so far. */
  int number;

  /** How much less than a site's price an offer may gain, and still be listed. */
  double margin;

  /** The most by which any offer now gains more than at these prices. It is below the margin. */
  double drift;

  private final int orders;
  private final double headroom;
  private int age;

  Anchor(Orders orders) {
    prices = new Pricing(orders);
    this.orders = orders.all.length;
    headroom = orders.priceScale / 2;
    ceilings = new double[this.orders];
    Arrays.fill(ceilings, Double.NEGATIVE_INFINITY);
  }

  void moveTo(Pricing now, byte[] states) {
    prices.set(now.values, states);
    number++;
    drift = 0;
    age = 0;
    boolean hasPassed = false;
    for (int at = 0; at < orders; at++) {
      hasPassed |= now.values[at] + margin > ceilings[at];
    }
    for (int at = 0; hasPassed && at < orders; at++) {
      ceilings[at] = Math.max(ceilings[at], now.values[at] + margin + headroom);
    }
    raises += hasPassed ? 1 : 0;
  }

  /** Measures the drift, and moves to the new prices if it is too large. */
  void follow(Pricing now, byte[] states) {
    double rise = 0;
    for (int at = 0; at < orders; at++) {
      double more = now.values[at] - prices.values[at];
      rise = more > rise ? more : rise;
    }
    double fall = 0;
    for (int at = 0; at < now.markups.length; at++) {
      double less = prices.markups[at] - now.markups[at];
      fall = less > fall ? less : fall;
    }
    drift = rise + fall;
    age++;
    if (drift > MOST_DRIFT * margin || age > 4 * LIFE) {
      double ideal = drift * LIFE / age / MOST_DRIFT;
      margin = Math.min(margin == 0 ? drift : 4 * margin, (margin + ideal) / 2);
      moveTo(now, states);
    }
  }
}
