package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells names that are numbers from costs, in a tableau without labels. A line of names has no
 * quantity, but neither has a line of costs that lost its own, so a second sign is always needed.
 */
final class NumberedNames {
  private final List<Row> rows;
  private final List<Integer> columns;
  private final Vocabulary vocabulary;

  NumberedNames(List<Row> rows, Vocabulary vocabulary) {
    this.rows = rows;
    this.vocabulary = vocabulary;
    this.columns =
        rows.stream()
            .flatMap(row -> row.cells().stream().map(Cell::column))
            .distinct()
            .sorted()
            .toList();
  }

  int firstColumn() {
    return columns.get(0);
  }

  /** Tells whether the first row names the columns. */
  boolean inFirstRow() {
    Row first = rows.get(0);
    if (rows.size() < 3 || !couldBeNames(first.numbers())) {
      return false;
    }
    Cell end = first.at(rows.get(1).lastNumber().column());
    if (end.isEmpty() || (end.isText() && !end.hasDigit())) {
      return end.isText() || isCorner(first.at(firstColumn())) || countsUp(first.numbers());
    }
    return columns.stream()
        .limit(2)
        .anyMatch(column -> !first.at(column).hasDigit() && holdsQuantities(1, column));
  }

  /** Tells whether the first column names the rows, by text or by number. */
  boolean inFirstColumn(@Nullable Row header, List<Row> body) {
    List<Cell> cells = body.stream().map(row -> row.at(firstColumn())).toList();
    List<Cell> numbers = cells.stream().filter(Cell::isNumber).toList();
    if (numbers.isEmpty() || cells.stream().anyMatch(this::isQuantityLabel)) {
      return true;
    }
    if (!couldBeNames(numbers) || numbers.size() == cells.size()) {
      return false;
    }
    if (header == null || header.cells().size() < 2) {
      return cells.get(0).isNumber() && countsUp(numbers);
    }
    if (cells.get(0).isNumber()) {
      return isCorner(header.at(firstColumn()));
    }
    // With the quantities in front, they and the names make two columns that no name heads.
    return columns.size() > 2 && isCorner(header.at(columns.get(1)));
  }

  /** Tells whether a row could hold the quantities on top, with its corner in that column. */
  private boolean holdsQuantities(int index, int column) {
    Row row = rows.get(index);
    Cell corner = row.at(column);
    List<Cell> below = rows.stream().skip(index + 1L).map(r -> r.at(column)).toList();
    return below.get(0).isNumber()
        && (!corner.hasDigit()
            || Totals.sums(corner, below)
            || Totals.sums(corner, row.between(column + 1, Integer.MAX_VALUE).numbers()));
  }

  private boolean isCorner(Cell cell) {
    return !cell.hasDigit()
        && (!cell.isText()
            || vocabulary.roleOf(cell) != Role.OTHER
            || cell.text().matches(".*[/\\\\].*"));
  }

  private boolean isQuantityLabel(Cell cell) {
    return Side.counted(vocabulary.roleOf(cell)).isPresent();
  }

  private static boolean couldBeNames(List<Cell> numbers) {
    return numbers.stream().map(Cell::text).filter(t -> t.matches("\\d+")).distinct().count()
        == numbers.size();
  }

  private static boolean countsUp(List<Cell> numbers) {
    return numbers.size() > 1
        && IntStream.range(0, numbers.size())
            .allMatch(i -> numbers.get(i).text().equals(Integer.toString(i + 1)));
  }
}
