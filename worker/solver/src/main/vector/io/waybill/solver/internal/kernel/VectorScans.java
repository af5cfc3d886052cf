package io.waybill.solver.internal.kernel;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.L2I;
import static jdk.incubator.vector.VectorOperators.OR;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Problem;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the widest registers. A line's last vector overlaps the one before it, which spares
 * a scalar tail.
 *
 * <p>Doubles become ints in a full vector whose upper half is zero, and the next store overwrites
 * that. A second species of ints would spoil the profile that all loops share, and the compiler
 * would then box vectors in some of them.
 */
final class VectorScans implements Scans {
  static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;

  private static final ScalarScans SCALAR = ScalarScans.INSTANCE;

  /**
   * Adding this rounds a small double to a whole number, whose two's complement is then the low
   * half of the sum's bits. Java 17 has no vector instruction for the cast itself.
   */
  private static final double ROUNDER = 0x1.8p52;

  private static final long NO_COST_BITS = Double.doubleToRawLongBits(Problem.NO_COST);

  private VectorScans() {}

  /**
   * Called by name from {@link VectorSupport}. Narrower registers do not pay; wider ones pass the
   * end of a sample.
   */
  static Scans create() {
    return INTS.vectorBitSize() >= 256 && INTS.length() <= Minima.SAMPLE
        ? new VectorScans()
        : SCALAR;
  }

  @Override
  public boolean scale(double[] row, double factor, int limit, int[] into, int offset) {
    // Looking out for absent costs slows the loop by half, so the first try does not.
    int last = row.length - DOUBLES.length();
    for (int tries = 0; tries < 2 && last >= 0; tries++) {
      if (scaleVectors(row, 0, last - 1, tries > 0, factor, limit, into, offset)
          && scaleVectors(row, last, last, tries > 0, factor, limit, into, offset)) {
        return true;
      }
    }
    return SCALAR.scale(row, factor, limit, into, offset);
  }

  /** Scales the vectors that begin at {@code first} and up to {@code last}. */
  private static boolean scaleVectors(
      double[] row,
      int first,
      int last,
      boolean allowsAbsent,
      double factor,
      int limit,
      int[] into,
      int offset) {
    long limitBits = Double.doubleToRawLongBits(limit + 0.25);
    LongVector misfits = LongVector.zero(LONGS);
    for (int column = first; column <= last; column += DOUBLES.length()) {
      DoubleVector given = DoubleVector.fromArray(DOUBLES, row, column);
      DoubleVector scaled = given.mul(factor);
      DoubleVector shifted = scaled.add(ROUNDER);
      DoubleVector whole = shifted.sub(ROUNDER);
      // Each test leaves a sign bit if it fails. Compared as bits, NaN is beyond the limit too.
      LongVector notWhole =
          whole.abs().mul(Decimals.SAME_DECIMAL).sub(scaled.sub(whole).abs()).reinterpretAsLongs();
      LongVector tooLarge =
          LongVector.broadcast(LONGS, limitBits).sub(whole.abs().reinterpretAsLongs());
      if (allowsAbsent) {
        VectorMask<Long> absent = given.reinterpretAsLongs().eq(NO_COST_BITS);
        misfits = notWhole.or(tooLarge).blend(0, absent).or(misfits);
        LongVector cells = shifted.reinterpretAsLongs().blend(NO_LANE, absent);
        ((IntVector) cells.convertShape(L2I, INTS, 0)).intoArray(into, offset + column);
      } else {
        misfits = notWhole.or(tooLarge).or(misfits);
        ((IntVector) shifted.reinterpretAsLongs().convertShape(L2I, INTS, 0))
            .intoArray(into, offset + column);
      }
    }
    return misfits.reduceLanes(OR) >= 0;
  }

  @Override
  public boolean round(double[] row, double factor, int limit, int[] into, int offset) {
    int last = row.length - DOUBLES.length();
    return (last >= 0
            && roundFinite(row, 0, last - 1, factor, limit, into, offset)
            && roundFinite(row, last, last, factor, limit, into, offset))
        || SCALAR.round(row, factor, limit, into, offset);
  }

  /** What it writes is right only if all are finite, which it tells. */
  private static boolean roundFinite(
      double[] row, int first, int last, double factor, int limit, int[] into, int offset) {
    LongVector notFinite = LongVector.zero(LONGS);
    for (int column = first; column <= last; column += DOUBLES.length()) {
      DoubleVector given = DoubleVector.fromArray(DOUBLES, row, column);
      DoubleVector scaled = given.mul(factor);
      DoubleVector within =
          scaled.blend(limit, scaled.compare(GT, limit)).blend(-limit, scaled.lt(-limit));
      notFinite = given.sub(given).reinterpretAsLongs().or(notFinite);
      ((IntVector) within.add(ROUNDER).reinterpretAsLongs().convertShape(L2I, INTS, 0))
          .intoArray(into, offset + column);
    }
    return LongVector.zero(LONGS).or(notFinite).reduceLanes(OR) == 0;
  }

  @Override
  public int nextBelow(double[] row, double factor, double u, double[] v, int from) {
    int column = from;
    for (; column <= row.length - DOUBLES.length(); column += DOUBLES.length()) {
      DoubleVector level = DoubleVector.fromArray(DOUBLES, v, column).add(u);
      if (DoubleVector.fromArray(DOUBLES, row, column).mul(factor).lt(level).anyTrue()) {
        break;
      }
    }
    return SCALAR.nextBelow(row, factor, u, v, column);
  }

  @Override
  public BitSets bitSets() {
    return VectorBitSets.INSTANCE;
  }

  @Override
  public Minima minima() {
    return VectorMinima.INSTANCE;
  }

  @Override
  public Distances distances() {
    return VectorDistances.INSTANCE;
  }
}
