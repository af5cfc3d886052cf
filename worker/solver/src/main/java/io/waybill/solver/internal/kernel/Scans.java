package io.waybill.solver.internal.kernel;

import io.waybill.solver.internal.number.RowScaler;

/**
 * The loops over one row of the given costs. {@link ScalarScans} defines what they return, and the
 * vector form returns the same at any vector width, so a plan does not depend on the machine.
 */
public interface Scans extends RowScaler {
  /** Returns the plain loops. */
  static Scans scalar() {
    return ScalarScans.INSTANCE;
  }

  /** Returns the vector loops where this JVM runs them well, and the plain ones elsewhere. */
  static Scans fastest() {
    return VectorSupport.FASTEST;
  }

  /**
   * Returns the first column, {@code from} or later, where row × factor is below u + v[column]; or
   * the row's length. A NaN is below nothing.
   */
  int nextBelow(double[] row, double factor, double u, double[] v, int from);

  /** Returns the loops over sets of hubs, in the same form as these. */
  BitSets bitSets();

  /** Returns the loops that find least cells, in the same form as these. */
  Minima minima();

  /** Returns the loops that price by distance, in the same form as these. */
  Distances distances();
}
