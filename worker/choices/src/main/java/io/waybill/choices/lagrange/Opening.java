package io.waybill.choices.lagrange;

/**
 * Picks the sites to open, given what each is worth. If only so many may open, the knapsack holds
 * those that gain most. Otherwise it holds those that close, within the room that is to spare.
 */
final class Opening {
  /** By site, how far it is open. */
  final double[] open;

  /** By site, what the sum rises by if it must open, and if it must close. */
  final double[] toOpen;

  final double[] toClose;

  /** What whole sites add to the sum, which does not count where one is flipped. */
  double loss;

  /** The sizes of the sum's terms. */
  double size;

  private final Orders orders;
  private final boolean counts;
  private final Knapsack sack;
  private final int[] sites;
  private final WholeLoad whole;

  Opening(Orders orders, WholeLoad whole) {
    this.orders = orders;
    this.whole = whole;
    counts = orders.maxOpen < orders.sites;
    open = new double[orders.sites];
    toOpen = new double[orders.sites];
    toClose = new double[orders.sites];
    sack = new Knapsack(orders.sites);
    sites = new int[orders.sites];
  }

  /** Returns a bound on the sum of the open sites' values, or infinity if none have room. */
  double choose(byte[] states, double[] values) {
    long mayOpen = orders.maxOpen;
    long spare = -orders.steps;
    sack.size = 0;
    for (int site = 0; site < orders.sites; site++) {
      spare += states[site] == Node.CLOSED ? 0 : orders.room[site];
      mayOpen -= states[site] == Node.OPEN && orders.isCandidate[site] ? 1 : 0;
      double gain = counts ? -values[site] : values[site] / (double) orders.room[site];
      if (states[site] == Node.FREE && gain > 0 && weight(site) > 0) {
        sites[sack.size] = site;
        sack.weight[sack.size] = weight(site);
        sack.gain[sack.size++] = gain;
      }
    }
    if (mayOpen < 0 || spare < 0) {
      return Double.POSITIVE_INFINITY;
    }
    long room = counts ? mayOpen : spare;
    sack.fill(room, 0, Double.POSITIVE_INFINITY);
    loss = counts ? 0 : whole.round(sack, room);
    size = sack.price * (double) room;
    double sum = -size;
    for (int site = 0; site < orders.sites; site++) {
      double term =
          states[site] == Node.FREE
              ? term(site, values[site])
              : fixed(site, states[site] == Node.OPEN, values[site]);
      sum += term;
      size += Math.abs(term);
    }
    for (int place = 0; place < sack.count; place++) {
      double share = sack.taken[place] / (double) sack.weight[sack.items[place]];
      open[sites[sack.items[place]]] = counts ? share : 1 - share;
    }
    return sum;
  }

  /** A free site pays the knapsack's price if it is in it, and takes the better side. */
  private double term(int site, double value) {
    double rent = sack.price * (double) weight(site);
    double asOpen = counts ? value + rent : value;
    double asClosed = counts ? 0 : rent;
    double term = Math.min(asOpen, asClosed);
    toOpen[site] = Orders.plus(asOpen, -term);
    toClose[site] = Orders.plus(asClosed, -term);
    open[site] = !counts && (value < 0 || weight(site) > 0) ? 1 : 0;
    return term;
  }

  private double fixed(int site, boolean isOpen, double value) {
    toOpen[site] = 0;
    open[site] = isOpen ? 1 : 0;
    return isOpen ? value : 0;
  }

  private long weight(int site) {
    return counts ? 1 : orders.room[site];
  }
}
