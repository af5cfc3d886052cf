package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Scans;

/** Names the cheapest cell of each row, or of each column, of a 32-bit matrix. */
sealed interface CheapCells permits NarrowLines, NarrowStrips {
  int NONE = -1;

  /**
   * Added to the cells of a barred crossing: far above any cost, yet "no lane" does not overflow.
   */
  int BARRED = Scans.NO_LANE / 2;

  /** Returns the first crossing at which a line is cheapest, of those not barred; or NONE. */
  int cheapest(int line);

  /** Leaves a crossing line out from now on. */
  void bar(int crossing);
}
