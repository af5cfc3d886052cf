package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Scans;

/** Names the cheapest open cell of each row, or of each column. Lines are asked in order. */
sealed interface CheapCells permits Lines, NarrowLines, NarrowStrips {
  int NONE = -1;

  /** Added to a barred crossing's cells: far above any cost, yet "no lane" does not overflow. */
  int BARRED = Scans.NO_LANE / 2;

  /** Returns the first crossing at which a line is cheapest, of those not barred; or NONE. */
  int cheapest(int line);

  /** After that, returns the listed arc that it meant, or {@link Shortlist#CELL}. */
  default int listed(int line) {
    return Shortlist.CELL;
  }

  /** Leaves a crossing line out from now on, since it has closed. */
  void bar(int crossing);
}
