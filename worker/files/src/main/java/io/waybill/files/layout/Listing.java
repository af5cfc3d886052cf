package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table with a header and one row for each lane or node.
 *
 * @param side the side whose nodes are listed, or null if lanes are
 * @param totals the rows that sum the others up
 */
record Listing(
    Sheet sheet, Columns columns, @Nullable Side side, List<Row> rows, List<Row> totals) {

  Cell firstHeading() {
    return columns.header().cells().get(0);
  }

  /** Accounts for every number of the table that is not in one of the columns that were read. */
  void checkRest(Collection<Cell> read, Remarks remarks) {
    List<Cell> headings = columns.header().cells();
    int beyond = headings.get(headings.size() - 1).column() + 1;
    for (Row row : rows) {
      if (row.at(beyond).kind() == Cell.Kind.NUMERAL) {
        throw Faults.overflow(row.at(beyond));
      }
    }
    for (Cell heading : headings) {
      if (!read.contains(heading)
          && !columns.all(Role.IGNORE, Role.TOTAL).contains(heading)
          && rows.stream().anyMatch(row -> row.at(heading.column()).isNumber())) {
        Misspellings.checkHeading(heading);
        remarks.warn(Remarks.unreadColumn(heading) + "; --heading gives a column a role");
      }
    }
    remarks.markRead(rows);
    remarks.markRead(totals);
  }
}
