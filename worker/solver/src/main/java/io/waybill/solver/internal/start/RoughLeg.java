package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Distances;
import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Points;
import io.waybill.solver.internal.network.TariffBlock;

/** The cells of one {@link TariffBlock} as costs for {@link SpokeRows}. For one thread. */
final class RoughLeg {
  /** Some nodes of one side as points in floats, with the last repeated to fill a vector. */
  private static final class Side {
    final int first;
    final int count;
    final float[] x;
    final float[] y;
    final float[] z;

    Side(Points points, int first) {
      this.first = first;
      count = points.size();
      x = floats(points.x);
      y = floats(points.y);
      z = floats(points.z);
    }

    boolean has(int index) {
      return index >= first && index < first + count;
    }

    private static float[] floats(double[] values) {
      float[] floats = new float[(values.length + Minima.SAMPLE - 1) & -Minima.SAMPLE];
      for (int place = 0; place < floats.length; place++) {
        floats[place] = (float) values[Math.min(place, values.length - 1)];
      }
      return floats;
    }
  }

  private final TariffBlock block;
  private final boolean hubsAreSenders;
  private final double factor;
  private final Side hubs;
  private final Side spokes;
  private final RoughRates rates;
  private final Distances distances;

  /** Whether this leg is between depots, none of which has a lane to itself. */
  private final boolean isTransfer;

  private final int[] chords;
  private final int[] costs;
  private final int[] spare;

  RoughLeg(TariffBlock block, Layout layout, double factor, Distances distances) {
    Side senders = new Side(block.senders, block.firstSender);
    Side receivers = new Side(block.receivers, block.firstReceiver);
    this.block = block;
    this.factor = factor;
    hubsAreSenders = layout.hubsAreSenders;
    hubs = hubsAreSenders ? senders : receivers;
    spokes = hubsAreSenders ? receivers : senders;
    rates = new RoughRates(block.rates, factor);
    this.distances = distances;
    isTransfer = block.senders.equals(block.receivers);
    chords = new int[hubs.x.length];
    costs = new int[chords.length];
    spare = new int[chords.length];
  }

  boolean joins(int spoke, int hub) {
    return spokes.has(spoke) && hubs.has(hub);
  }

  /** Returns the cost of a pair that this leg joins. */
  int cost(int spoke, int hub) {
    int own = spoke - spokes.first;
    int other = hub - hubs.first;
    int chord =
        Distances.squaredChord(
            hubs.x[other] - spokes.x[own],
            hubs.y[other] - spokes.y[own],
            hubs.z[other] - spokes.z[own]);
    if (chord > Distances.NEAR) {
      return farCost(spoke, hub);
    }
    return isTransfer && own == other ? SpokeRows.NO_ARC : rates.cost(chord);
  }

  /** Writes a spoke's costs, if it has any here, to their places in a row. */
  void writeRow(int spoke, int[] row) {
    if (spokes.has(spoke)) {
      int own = spoke - spokes.first;
      int farthest =
          distances.squaredChords(
              spokes.x[own], spokes.y[own], spokes.z[own], hubs.x, hubs.y, hubs.z, chords);
      rates.costs(chords, costs, spare, distances);
      for (int other = 0; farthest > Distances.NEAR && other < hubs.count; other++) {
        if (chords[other] > Distances.NEAR) {
          costs[other] = farCost(spoke, hubs.first + other);
        }
      }
      if (isTransfer) {
        costs[own] = SpokeRows.NO_ARC;
      }
      System.arraycopy(costs, 0, row, hubs.first, hubs.count);
    }
  }

  private int farCost(int spoke, int hub) {
    double floor = hubsAreSenders ? block.floor(hub, spoke) : block.floor(spoke, hub);
    return ComputedRows.rough(floor, factor);
  }
}
