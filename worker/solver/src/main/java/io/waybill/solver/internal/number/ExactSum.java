package io.waybill.solver.internal.number;

import java.math.BigDecimal;
import java.util.Arrays;

/** Adds up costs times quantities exactly: in longs while those hold, and else in decimals. */
public final class ExactSum {
  private final Step step;
  private final int usualPlaces;

  /** By the places of the costs. Made when first needed, since most sums stay empty. */
  private long[] small = {};

  private BigDecimal large = BigDecimal.ZERO;

  /** Starts at zero, for costs that are likely to be whole in these places. */
  public ExactSum(Step step, int usualPlaces) {
    this.step = step;
    this.usualPlaces = usualPlaces;
  }

  /** Adds a cost times a number of steps. */
  public void add(double cost, long steps) {
    if (cost == 0 || steps == 0) {
      return;
    }
    double scaled = cost * Decimals.power(usualPlaces);
    if (Decimals.isWhole(scaled) && addSmall(Math.rint(scaled), usualPlaces, steps)) {
      return;
    }
    int places = Decimals.placesOfLastDigit(cost);
    if (places < 0 || !addSmall(Decimals.digits(cost, places), places, steps)) {
      add(cost, step.exact(steps));
    }
  }

  /** Adds a cost times a quantity of any size. */
  public void add(double cost, BigDecimal quantity) {
    large = large.add(Decimals.exact(cost).multiply(quantity));
  }

  /** Returns the sum so far. */
  public BigDecimal value() {
    for (int places = 0; places < small.length; places++) {
      carry(places);
    }
    return large;
  }

  private boolean addSmall(double digits, int places, long steps) {
    if (Math.abs(digits) * (double) steps >= 0x1p61) {
      return false;
    }
    if (places >= small.length) {
      small = Arrays.copyOf(small, places + 1);
    }
    small[places] += ((long) digits) * steps;
    if (Math.abs(small[places]) > 1L << 62) {
      carry(places);
    }
    return true;
  }

  private void carry(int places) {
    if (small[places] != 0) {
      large = large.add(BigDecimal.valueOf(small[places], places + step.places()));
      small[places] = 0;
    }
  }
}
