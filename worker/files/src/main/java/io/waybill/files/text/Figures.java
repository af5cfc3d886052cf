package io.waybill.files.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;

/** Writes numbers the same way in every locale, with the 15 digits that the solver reads. */
public final class Figures {
  private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);
  private static final int MOST_PLAIN_ZEROS = 20;

  private Figures() {}

  /** Returns the decimal that a finite double stands for. */
  public static BigDecimal decimal(double number) {
    return new BigDecimal(number, DIGITS).stripTrailingZeros();
  }

  /** Returns a decimal with no more digits than a double has. */
  public static BigDecimal decimal(BigDecimal number) {
    return number.round(DIGITS).stripTrailingZeros();
  }

  /** Writes a number for programs: {@code 1234.5}. */
  public static String plain(double number) {
    return Double.isFinite(number) ? plain(decimal(number)) : Double.toString(number);
  }

  /** Writes a number for programs, with an exponent only in place of a long run of zeros. */
  public static String plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    int zeros = Math.max(-stripped.scale(), stripped.scale() - stripped.precision());
    return zeros > MOST_PLAIN_ZEROS ? stripped.toString() : stripped.toPlainString();
  }

  /** Writes a count for people: {@code 1,234}. */
  public static String grouped(long count) {
    return grouped(BigDecimal.valueOf(count));
  }

  /** Writes a number for people: {@code 1,234.5}. */
  public static String grouped(double number) {
    return Double.isFinite(number) ? grouped(decimal(number)) : Double.toString(number);
  }

  /** Writes a number for people, with all its digits. */
  public static String grouped(BigDecimal number) {
    StringBuilder text = new StringBuilder(plain(number));
    int point = text.indexOf(".");
    if (text.indexOf("E") < 0) {
      int firstDigit = number.signum() < 0 ? 1 : 0;
      for (int at = (point < 0 ? text.length() : point) - 3; at > firstDigit; at -= 3) {
        text.insert(at, ',');
      }
    }
    return text.toString();
  }

  /** Writes a percentage with one decimal, or a dash if there is none. */
  public static String percent(OptionalDouble percent) {
    return percent.isPresent() ? String.format(Locale.ROOT, "%,.1f%%", percent.getAsDouble()) : "-";
  }

  /** Writes a time with three digits: {@code 41.0 µs}, {@code 2.35 ms}, {@code 12.0 s}. */
  public static String time(long nanos) {
    double value = nanos / 1e3;
    String unit = "µs";
    if (value >= 999_500) {
      value /= 1e6;
      unit = "s";
    } else if (value >= 999.5) {
      value /= 1e3;
      unit = "ms";
    }
    String format = value >= 99.95 ? "%.0f %s" : value >= 9.995 ? "%.1f %s" : "%.2f %s";
    return String.format(Locale.ROOT, format, value, unit);
  }
}
