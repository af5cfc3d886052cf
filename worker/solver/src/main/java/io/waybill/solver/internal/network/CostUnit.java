package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;

/**
 * How costs become the integers that MODI pivots on. Where all costs are whole numbers of one
 * decimal place, and few enough of those, the integers are <i>exact</i>. Otherwise they are
 * rounded, and stop at the limit. That brings MODI close to the optimum, and exact prices take it
 * from there.
 *
 * @param factor the integers in a cost of 1
 * @param limit a magnitude that no lane's integer exceeds
 * @param largest about the largest that any but a stand-in has
 * @param places those in which most costs are whole, or else zero
 * @param isExact whether the integers are the costs themselves, in units of the last place
 */
public record CostUnit(double factor, long limit, long largest, int places, boolean isExact) {
  static CostUnit exact(int places, long limit, long largest) {
    return new CostUnit(Decimals.power(places), limit, largest, places, true);
  }

  /** Returns a sum of money by which rounding is unlikely to put any price off. */
  public double doubt() {
    return Math.min(Double.MAX_VALUE, 0x1p-15 * (double) largest / factor);
  }

  /** Returns the integer for a finite cost. */
  public long count(double cost) {
    return count(cost, limit);
  }

  /** The same, up to another limit. */
  long count(double cost, long most) {
    double scaled = cost * factor;
    if (isExact && !Decimals.isWhole(scaled)) {
      return Decimals.exact(cost).movePointRight(places).longValueExact();
    }
    return Math.max(-most, Math.min(most, (long) Math.rint(scaled)));
  }

  /**
   * Returns a key, near cost × {@link #keyFactor}, that orders and ties costs exactly as their
   * decimals do. Under an exact unit the difference of two keys is exact too.
   */
  public double key(double cost) {
    return isExact ? (double) count(cost) : Decimals.canonical(cost);
  }

  /** Returns the keys in a cost of 1. */
  public double keyFactor() {
    return isExact ? factor : 1;
  }

  /** Tells, quickly, whether a cost's key may be at or below another key. */
  public boolean mayReach(double cost, double key) {
    return cost * keyFactor() <= key + Decimals.doubt(key);
  }
}
