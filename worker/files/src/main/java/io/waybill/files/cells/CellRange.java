package io.waybill.files.cells;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells, its edges included. */
public record CellRange(int firstRow, int firstColumn, int lastRow, int lastColumn) {
  private static final String CORNER = "\\$?([A-Z]{1,4})\\$?([1-9]\\d{0,8})";
  private static final Pattern RANGE = Pattern.compile(CORNER + ":" + CORNER);

  /** Reads a range such as {@code B4:G8}, or one cell. */
  public static Optional<CellRange> parse(String text) {
    Matcher range =
        RANGE.matcher(
            (text.contains(":") ? text : text + ":" + text).strip().toUpperCase(Locale.ROOT));
    if (!range.matches()) {
      return Optional.empty();
    }
    return Optional.of(
            new CellRange(
                Integer.parseInt(range.group(2)),
                column(range.group(1)),
                Integer.parseInt(range.group(4)),
                column(range.group(3))))
        .filter(r -> r.firstRow <= r.lastRow && r.firstColumn <= r.lastColumn);
  }

  /** Returns the range from one cell to another. */
  public static CellRange between(Cell one, Cell other) {
    return new CellRange(
        Math.min(one.row(), other.row()),
        Math.min(one.column(), other.column()),
        Math.max(one.row(), other.row()),
        Math.max(one.column(), other.column()));
  }

  public boolean holds(Cell cell) {
    return cell.row() >= firstRow
        && cell.row() <= lastRow
        && cell.column() >= firstColumn
        && cell.column() <= lastColumn;
  }

  @Override
  public String toString() {
    return letters(firstColumn)
        + firstRow
        + (firstRow == lastRow && firstColumn == lastColumn
            ? ""
            : ":" + letters(lastColumn) + lastRow);
  }

  /** Returns a column's name in a spreadsheet: A for 1, AA for 27. */
  static String letters(int column) {
    return column <= 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (column, letter) -> 26 * column + letter - 'A' + 1);
  }
}
