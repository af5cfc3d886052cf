package io.waybill.solver.internal.start;

/** Row minimum and column minimum: ships through the cheapest open cell of the first open line. */
final class LineMinimum {
  private LineMinimum() {}

  static void fill(Tableau tableau, boolean byRows, CheapCells cells) {
    long[] left = byRows ? tableau.flow.stock : tableau.flow.need;
    long[] leftAcross = byRows ? tableau.flow.need : tableau.flow.stock;
    for (int crossing = 0; crossing < leftAcross.length; crossing++) {
      if (leftAcross[crossing] == 0) {
        cells.bar(crossing);
      }
    }
    for (int line = 0; line < left.length; line++) {
      while (left[line] > 0 && !tableau.watch.stopsAfter(leftAcross.length)) {
        int crossing = cells.cheapest(line);
        if (crossing == CheapCells.NONE) {
          break;
        }
        tableau.ship(byRows ? line : crossing, byRows ? crossing : line, cells.listed(line));
        if (leftAcross[crossing] == 0) {
          cells.bar(crossing);
        }
      }
    }
  }
}
