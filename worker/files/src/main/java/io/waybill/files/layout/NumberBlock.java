package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A sheet's first run of rows with numbers, and the two ways to frame it as a tableau. */
final class NumberBlock {
  private final Sheet sheet;
  private final List<Row> headers = new ArrayList<>();

  private final List<Row> rows;

  /** The column of the rows' names, or else the empty one before the numbers. */
  private final int labelColumn;

  private NumberBlock(Sheet sheet, int start, Vocabulary vocabulary) {
    List<Row> all = sheet.rows();
    int end = start + 2;
    while (end < all.size() && continuesBlock(all.get(end), all.get(end - 1))) {
      end++;
    }
    List<Row> run = all.subList(start, end);
    if (start > 0 && !all.get(start - 1).hasNumbers()) {
      headers.add(all.get(start - 1));
    }
    NumberedNames names = new NumberedNames(run, vocabulary);
    int columns = Math.max(2, run.get(0).numbers().size());
    if (headers.stream().noneMatch(row -> row.cells().size() >= columns) && names.inFirstRow()) {
      headers.add(0, run.get(0));
      run = run.subList(1, run.size());
    }
    boolean named = names.inFirstColumn(headers.isEmpty() ? null : headers.get(0), run);
    this.sheet = sheet;
    this.rows = run;
    this.labelColumn = named ? names.firstColumn() : names.firstColumn() - 1;
  }

  static Optional<NumberBlock> firstIn(Sheet sheet, Vocabulary vocabulary) {
    List<Row> all = sheet.rows();
    return IntStream.range(0, all.size() - 1)
        .filter(i -> startsBlock(all.get(i), all.get(i + 1)))
        .mapToObj(start -> new NumberBlock(sheet, start, vocabulary))
        .findFirst();
  }

  /** Frames the block with its quantities in the last column and the last row. */
  Frame trailing(Side rowSide) {
    int column = Math.max(lastFigureIn(rows.get(0)), lastFigureIn(rows.get(1)));
    int last = 1;
    while (last + 1 < rows.size() && !closesBlock(last, column)) {
      last++;
    }
    return new Frame(
        sheet, headers, rows.subList(0, last), rows.get(last), labelColumn, column, rowSide);
  }

  /** Frames the block with its quantities in the first column and the first row. */
  Frame leading(Side rowSide) {
    int column =
        rows.stream()
            .flatMap(row -> row.numbers().stream())
            .mapToInt(Cell::column)
            .filter(c -> c > labelColumn)
            .min()
            .orElse(labelColumn + 1);
    int end = 2;
    while (end < rows.size()
        && (rows.get(end).follows(rows.get(end - 1)) || rows.get(end).at(column).hasDigit())) {
      end++;
    }
    return new Frame(
        sheet, headers, rows.subList(1, end), rows.get(0), labelColumn, column, rowSide);
  }

  /** Returns the column of a row's last number, or of a mistyped one right after it. */
  private static int lastFigureIn(Row row) {
    int column = row.hasNumbers() ? row.lastNumber().column() : 0;
    return row.at(column + 1).hasDigit() ? column + 1 : column;
  }

  /** Passes over a note such as "Week, 12" that stands above a wider block. */
  private static boolean startsBlock(Row row, Row next) {
    int here = row.numbers().size();
    int below = next.numbers().size();
    boolean note = here == 1 && row.cells().size() <= 2 && (below > 2 || !next.follows(row));
    return here > 0 && below > 0 && Math.max(here, below) > 1 && !note;
  }

  /** Stops at a note such as "Total cost, 1234" that stands apart below. */
  private static boolean continuesBlock(Row row, Row previous) {
    boolean note = row.cells().size() == 2 && row.cells().get(0).isText() && !row.follows(previous);
    // A row without lanes has no number at all if its quantity is mistyped.
    boolean laneless =
        row.cells().stream().anyMatch(cell -> cell.kind() == Cell.Kind.MARK)
            && row.cells().stream().anyMatch(Cell::hasDigit);
    return (row.hasNumbers() || (laneless && row.follows(previous))) && !note;
  }

  /** An empty row ends the block only after a row that can hold the quantities. */
  private boolean closesBlock(int index, int column) {
    Row row = rows.get(index);
    if (rows.get(index + 1).follows(row)) {
      return false;
    }
    Cell corner = row.at(column);
    List<Cell> above = rows.subList(0, index).stream().map(r -> r.at(column)).toList();
    List<Cell> beside = row.between(labelColumn + 1, column - 1).numbers();
    // Two equal supplies are common, and the second is no total of the first.
    return (!corner.isNumber() && !corner.isText())
        || (above.size() > 1 && Totals.sums(corner, above))
        || Totals.sums(corner, beside);
  }
}
