package io.waybill.solver.internal.number;

/**
 * The loops that turn a row of costs into 32-bit cells. They are handed in, being vector code, and
 * may set up to {@link #PADDING} cells after the row to zero.
 */
public interface RowScaler {
  /** A 32-bit cell that is no lane. */
  int NO_LANE = 1 << 30;

  /** The spare cells at the end of a matrix, which a vector may reach into. */
  int PADDING = 32;

  /**
   * Writes row × factor as integers, with {@link #NO_LANE} for an absent or infinitely bad cost.
   * Returns false, leaving {@code into} undefined, if another cell is not whole or exceeds the
   * limit.
   */
  boolean scale(double[] row, double factor, int limit, int[] into, int offset);

  /**
   * Writes row × factor as the nearest integers within the limit, with {@link #NO_LANE} for any
   * cost that is not finite. Tells whether all were finite.
   */
  boolean round(double[] row, double factor, int limit, int[] into, int offset);
}
