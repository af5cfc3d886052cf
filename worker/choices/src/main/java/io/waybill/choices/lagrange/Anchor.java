package io.waybill.choices.lagrange;

/** The prices at which the sites last made their short lists. */
final class Anchor {
  /** The margin adapts so that lists last about this many steps. */
  private static final int LIFE = 10;

  /** The share of the margin that the drift may take up. */
  private static final double MOST_DRIFT = 0.7;

  final Pricing prices;

  /** Counts the anchors so far. */
  int number;

  /** How much less than a site's price an offer may gain, and still be listed. */
  double margin;

  /** The most by which any offer now gains more than at these prices. It is below the margin. */
  double drift;

  private final int orders;
  private int age;

  Anchor(Orders orders) {
    prices = new Pricing(orders);
    this.orders = orders.all.length;
  }

  void moveTo(Pricing now, byte[] states) {
    prices.set(now.values, states);
    number++;
    drift = 0;
    age = 0;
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
