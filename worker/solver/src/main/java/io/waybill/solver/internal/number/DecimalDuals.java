package io.waybill.solver.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Prices of any size and precision. Two further forms of each spare most of the work on decimals.
 *
 * <p>As doubles, a price is a <i>coarse</i> part of few digits and a <i>fine</i> rest. A stand-in
 * such as 1e32 then cancels exactly between the ends of an arc, and leaves the rest to compare.
 *
 * <p>Where doubles show that a reduced cost is tiny, {@link Residues} give it exactly. They also
 * stand in for most prices of a tree, whose decimals are then made only when asked for.
 */
final class DecimalDuals implements Duals {
  private static final double SMALLEST_COARSE = 1e11;
  private static final MathContext COARSE_DIGITS = new MathContext(4, RoundingMode.HALF_EVEN);

  /** The doubles of smaller costs and prices add up to well within the range of a residue. */
  private static final double LARGEST_BY_RESIDUE = 1e9;

  private final @Nullable BigDecimal[] exact;
  private final double[] coarse;
  private final double[] fine;
  private final long[] residues;
  private final boolean[] hasResidue;
  private double[] facing = {};
  private double coarseFacing = Double.NaN;
  private int firstFacing;

  DecimalDuals(BigDecimal[] prices) {
    this(prices.length);
    for (int node = 0; node < prices.length; node++) {
      set(node, prices[node]);
    }
  }

  DecimalDuals(PriceTree tree) {
    this(tree.cost().length);
    Arrays.fill(hasResidue, true);
    for (int node : tree.topDown()) {
      derive(node, tree.parent()[node], tree.cost()[node], tree.rebate()[node]);
    }
  }

  private DecimalDuals(int nodes) {
    exact = new BigDecimal[nodes];
    coarse = new double[nodes];
    fine = new double[nodes];
    residues = new long[nodes];
    hasResidue = new boolean[nodes];
  }

  @Override
  public BigDecimal get(int node) {
    BigDecimal price = exact[node];
    if (price == null) {
      price = Residues.exact(residues[node], fine[node]);
      exact[node] = price;
    }
    return price;
  }

  @Override
  public double nearest(int node) {
    return coarse[node] == 0 ? fine[node] : get(node).doubleValue();
  }

  @Override
  public double reduced(double cost, int node, int other) {
    double rough = cost - (coarse[node] + coarse[other]) - fine[node] - fine[other];
    double doubt = Decimals.doubt(cost) + Decimals.doubt(fine[node]) + doubt(coarse[node], other);
    if (Math.abs(rough) * ACCURACY > doubt && Double.isFinite(rough)) {
      return rough;
    }
    if (Math.abs(rough) + doubt < Residues.RANGE && hasResidue[node] && hasResidue[other]) {
      int places = Residues.placesOf(cost);
      if (places >= 0) {
        return (double) (Residues.of(cost, places) - residues[node] - residues[other]) * 1e-22;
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

  private void derive(int node, int parent, double cost, double rebate) {
    double size = Math.abs(cost) + Math.abs(coarse[parent]) + Math.abs(fine[parent]);
    int places = Residues.placesOf(cost);
    if (rebate == 0 && size < LARGEST_BY_RESIDUE && hasResidue[parent] && places >= 0) {
      residues[node] = Residues.of(cost, places) - residues[parent];
      fine[node] = Residues.nearest(residues[node], cost - fine[parent]);
    } else {
      set(node, Decimals.exact(cost).subtract(Decimals.exact(rebate)).subtract(get(parent)));
    }
  }

  private void set(int node, BigDecimal price) {
    exact[node] = price;
    fine[node] = Decimals.nearest(price);
    if (Math.abs(fine[node]) >= SMALLEST_COARSE) {
      BigDecimal rounded = price.round(COARSE_DIGITS).stripTrailingZeros();
      coarse[node] = rounded.doubleValue();
      fine[node] = Decimals.nearest(price.subtract(rounded));
    }
    hasResidue[node] = Residues.existsFor(price);
    residues[node] = Residues.of(price);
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
