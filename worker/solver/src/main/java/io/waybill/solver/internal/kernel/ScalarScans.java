package io.waybill.solver.internal.kernel;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Problem;

/** The plain loops: the reference that the vector form must equal, and its fallback. */
final class ScalarScans implements Scans {
  static final ScalarScans INSTANCE = new ScalarScans();

  private ScalarScans() {}

  @Override
  public boolean scale(double[] row, double factor, int limit, int[] into, int offset) {
    for (int column = 0; column < row.length; column++) {
      double scaled = row[column] * factor;
      double whole = Math.rint(scaled);
      if (Decimals.isWhole(scaled) && Math.abs(whole) <= limit) {
        into[offset + column] = (int) whole;
      } else if (Problem.isNoCost(row[column]) || (Double.isInfinite(row[column]) && scaled > 0)) {
        into[offset + column] = NO_LANE;
      } else {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean round(double[] row, double factor, int limit, int[] into, int offset) {
    boolean areFinite = true;
    for (int column = 0; column < row.length; column++) {
      boolean isFinite = Double.isFinite(row[column]);
      int nearest = (int) Math.rint(row[column] * factor);
      into[offset + column] = isFinite ? Math.max(-limit, Math.min(limit, nearest)) : NO_LANE;
      areFinite &= isFinite;
    }
    return areFinite;
  }

  @Override
  public int nextBelow(double[] row, double factor, double u, double[] v, int from) {
    for (int column = from; column < row.length; column++) {
      if (row[column] * factor < u + v[column]) {
        return column;
      }
    }
    return row.length;
  }

  @Override
  public BitSets bitSets() {
    return ScalarBitSets.INSTANCE;
  }

  @Override
  public Minima minima() {
    return ScalarMinima.INSTANCE;
  }

  @Override
  public Distances distances() {
    return ScalarDistances.INSTANCE;
  }
}
