package io.waybill.solver.internal.number;

import java.math.BigDecimal;
import java.util.Arrays;

/** Prices that are whole numbers of one decimal place, small enough to add exactly as doubles. */
public final class WholeDuals implements Duals {
  /** The magnitude below which prices must stay, so that a sum of two has at most 15 digits. */
  public static final long LIMIT = (long) (Decimals.WHOLE_LIMIT / 2);

  private final double[] units;
  private final int places;
  private final double factor;
  private double[] facing = {};
  private int firstFacing = -1;

  /** Takes over prices in units of 10^−{@code places}. */
  public WholeDuals(double[] units, int places) {
    this.units = units;
    this.places = places;
    factor = Decimals.power(places);
  }

  @Override
  public BigDecimal get(int node) {
    return BigDecimal.valueOf((long) units[node], places);
  }

  @Override
  public double nearest(int node) {
    return units[node] / factor;
  }

  @Override
  public double reduced(double cost, int node, int other) {
    double scaled = cost * factor;
    if (Decimals.isWhole(scaled)) {
      return (Math.rint(scaled) - (units[node] + units[other])) / factor;
    }
    return Duals.keepingSign(exactlyReduced(cost, node, other));
  }

  @Override
  public double factor() {
    return factor;
  }

  /** Reading a cost as a decimal cannot take it below a whole number of 15 digits, so ties pass. */
  @Override
  public double level(int node) {
    return units[node];
  }

  @Override
  public double[] levelsFacing(int node, int first, int count) {
    if (first != firstFacing || count != facing.length) {
      facing = Arrays.copyOfRange(units, first, first + count);
      firstFacing = first;
    }
    return facing;
  }
}
