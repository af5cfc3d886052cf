package io.waybill.solver.internal.start;

/**
 * Ships through the cheapest open cell of the matrix. Each row competes with its cheapest cell. If
 * that cell has closed meanwhile, the row can only have become dearer, so it is looked at again no
 * sooner than it wins.
 *
 * <p>Where rows rank the columns alike, each shipment spoils all bids. The rest of the plan is then
 * found by {@link #followChains}, which is slower on other costs because it reads columns too.
 */
final class MatrixMinimum {
  /** For each row and each shipment so far. */
  private static final int MOST_SPOILT_BIDS = 4;

  private MatrixMinimum() {}

  static void fill(Tableau tableau) {
    Rows rows = new Rows(tableau);
    double[] bids = new double[rows.count];
    Tournament tournament = new Tournament(rows.count, (row, other) -> bids[row] < bids[other]);
    for (int row = 0; row < rows.count; row++) {
      bid(rows, row, bids, tournament);
    }
    long patience = (long) MOST_SPOILT_BIDS * rows.count;
    for (int row = tournament.winner(); row != Tournament.NOBODY; row = tournament.winner()) {
      if (rows.rank(row, 1) > 0 && rows.key(row, 0) == bids[row]) {
        rows.shipCheapest(row);
        patience += MOST_SPOILT_BIDS;
      } else if (--patience < 0) {
        followChains(rows, new Columns(tableau));
        return;
      }
      bid(rows, row, bids, tournament);
    }
  }

  /**
   * A cell that is the cheapest of both its row and its column gets the same quantity now as it
   * would in its turn. Going from a line to the one that crosses at its cheapest cell, and so on,
   * leads to such a cell. The chain that led there stays good, so a shipment takes three looks at a
   * line.
   */
  private static void followChains(Rows rows, Columns columns) {
    int[] chain = new int[rows.count + columns.count];
    for (int first = 0; first < rows.count; first++) {
      chain[0] = first;
      for (int last = 0; last >= 0; ) {
        Lines side = last % 2 == 0 ? rows : columns;
        int line = chain[last];
        if (side.rank(line, 1) == 0) {
          last--;
        } else if (last > 0 && side.crossing(line, 0) == chain[last - 1]) {
          side.shipCheapest(line);
          last = Math.max(0, last - 2);
        } else {
          chain[++last] = side.crossing(line, 0);
        }
      }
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
