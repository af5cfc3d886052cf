package io.waybill.solver.internal.network;

/**
 * The cells of one leg, computed when asked. An exact cost takes an arcsine, so scans go by
 * <i>floors</i>: the least cost among all chords of about the same length, read from a table.
 */
public final class TariffBlock {
  /** Added to a squared chord, so that the table need not reach down to zero. About 6 km. */
  private static final double OFFSET = 0x1p-20;

  private static final int MOST_BITS = 10;

  public final Points senders;
  public final Points receivers;
  public final int firstSender;
  public final int firstReceiver;
  public final Rates rates;

  /** A double's leading bits number its bucket, so buckets widen with the distance. */
  private final int shift;

  private final int firstBucket;

  /** NaN where a bucket holds the end of a tariff. So a floor is finite just if the cost is. */
  private final double[] floors;

  TariffBlock(Points senders, int firstSender, Points receivers, int firstReceiver, Rates rates) {
    this.senders = senders;
    this.receivers = receivers;
    this.firstSender = firstSender;
    this.firstReceiver = firstReceiver;
    this.rates = rates;
    // A finer table pays only where it serves many pairs.
    int pairBits = Math.getExponent((double) senders.size() * receivers.size());
    shift = 52 - Math.max(0, Math.min(MOST_BITS, pairBits - 12));
    firstBucket = (int) (Double.doubleToRawLongBits(OFFSET) >> shift);
    floors = new double[bucketOf(4.001) + 1];
    long nearest = 0;
    for (int bucket = 0; bucket < floors.length; bucket++) {
      double edge = Double.longBitsToDouble((firstBucket + bucket + 1L) << shift) - OFFSET;
      long farthest = Points.distance(edge);
      long from = Math.max(0, nearest - 1);
      floors[bucket] = rates.isOneTariff(from, farthest + 1) ? rates.cost(from) : Double.NaN;
      nearest = farthest;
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

  double floor(int sender, int receiver) {
    return floor(squaredChord(sender, receiver));
  }

  /** Writes a sender's floors to their places in a row. It may overwrite the places before them. */
  void floorsFrom(int sender, double[] row) {
    senders.squaredChords(sender - firstSender, receivers, row);
    toFloors(row, receivers.size(), firstReceiver);
  }

  /** The same for a receiver's column. */
  void floorsTo(int receiver, double[] column) {
    receivers.squaredChords(receiver - firstReceiver, senders, column);
    toFloors(column, senders.size(), firstSender);
  }

  private void toFloors(double[] line, int count, int first) {
    for (int place = 0; place < count; place++) {
      line[place] = floor(line[place]);
    }
    if (first > 0) {
      System.arraycopy(line, 0, line, first, count);
    }
  }

  private double floor(double squaredChord) {
    double floor = floors[bucketOf(squaredChord)];
    return Double.isNaN(floor) ? rates.cost(Points.distance(squaredChord)) : floor;
  }

  private double squaredChord(int sender, int receiver) {
    return senders.squaredChord(sender - firstSender, receivers, receiver - firstReceiver);
  }

  private int bucketOf(double squaredChord) {
    return (int) (Double.doubleToRawLongBits(squaredChord + OFFSET) >> shift) - firstBucket;
  }
}
