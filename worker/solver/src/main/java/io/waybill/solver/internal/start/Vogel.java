package io.waybill.solver.internal.start;

import io.waybill.solver.internal.number.Decimals;
import java.math.BigDecimal;

/**
 * Ships through the cheapest open cell of the line with the largest <i>penalty</i>: the difference
 * between its two cheapest open cells. The rows are numbered first, then the columns.
 */
final class Vogel {
  /** The second key of a line with one open cell. */
  private static final double NO_SECOND = Double.POSITIVE_INFINITY;

  private final Tableau tableau;
  private final Rows rows;
  private final Columns columns;
  private final double[] cheapest;
  private final double[] second;
  private final Tournament tournament;
  private final Watchers watchers;

  Vogel(Tableau tableau) {
    this.tableau = tableau;
    rows = new Rows(tableau);
    columns = new Columns(tableau);
    int lines = rows.count + columns.count;
    cheapest = new double[lines];
    second = new double[lines];
    tournament = new Tournament(lines, this::hasLargerPenalty);
    watchers = new Watchers(lines);
  }

  void fill() {
    for (int line = 0; line < cheapest.length; line++) {
      assess(line);
    }
    while (tournament.winner() != Tournament.NOBODY && !tableau.watch.hasStopped()) {
      int line = tournament.winner();
      if (line < rows.count) {
        rows.shipCheapest(line);
        reassess(line, rows.crossing(line, 0));
      } else {
        columns.shipCheapest(line - rows.count);
        reassess(columns.crossing(line - rows.count, 0), line - rows.count);
      }
    }
  }

  private void reassess(int sender, int receiver) {
    assess(sender);
    assess(rows.count + receiver);
    if (tableau.flow.stock[sender] == 0) {
      assessWatchersOf(sender);
    }
    if (tableau.flow.need[receiver] == 0) {
      assessWatchersOf(rows.count + receiver);
    }
  }

  private void assessWatchersOf(int closed) {
    for (int line = watchers.take(closed); line != Watchers.NOBODY; line = watchers.take(closed)) {
      assess(line);
    }
  }

  private void assess(int line) {
    boolean isRow = line < rows.count;
    Lines side = isRow ? rows : columns;
    int index = isRow ? line : line - rows.count;
    int found = side.rank(index, 2);
    if (found == 0) {
      tournament.withdraw(line);
      return;
    }
    for (int rank = 0; rank < found; rank++) {
      watchers.watch(line, rank, side.crossing(index, rank) + (isRow ? rows.count : 0));
    }
    cheapest[line] = side.key(index, 0);
    second[line] = found == 2 ? side.key(index, 1) : NO_SECOND;
    tournament.enter(line);
  }

  private boolean hasLargerPenalty(int line, int other) {
    double penalty = second[line] - cheapest[line];
    double otherPenalty = second[other] - cheapest[other];
    if (tableau.unit.isExact()) {
      return penalty > otherPenalty;
    }
    if (second[line] == NO_SECOND || second[other] == NO_SECOND) {
      return second[other] != NO_SECOND;
    }
    if (Math.abs(penalty - otherPenalty) > doubt(line) + doubt(other)) {
      return penalty > otherPenalty;
    }
    return exactPenalty(line).compareTo(exactPenalty(other)) > 0;
  }

  /** Returns more than a penalty in doubles can be off by: infinity if it has overflowed. */
  private double doubt(int line) {
    return Decimals.doubt(Math.abs(cheapest[line]) + Math.abs(second[line]));
  }

  private BigDecimal exactPenalty(int line) {
    return Decimals.exact(second[line]).subtract(Decimals.exact(cheapest[line]));
  }
}
