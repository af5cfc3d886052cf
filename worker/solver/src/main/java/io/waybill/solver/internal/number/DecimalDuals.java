package io.waybill.solver.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/**
 * Prices of any size and precision. Two further forms of each spare most of the work on decimals.
 *
 * <p>As doubles, a price is a <i>coarse</i> part of few digits and a <i>fine</i> rest. A stand-in
 * such as 1e32 then cancels exactly between the ends of an arc, and leaves the rest to compare.
 *
 * <p>Its <i>residue</i> is its number of units of 10^−22, modulo 2^64. Where doubles show that a
 * reduced cost is tiny, the residues give it exactly.
 */
final class DecimalDuals implements Duals {
  private static final double SMALLEST_COARSE = 1e11;
  private static final MathContext COARSE_DIGITS = new MathContext(4, RoundingMode.HALF_EVEN);
  private static final int PLACES = Decimals.MAX_PLACES;
  private static final double RESIDUE_RANGE = 0x1p62 / Decimals.power(PLACES);

  /** Powers of ten, modulo 2^64. */
  private static final long[] TENS = LongStream.iterate(1, ten -> 10 * ten).limit(64).toArray();

  private final BigDecimal[] exact;
  private final double[] coarse;
  private final double[] fine;
  private final long[] residues;
  private final boolean[] hasResidue;
  private double[] facing = {};
  private double coarseFacing = Double.NaN;
  private int firstFacing;

  DecimalDuals(BigDecimal[] prices) {
    exact = prices;
    coarse = new double[prices.length];
    fine = new double[prices.length];
    residues = new long[prices.length];
    hasResidue = new boolean[prices.length];
    for (int node = 0; node < prices.length; node++) {
      BigDecimal price = prices[node];
      fine[node] = Decimals.nearest(price);
      if (Math.abs(fine[node]) >= SMALLEST_COARSE) {
        BigDecimal rounded = price.round(COARSE_DIGITS).stripTrailingZeros();
        coarse[node] = rounded.doubleValue();
        fine[node] = Decimals.nearest(price.subtract(rounded));
      }
      int zeros = PLACES - price.scale();
      hasResidue[node] = zeros >= 0;
      residues[node] =
          zeros < 0 || zeros >= TENS.length ? 0 : price.unscaledValue().longValue() * TENS[zeros];
    }
  }

  @Override
  public BigDecimal get(int node) {
    return exact[node];
  }

  @Override
  public double nearest(int node) {
    return coarse[node] == 0 ? fine[node] : exact[node].doubleValue();
  }

  @Override
  public double reduced(double cost, int node, int other) {
    double rough = cost - (coarse[node] + coarse[other]) - fine[node] - fine[other];
    double doubt = Decimals.doubt(cost) + Decimals.doubt(fine[node]) + doubt(coarse[node], other);
    if (Math.abs(rough) * ACCURACY > doubt && Double.isFinite(rough)) {
      return rough;
    }
    if (Math.abs(rough) + doubt < RESIDUE_RANGE && hasResidue[node] && hasResidue[other]) {
      int places = cost == 0 ? 0 : Decimals.placesOfLastDigit(cost);
      if (places >= 0) {
        long residue = ((long) Decimals.digits(cost, places)) * TENS[PLACES - places];
        return (double) (residue - residues[node] - residues[other]) * 1e-22;
      }
    }
    return Duals.keepingSign(exactlyReduced(cost, node, other));
  }

  @Override
  public double factor() {
    return 1;
  }

  @Override
  public double level(int node) {
    return tamed(fine[node] + Decimals.doubt(fine[node]));
  }

  @Override
  public double[] levelsFacing(int node, int first, int count) {
    if (coarse[node] != coarseFacing || first != firstFacing || count != facing.length) {
      coarseFacing = coarse[node];
      firstFacing = first;
      facing = count == facing.length ? facing : new double[count];
      for (int other = first; other < first + count; other++) {
        double level = coarseFacing + coarse[other] + fine[other] + doubt(coarseFacing, other);
        facing[other - first] = tamed(level);
      }
    }
    return facing;
  }

  /** Returns more than the error that a node's price brings, beside the other end's coarse part. */
  private double doubt(double coarseOfOtherEnd, int node) {
    boolean cancels = coarseOfOtherEnd + coarse[node] == 0;
    return Decimals.doubt(fine[node])
        + (cancels ? 0 : Decimals.doubt(coarseOfOtherEnd) + Decimals.doubt(coarse[node]));
  }

  /** A level so large that a sum could overflow, or none at all, lets no cost pass unseen. */
  private static double tamed(double level) {
    return Math.abs(level) < Double.MAX_VALUE / 4 ? level : Double.POSITIVE_INFINITY;
  }
}
