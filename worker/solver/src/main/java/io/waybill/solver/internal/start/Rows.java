package io.waybill.solver.internal.start;

import io.waybill.solver.internal.network.Arcs;

/**
 * The senders' lines. A row of the matrix lies in one array, so its dear cells are skipped fast.
 */
final class Rows extends Lines {
  /** Zero for a column not known to be closed. NaN, which no cost is below, for one that is. */
  private final double[] barred;

  private final double[] buffer;

  Rows(Tableau tableau) {
    super(tableau, true);
    buffer = tableau.network.arcs.cells.newRow();
    barred = new double[leftAcross.length];
  }

  @Override
  void offerCells(int sender, Shortlist shortlist) {
    Arcs arcs = tableau.network.arcs;
    double[] row = arcs.cells.floorsFrom(sender, buffer);
    double factor = arcs.sign * tableau.unit.keyFactor();
    for (int column = 0; column < row.length; column++) {
      if (shortlist.overflowed()) {
        column = tableau.scans.nextBelow(row, factor, shortlist.threshold(), barred, column);
        if (column == row.length) {
          return;
        }
      }
      if (leftAcross[column] == 0) {
        barred[column] = Double.NaN;
      } else if (Double.isFinite(row[column])) {
        tableau.offerCell(sender, column, shortlist, column);
      }
    }
  }
}
