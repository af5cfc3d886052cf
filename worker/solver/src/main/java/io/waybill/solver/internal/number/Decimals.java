package io.waybill.solver.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Reads a double as the decimal of 15 significant digits that is nearest to it, ties to even. */
public final class Decimals {
  /** The most places whose power of ten is an exact double. */
  public static final int MAX_PLACES = 22;

  /** The first whole number with 16 digits. */
  public static final double WHOLE_LIMIT = 1e15;

  /**
   * How far, relatively, a product with a power of ten may lie from a decimal and still stand for
   * it. With the product's own error (1.2e-16) this stays within half of the 15th digit (5e-16).
   */
  public static final double SAME_DECIMAL = 3e-16;

  /** More than the relative error of reading a double as a decimal and adding a few of them. */
  public static final double MARGIN = 1e-14;

  private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);
  private static final double[] POWERS = new double[MAX_PLACES + 1];

  static {
    POWERS[0] = 1;
    for (int places = 1; places <= MAX_PLACES; places++) {
      POWERS[places] = 10 * POWERS[places - 1];
    }
  }

  private Decimals() {}

  /** Returns ten to the power of {@code places}, from 0 to {@link #MAX_PLACES}. */
  public static double power(int places) {
    return POWERS[places];
  }

  /** Tells whether a number, already multiplied by a power of ten, surely reads as a whole one. */
  public static boolean isWhole(double scaled) {
    double whole = Math.rint(scaled);
    return Math.abs(scaled - whole) <= SAME_DECIMAL * Math.abs(whole)
        && Math.abs(whole) < WHOLE_LIMIT;
  }

  /**
   * Returns the fewest places, {@code from} or more, that make a number whole; or more than {@link
   * #MAX_PLACES} if 15 digits do not reach that far.
   */
  public static int places(double number, int from) {
    int places = from;
    while (places <= MAX_PLACES && !isWhole(number * POWERS[places])) {
      places++;
    }
    return places;
  }

  /** Returns more than a number's share of the error in a short sum of doubles. */
  public static double doubt(double number) {
    return MARGIN * Math.abs(number) + Double.MIN_NORMAL;
  }

  /** Returns the decimal that a finite number stands for. */
  public static BigDecimal exact(double number) {
    if (isWhole(number)) {
      return BigDecimal.valueOf((long) Math.rint(number));
    }
    // A large round number, such as the stand-in 1e32, is whole in units of a power of ten.
    int zeros = (int) (Math.getExponent(number) * 0.30103) - 13;
    if (zeros > 0 && zeros <= MAX_PLACES && isWhole(number / POWERS[zeros])) {
      return BigDecimal.valueOf((long) Math.rint(number / POWERS[zeros]), -zeros);
    }
    int places = placesOfLastDigit(number);
    return places < 0
        ? new BigDecimal(number, DIGITS)
        : BigDecimal.valueOf((long) digits(number, places), places);
  }

  /** The same, with just these places where they are enough. Equal scales add up fastest. */
  public static BigDecimal exact(double number, int places) {
    double scaled = number * POWERS[places];
    return isWhole(scaled) ? BigDecimal.valueOf((long) Math.rint(scaled), places) : exact(number);
  }

  /**
   * Returns the double nearest to a decimal, without the detour through text that Java 17 takes.
   */
  public static double nearest(BigDecimal number) {
    int places = number.scale();
    BigInteger digits = number.unscaledValue();
    if (places < 0 || places > MAX_PLACES || digits.bitLength() > 100) {
      return number.doubleValue();
    }
    double high = digits.doubleValue();
    // What the conversion lost is small, so the low 64 bits of both tell it.
    return digits.bitLength() <= 53
        ? high / POWERS[places]
        : quotient(high, (double) (digits.longValue() - lowBits(high)), places);
  }

  /** Returns the double nearest to (high + low) × 10^−places, where low is far the smaller. */
  static double quotient(double high, double low, int places) {
    double quotient = high / POWERS[places];
    return quotient + (Math.fma(-quotient, POWERS[places], high) + low) / POWERS[places];
  }

  /** Returns a whole number from 2^52 to 2^116 in magnitude, modulo 2^64. */
  static long lowBits(double whole) {
    long digits = (Double.doubleToRawLongBits(whole) & ((1L << 52) - 1)) | 1L << 52;
    return (whole < 0 ? -digits : digits) << (Math.getExponent(whole) - 52);
  }

  /** Returns one double for all those that stand for the same decimal, keeping their order. */
  public static double canonical(double number) {
    int places = placesOfLastDigit(number);
    if (places >= 0) {
      return digits(number, places) / POWERS[places];
    }
    double nearest = exact(number).doubleValue();
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, nearest));
  }

  /** Returns the double nearest to {@code units} × 10^−{@code places}. */
  public static double toDouble(long units, int places) {
    return places >= 0 && places <= MAX_PLACES && Math.abs(units) <= 1L << 53
        ? (double) units / POWERS[places]
        : BigDecimal.valueOf(units, places).doubleValue();
  }

  /** Writes a number for a message. */
  public static String text(double number) {
    return Double.isFinite(number) ? text(exact(number)) : Double.toString(number);
  }

  /** Writes a number for a message: plainly, unless that takes very many zeros. */
  public static String text(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return Math.abs(stripped.scale()) <= 20 ? stripped.toPlainString() : stripped.toString();
  }

  /** The places of a number's 15th digit, or −1 where the table of powers cannot tell. */
  static int placesOfLastDigit(double number) {
    double magnitude = Math.abs(number);
    int places = 14 - (int) Math.floor(Math.getExponent(magnitude) * 0.30103);
    if (places < 1 || places > MAX_PLACES) {
      return -1;
    }
    // The binary exponent leaves two decimal ones possible.
    return magnitude * POWERS[places] > WHOLE_LIMIT ? places - 1 : places;
  }

  /** Rounds number × 10^places half to even. The product's own error settles a seeming tie. */
  static double digits(double number, int places) {
    double scaled = number * POWERS[places];
    double whole = Math.rint(scaled);
    if (Math.abs(scaled - whole) != 0.5) {
      return whole;
    }
    double error = Math.fma(number, POWERS[places], -scaled);
    return error == 0 ? whole : scaled + Math.copySign(0.5, error);
  }
}
