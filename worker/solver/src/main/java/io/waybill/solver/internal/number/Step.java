package io.waybill.solver.internal.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * The unit in which quantities are counted: a power of ten so coarse that every shipment is a whole
 * number of steps that fits a long.
 *
 * @param places its decimal places, which are negative for a step above 1
 * @param noise the most unmet firm demand, in steps, that is put down to rounding
 * @param warnings one if any quantity was rounded
 */
public record Step(int places, long noise, List<String> warnings) {
  /** Stands for every quantity this large or larger. It is more than can ever be shipped. */
  public static final long PLENTY = 1L << 52;

  /** Rounds a quantity to some places, half to even. */
  public static BigDecimal round(BigDecimal quantity, int places) {
    return quantity.scale() <= places
        ? quantity
        : quantity.setScale(places, RoundingMode.HALF_EVEN);
  }

  /** Counts a quantity in steps, up to {@link #PLENTY}. */
  public long count(double quantity) {
    if (quantity == 0) {
      return 0;
    }
    if (places >= 0 && places <= Decimals.MAX_PLACES) {
      double scaled = quantity * Decimals.power(places);
      if (Decimals.isWhole(scaled)) {
        return (long) Math.rint(scaled);
      }
    }
    if (quantity == Double.POSITIVE_INFINITY) {
      return PLENTY;
    }
    return countAll(quantity).min(BigDecimal.valueOf(PLENTY)).longValueExact();
  }

  /** Counts a finite quantity in steps, however many they are. */
  public BigDecimal countAll(double quantity) {
    return round(quantity).movePointRight(places);
  }

  /** Rounds a quantity to the step. */
  public BigDecimal round(double quantity) {
    return round(Decimals.exact(quantity), places);
  }

  /** Returns a number of steps as a quantity. */
  public BigDecimal exact(long steps) {
    return BigDecimal.valueOf(steps, places);
  }

  /** Returns exactly what is left of a quantity whose count has come down to {@code left}. */
  public BigDecimal remainder(double quantity, long left) {
    return isPlentiful(left)
        ? round(quantity).subtract(exact(count(quantity) - left))
        : exact(left);
  }

  /** Returns the double nearest to that. */
  public double remainderAsDouble(double quantity, long left) {
    return isPlentiful(left) ? remainder(quantity, left).doubleValue() : toDouble(left);
  }

  /** Tells whether unmet firm demand is more than rounding explains. */
  public boolean exceedsNoise(BigDecimal unmet) {
    return unmet.compareTo(exact(noise)) > 0;
  }

  /** Returns the double nearest to a number of steps. */
  public double toDouble(long steps) {
    return Decimals.toDouble(steps, places);
  }

  /** Tells whether what is left of a quantity, in steps, may be the rest of {@link #PLENTY}. */
  public static boolean isPlentiful(long left) {
    return left > PLENTY / 2;
  }
}
