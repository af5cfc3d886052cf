package io.waybill.solver.internal.kernel;

import static io.waybill.solver.internal.kernel.VectorScans.INTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.MIN;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;

/**
 * The loops on the widest registers. Those for pricing give each minimum a lane of its own, so they
 * never reduce across a vector.
 *
 * <p>Masks are slow in Java 17, so a winner is noted by arithmetic: the sign of {@code net − least}
 * is spread over its lane and picks out the index, and since indexes rise, the latest winner is the
 * greatest.
 *
 * <p>Two habits keep Java 17 from boxing a vector in every turn of a loop. No vector is passed to a
 * helper. And one that a loop carries is only ever an argument, never a receiver, whose class the
 * compiler would have to guess: hence {@code zero.or(least).intoArray}.
 */
final class VectorMinima implements Minima {
  static final Minima INSTANCE = new VectorMinima();

  /** As a shift count, one less than the bits in a lane of any width. */
  private static final int SIGN = -1;

  private static final int[] INT_LANES = IntStream.range(0, SAMPLE).toArray();

  private VectorMinima() {}

  @Override
  public int alongLine(int[] cells, int offset, int length, int[] potentials) {
    int last = length - INTS.length();
    if (last < 0) {
      return ScalarMinima.INSTANCE.alongLine(cells, offset, length, potentials);
    }
    IntVector least =
        IntVector.fromArray(INTS, cells, offset).sub(IntVector.fromArray(INTS, potentials, 0));
    IntVector best = IntVector.zero(INTS);
    for (int place = INTS.length(); place < last; place += INTS.length()) {
      IntVector net =
          IntVector.fromArray(INTS, cells, offset + place)
              .sub(IntVector.fromArray(INTS, potentials, place));
      best = net.sub(least).lanewise(ASHR, SIGN).and(place).max(best);
      least = net.min(least);
    }
    IntVector net =
        IntVector.fromArray(INTS, cells, offset + last)
            .sub(IntVector.fromArray(INTS, potentials, last));
    best =
        net.sub(least)
            .lanewise(ASHR, SIGN)
            .and(last)
            .max(best)
            .add(IntVector.fromArray(INTS, INT_LANES, 0));
    least = net.min(least);
    IntVector loses =
        IntVector.broadcast(INTS, least.reduceLanes(MIN)).sub(least).lanewise(ASHR, SIGN);
    return loses.and(length).max(best).reduceLanes(MIN);
  }

  @Override
  public void acrossLines(
      int[] cells, int spokes, int hubs, int first, int[] potentials, Found into) {
    // Two vectors at a time share the work on each hub.
    for (int left = 0; left < STRIP; left += 2 * INTS.length()) {
      int right = left + INTS.length();
      IntVector leftLeast = IntVector.fromArray(INTS, cells, first + left).sub(potentials[0]);
      IntVector rightLeast = IntVector.fromArray(INTS, cells, first + right).sub(potentials[0]);
      IntVector leftBest = IntVector.zero(INTS);
      IntVector rightBest = leftBest;
      for (int hub = 1; hub < hubs; hub++) {
        int line = hub * spokes + first;
        IntVector index = IntVector.broadcast(INTS, hub);
        IntVector potential = IntVector.broadcast(INTS, potentials[hub]);
        IntVector leftNet = IntVector.fromArray(INTS, cells, line + left).sub(potential);
        IntVector rightNet = IntVector.fromArray(INTS, cells, line + right).sub(potential);
        leftBest = leftNet.sub(leftLeast).lanewise(ASHR, SIGN).and(index).max(leftBest);
        rightBest = rightNet.sub(rightLeast).lanewise(ASHR, SIGN).and(index).max(rightBest);
        leftLeast = leftNet.min(leftLeast);
        rightLeast = rightNet.min(rightLeast);
      }
      IntVector.zero(INTS).or(leftLeast).intoArray(into.net, left);
      IntVector.zero(INTS).or(rightLeast).intoArray(into.net, right);
      IntVector.zero(INTS).or(leftBest).intoArray(into.hub, left);
      IntVector.zero(INTS).or(rightBest).intoArray(into.hub, right);
    }
  }

  @Override
  public void sample(int[] cells, int offset, int hubs, int[] potentials, int[] into) {
    for (int k = 0; k < SAMPLE; k += INTS.length()) {
      int last = hubs - SAMPLE + k;
      IntVector least =
          IntVector.fromArray(INTS, cells, offset + k)
              .sub(IntVector.fromArray(INTS, potentials, k));
      IntVector best = IntVector.broadcast(INTS, k);
      for (int hub = k + SAMPLE; hub < last; hub += SAMPLE) {
        IntVector net =
            IntVector.fromArray(INTS, cells, offset + hub)
                .sub(IntVector.fromArray(INTS, potentials, hub));
        best = net.sub(least).lanewise(ASHR, SIGN).and(hub).max(best);
        least = net.min(least);
      }
      IntVector net =
          IntVector.fromArray(INTS, cells, offset + last)
              .sub(IntVector.fromArray(INTS, potentials, last));
      net.sub(least)
          .lanewise(ASHR, SIGN)
          .and(last)
          .max(best)
          .add(IntVector.fromArray(INTS, INT_LANES, 0))
          .intoArray(into, k);
    }
  }

  @Override
  public void inSamples(int[] cells, int[] hubs, int first, int[] potentials, Found into) {
    // The results pass through memory, which costs little beside a gather and is never boxed.
    for (int member = 0; member < STRIP; member += INTS.length()) {
      int start = first * SAMPLE + member;
      IntVector.fromArray(INTS, cells, start)
          .sub(IntVector.fromArray(INTS, potentials, 0, hubs, start))
          .intoArray(into.net, member);
      IntVector.fromArray(INTS, hubs, start).intoArray(into.hub, member);
    }
    for (int entry = STRIP; entry < SAMPLE * STRIP; entry += INTS.length()) {
      int place = first * SAMPLE + entry;
      int member = entry & (STRIP - 1);
      IntVector net =
          IntVector.fromArray(INTS, cells, place)
              .sub(IntVector.fromArray(INTS, potentials, 0, hubs, place));
      IntVector least = IntVector.fromArray(INTS, into.net, member);
      IntVector best = IntVector.fromArray(INTS, into.hub, member);
      IntVector wins = net.sub(least).lanewise(ASHR, SIGN);
      IntVector.fromArray(INTS, hubs, place)
          .sub(best)
          .and(wins)
          .add(best)
          .intoArray(into.hub, member);
      net.min(least).intoArray(into.net, member);
    }
  }

  @Override
  public void lower(int[] values, int at, int[] cells, int offset, int length, int amount) {
    for (int place = 0; place < length; place += INTS.length()) {
      IntVector.fromArray(INTS, cells, offset + place)
          .add(amount)
          .min(IntVector.fromArray(INTS, values, at + place))
          .intoArray(values, at + place);
    }
  }

  /** A short distance leaves room for its place in the same lane, so one minimum finds both. */
  @Override
  public int relax(
      int[] labels, int[] cells, int offset, int amount, int[] steps, int step, int[] potentials) {
    int placeBits = Integer.SIZE - Integer.numberOfLeadingZeros(labels.length - 1);
    int far = Integer.MAX_VALUE >> placeBits;
    IntVector lanes = IntVector.fromArray(INTS, INT_LANES, 0);
    IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int place = 0; place < labels.length; place += INTS.length()) {
      IntVector offer = IntVector.fromArray(INTS, cells, offset + place).add(amount);
      IntVector old = IntVector.fromArray(INTS, labels, place);
      IntVector wins = offer.sub(old).lanewise(ASHR, SIGN);
      wins.and(step).max(IntVector.fromArray(INTS, steps, place)).intoArray(steps, place);
      IntVector label = offer.min(old);
      label.intoArray(labels, place);
      IntVector distance = label.sub(IntVector.fromArray(INTS, potentials, place)).min(far);
      least = distance.lanewise(LSHL, placeBits).add(place).min(least);
    }
    int nearest = lanes.add(least).reduceLanes(MIN);
    return nearest >> placeBits < far
        ? nearest & ((1 << placeBits) - 1)
        : alongLine(labels, 0, labels.length, potentials);
  }

  @Override
  public void makeEven(int[] cells, int shift, int mark) {
    for (int cell = 0; cell < cells.length; cell += INTS.length()) {
      IntVector given = IntVector.fromArray(INTS, cells, cell);
      IntVector isLane = given.sub(Scans.NO_LANE).lanewise(ASHR, SIGN);
      IntVector shifted = given.lanewise(ASHR, shift);
      shifted.add(shifted).sub(mark).and(isLane).add(mark).intoArray(cells, cell);
    }
  }
}
