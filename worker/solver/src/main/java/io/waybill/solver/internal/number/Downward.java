package io.waybill.solver.internal.number;

import java.math.BigDecimal;

/** Arithmetic on doubles that rounds down, and only where a result is not exact. For bounds. */
public final class Downward {
  private Downward() {}

  /** Returns at most the decimal that a number stands for. */
  public static double read(double number) {
    boolean isExact = number == Math.rint(number) && Math.abs(number) < Decimals.WHOLE_LIMIT;
    return isExact ? number : number - Decimals.doubt(number);
  }

  /** Returns the largest double that is at most a decimal. */
  public static double of(BigDecimal number) {
    double nearest = Math.min(number.doubleValue(), Double.MAX_VALUE);
    boolean isAbove = Double.isFinite(nearest) && new BigDecimal(nearest).compareTo(number) > 0;
    return isAbove ? Math.nextDown(nearest) : nearest;
  }

  /** Returns at most the sum. */
  public static double add(double a, double b) {
    double sum = a + b;
    double ofB = sum - a;
    return below(sum, (a - (sum - ofB)) + (b - ofB));
  }

  /** Returns at most the product. */
  public static double multiply(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    return below(product, Math.abs(product) < 1e-280 ? -1 : Math.fma(a, b, -product));
  }

  /** The error is NaN after an overflow, and so is a result that cannot be told. */
  private static double below(double rounded, double error) {
    if (error >= 0) {
      return rounded;
    }
    return Double.isNaN(rounded) ? Double.NEGATIVE_INFINITY : Math.nextDown(rounded);
  }
}
