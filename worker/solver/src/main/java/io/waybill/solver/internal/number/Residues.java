package io.waybill.solver.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.LongStream;

/**
 * A decimal's <i>residue</i> is its number of units of 10^−22, modulo 2^64. Residues add up as
 * longs do. Together with any double that is within {@link #RANGE} of it, the residue tells the
 * decimal exactly.
 */
final class Residues {
  private static final int PLACES = Decimals.MAX_PLACES;
  private static final double UNITS = Decimals.power(PLACES);

  static final double RANGE = 0x1p62 / UNITS;

  /** Powers of ten, modulo 2^64. */
  private static final long[] TENS = LongStream.iterate(1, ten -> 10 * ten).limit(64).toArray();

  private Residues() {}

  static boolean existsFor(BigDecimal number) {
    return number.scale() <= PLACES;
  }

  /** Returns the places in which a double's decimal is whole, or −1 if it may have no residue. */
  static int placesOf(double number) {
    return number == 0 ? 0 : Decimals.placesOfLastDigit(number);
  }

  static long of(BigDecimal number) {
    int zeros = PLACES - number.scale();
    return zeros < 0 || zeros >= TENS.length ? 0 : number.unscaledValue().longValue() * TENS[zeros];
  }

  /** Takes a double and its {@link #placesOf places}. */
  static long of(double number, int places) {
    return ((long) Decimals.digits(number, places)) * TENS[PLACES - places];
  }

  /** Returns the double nearest to the decimal that has this residue and lies near a guess. */
  static double nearest(long residue, double guess) {
    if (Math.abs(guess) < RANGE / 2) {
      double high = (double) residue;
      return Decimals.quotient(high, (double) (residue - (long) high), PLACES);
    }
    double high = guess * UNITS;
    return Decimals.quotient(high, (double) (residue - Decimals.lowBits(high)), PLACES);
  }

  /** Returns that decimal itself. */
  static BigDecimal exact(long residue, double guess) {
    BigInteger high = new BigDecimal(guess * UNITS).toBigInteger();
    BigInteger units = high.add(BigInteger.valueOf(residue - high.longValue()));
    return new BigDecimal(units, PLACES).stripTrailingZeros();
  }
}
