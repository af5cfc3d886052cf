package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;

/**
 * The cells of one leg, computed when asked. An exact cost takes an arcsine, so scans go by
 * <i>floors</i>: a table holds, for all chords of about the same length, a straight line that
 * passes just below their costs.
 */
public final class TariffBlock {
  /** Added to a squared chord, so that the table need not reach down to zero. About 6 km. */
  private static final double OFFSET = 0x1p-20;

  private static final int MOST_BITS = 7;

  /** A bucket that holds the end of a tariff needs exact costs, so those should be narrow. */
  private static final int MOST_BITS_FOR_ZONES = 10;

  /** Up to this squared chord, the distance bends away above any secant. A quarter of the globe. */
  private static final double CONCAVE = 2;

  public final Points senders;
  public final Points receivers;
  public final int firstSender;
  public final int firstReceiver;
  public final Rates rates;

  /** A double's leading bits number its bucket, so buckets widen with the distance. */
  private final int shift;

  private final int firstBucket;

  /**
   * By bucket, the line's height at zero and then its slope. NaN where a bucket holds the end of a
   * tariff. So a floor is finite just if the cost is.
   */
  private final double[] lines;

  TariffBlock(Points senders, int firstSender, Points receivers, int firstReceiver, Rates rates) {
    this.senders = senders;
    this.receivers = receivers;
    this.firstSender = firstSender;
    this.firstReceiver = firstReceiver;
    this.rates = rates;
    // A finer table pays only where it serves many pairs.
    int pairBits = Math.getExponent((double) senders.size() * receivers.size());
    int forZones = rates.hasOneBand() ? 0 : Math.min(MOST_BITS_FOR_ZONES, pairBits - 12);
    shift = 52 - Math.max(Math.max(0, forZones), Math.min(MOST_BITS, pairBits - 5));
    firstBucket = (int) (Double.doubleToRawLongBits(OFFSET) >> shift);
    lines = new double[2 * (bucketOf(4.001) + 1)];
    for (int bucket = 0; 2 * bucket < lines.length; bucket++) {
      fitLine(bucket);
    }
  }

  /** Tells whether this leg begins at a sender. */
  public boolean leaves(int sender) {
    return sender >= firstSender && sender < firstSender + senders.size();
  }

  /** Tells whether this leg ends at a receiver. */
  public boolean reaches(int receiver) {
    return receiver >= firstReceiver && receiver < firstReceiver + receivers.size();
  }

  double cost(int sender, int receiver) {
    return rates.cost(Points.distance(squaredChord(sender, receiver)));
  }

  /** Returns the floor of a pair on this leg. */
  public double floor(int sender, int receiver) {
    return floor(squaredChord(sender, receiver));
  }

  /** Writes a sender's floors to their places in a row. It may overwrite the places before them. */
  void floorsFrom(int sender, double[] row) {
    senders.squaredChords(sender - firstSender, receivers, row);
    int count = receivers.size();
    for (int place = 0; place < count; place++) {
      row[place] = floor(row[place]);
    }
    if (firstReceiver > 0) {
      System.arraycopy(row, 0, row, firstReceiver, count);
    }
  }

  private double floor(double squaredChord) {
    int line = 2 * bucketOf(squaredChord);
    double floor = lines[line] + lines[line + 1] * squaredChord;
    return Double.isNaN(floor) ? rates.cost(Points.distance(squaredChord)) : floor;
  }

  private double squaredChord(int sender, int receiver) {
    return senders.squaredChord(sender - firstSender, receivers, receiver - firstReceiver);
  }

  private int bucketOf(double squaredChord) {
    return (int) (Double.doubleToRawLongBits(squaredChord + OFFSET) >> shift) - firstBucket;
  }

  private double edge(int bucket) {
    return Double.longBitsToDouble((long) (firstBucket + bucket) << shift) - OFFSET;
  }

  private void fitLine(int bucket) {
    double from = edge(bucket);
    double to = edge(bucket + 1);
    double near = Points.arc(from);
    double far = Points.arc(to);
    long nearest = Math.max(0, (long) near - 1);
    if (!rates.isOneTariff(nearest, (long) far + 2)) {
      lines[2 * bucket] = Double.NaN;
    } else if (rates.slope(nearest) == 0 || to > CONCAVE) {
      lines[2 * bucket] = rates.cost(nearest);
    } else {
      // Distances are rounded, and so are costs and this line: hence a little more than a half.
      double cost = rates.cost(nearest);
      double first = cost + rates.slope(nearest) * (near - (double) nearest - 0.51);
      double slope = rates.slope(nearest) * (far - near) / (to - from);
      double height = first - slope * from - Decimals.doubt(2 * Math.abs(cost) + 2 * slope * to);
      lines[2 * bucket] = Double.isFinite(height) ? height : Double.NaN;
      lines[2 * bucket + 1] = slope;
    }
  }
}
