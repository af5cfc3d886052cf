package io.waybill.solver.internal.start;

import io.waybill.solver.internal.network.Cells;
import java.util.Arrays;

/** The receivers' lines. A column's cells lie far apart, so only those of open rows are read. */
final class Columns extends Lines {
  /** In order, the rows not known to be closed. */
  private final int[] openRows;

  private int openCount;

  Columns(Tableau tableau) {
    super(tableau, false);
    openCount = leftAcross.length;
    openRows = new int[openCount];
    Arrays.setAll(openRows, row -> row);
  }

  @Override
  void offerCells(int receiver, Shortlist shortlist) {
    Cells cells = tableau.network.arcs.cells;
    double factor = tableau.network.arcs.sign * tableau.unit.keyFactor();
    double threshold = shortlist.threshold();
    int kept = 0;
    for (int place = 0; place < openCount; place++) {
      int row = openRows[place];
      if (leftAcross[row] > 0) {
        openRows[kept++] = row;
        if (cells.floor(row, receiver) * factor < threshold) {
          tableau.offerCell(row, receiver, shortlist, row);
          threshold = shortlist.threshold();
        }
      }
    }
    openCount = kept;
  }
}
