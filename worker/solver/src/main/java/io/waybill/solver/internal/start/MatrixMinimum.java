package io.waybill.solver.internal.start;

/**
 * Ships through the cheapest open cell of the matrix. Each row competes with its cheapest cell. If
 * that cell has closed meanwhile, the row can only have become dearer, so it is looked at again no
 * sooner than it wins.
 */
final class MatrixMinimum {
  private MatrixMinimum() {}

  static void fill(Rows rows) {
    double[] bids = new double[rows.count];
    Tournament tournament = new Tournament(rows.count, (row, other) -> bids[row] < bids[other]);
    for (int row = 0; row < rows.count; row++) {
      bid(rows, row, bids, tournament);
    }
    for (int row = tournament.winner(); row != Tournament.NOBODY; row = tournament.winner()) {
      if (rows.rank(row, 1) > 0 && rows.key(row, 0) == bids[row]) {
        rows.shipCheapest(row);
      }
      bid(rows, row, bids, tournament);
    }
  }

  private static void bid(Rows rows, int row, double[] bids, Tournament tournament) {
    if (rows.rank(row, 1) > 0) {
      bids[row] = rows.key(row, 0);
      tournament.enter(row);
    } else {
      tournament.withdraw(row);
    }
  }
}
