package io.waybill.files.tables;

import static java.util.Comparator.comparingLong;

import io.waybill.files.words.Role;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a matrix from a list: places head its columns, as a margin or other tables show. */
record MatrixShape(Table table, Page page) {
  private static final int ROWS_SEARCHED = 12;

  /** Returns the column of the rows' names and labels, if it has one. */
  @Nullable Column key() {
    Stream<Column> products = table.all(Role.PRODUCT).stream();
    return Stream.concat(KeyColumns.candidates(table).stream(), products)
        .filter(column -> column.role != Role.UNKNOWN || !isListed(column))
        .max(
            comparingLong(
                column ->
                    column
                        .filled()
                        .filter(cell -> cell.isText() && page.labels.role(cell) == Role.UNKNOWN)
                        .count()))
        .orElse(null);
  }

  boolean isMatrix() {
    Column key = key();
    Role title = table.title().role;
    List<Column> open =
        table.where(column -> column != key && (column.role == Role.UNKNOWN || isListed(column)));
    long withFigures =
        open.stream().filter(column -> column.hasFigures() && !isIndex(column)).count();
    if (open.stream().anyMatch(column -> column.role == Role.UNKNOWN && isListed(column))) {
      return true;
    }
    if (key == null) {
      boolean isStrip = table.header != null && table.rows.size() == 1;
      boolean isBody =
          table.rows.size() > 1 && (table.alone || title.isOfLanes() || title == Role.PLAN);
      return withFigures > 1 && (isStrip ? title.isOfPlaces() : isBody);
    }
    if (open.isEmpty() || !(table.hasAny(Role.UNKNOWN) || KeyColumns.isCorner(key))) {
      return false;
    }
    if (table.header == null || hasMargin(key)) {
      return hasMargin(key) && (table.header != null || table.rows.size() > 2);
    }
    boolean ofProducts =
        title.isOfPlaces()
            && open.stream().anyMatch(column -> page.names.isProduct(column.head, table));
    boolean isList =
        table
                .where(
                    column ->
                        column != key && (column.role.isOfLanes() || column.role.namesPlaces()))
                .size()
            > 0;
    return KeyColumns.isCorner(key)
        ? withFigures > 0 && !ofProducts
        : withFigures > 1 && table.alone && !isList;
  }

  /** Tells whether a column numbers the rows, as a data frame saves them. */
  boolean isIndex(Column column) {
    return column.isUnheaded()
        && table.header != null
        && column == table.columns.get(0)
        && column.isRunningIndex();
  }

  private boolean isListed(Column column) {
    return page.names.isListed(column.head.key(), table);
  }

  private boolean hasMargin(Column key) {
    int size = key.cells.size();
    return IntStream.range(0, size)
        .filter(i -> i < ROWS_SEARCHED || i >= size - ROWS_SEARCHED)
        .mapToObj(i -> page.labels.role(key.cells.get(i)))
        .anyMatch(table::isMargin);
  }
}
