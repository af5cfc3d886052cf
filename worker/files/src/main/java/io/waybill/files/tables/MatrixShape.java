package io.waybill.files.tables;

import static java.util.Comparator.comparingLong;

import io.waybill.files.cells.Cell;
import io.waybill.files.words.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a matrix from a list: places head its columns, as a margin or other tables show. */
record MatrixShape(Table table, Page page) {
  private static final int ROWS_SEARCHED = 12;

  /** Returns the column of the rows' names and labels, if it has one. */
  @Nullable Column key() {
    List<Column> keys = new ArrayList<>(KeyColumns.candidates(table));
    keys.addAll(table.all(Role.PRODUCT));
    keys.removeIf(this::isPlace);
    Predicate<Cell> isName = cell -> cell.isText() && page.labels.role(cell) == Role.UNKNOWN;
    return keys.stream()
        .max(comparingLong(key -> key.filled().filter(isName).count()))
        .orElse(null);
  }

  boolean isMatrix() {
    Column key = key();
    Role title = table.title.role;
    List<Column> open =
        table.where(line -> line != key && (line.role == Role.UNKNOWN || isListed(line)));
    long withFigures = open.stream().filter(line -> line.hasFigures() && !isIndex(line)).count();
    if (open.stream().anyMatch(this::isPlace)) {
      return true;
    } else if (key == null && table.rows.size() == 1) {
      return withFigures > 1 && table.header != null && title.isOfPlaces();
    } else if (key == null) {
      return withFigures > 1 && (table.alone || title.isOfLanes() || title == Role.PLAN);
    } else if (open.isEmpty() || !(table.hasAny(Role.UNKNOWN) || KeyColumns.isCorner(key))) {
      return false;
    } else if (table.header == null) {
      return hasMargin(key) && table.rows.size() > 2;
    } else if (KeyColumns.isCorner(key)) {
      boolean ofProducts = open.stream().anyMatch(line -> page.names.isProduct(line.head, table));
      return hasMargin(key) || (withFigures > 0 && !(ofProducts && title.isOfPlaces()));
    }
    boolean isList =
        table.has(Role::isOfLanes) || table.all(Role.ORIGIN, Role.DESTINATION).size() > 1;
    return hasMargin(key) || (withFigures > 1 && table.alone && !isList);
  }

  /** Tells whether a column numbers the rows, as a data frame saves them. */
  boolean isIndex(Column line) {
    return line.isUnheaded()
        && table.header != null
        && line == table.columns.get(0)
        && line.isRunningIndex();
  }

  private boolean isPlace(Column line) {
    return line.role == Role.UNKNOWN && isListed(line);
  }

  private boolean isListed(Column line) {
    return page.names.isListed(line.head.key(), table);
  }

  private boolean hasMargin(Column key) {
    int size = key.cells.size();
    return IntStream.range(0, size)
        .filter(i -> i < ROWS_SEARCHED || i >= size - ROWS_SEARCHED)
        .anyMatch(i -> table.isMargin(page.labels.role(key.cells.get(i))));
  }
}
