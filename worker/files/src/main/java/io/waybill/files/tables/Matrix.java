package io.waybill.files.tables;

import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.words.Role;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names and margins of a matrix. A strip of figures under a row of names is one with no body.
 */
final class Matrix {
  final Table table;
  final Column corner;
  final Axis rows;
  final Axis columns;
  final boolean hasSigns;

  private final Labels labels;

  /** The column of the names, and any beside it that label their group or a margin. */
  final List<Column> heads;

  Matrix(Table table, @Nullable Edge supplyAt, Page page) {
    this.table = table;
    this.labels = page.labels;
    MatrixShape shape = new MatrixShape(table, page);
    Column key = shape.key();
    corner = key == null ? labels.column(table.first.holding(""), List.of()) : key;
    heads =
        table.where(
            line ->
                line == key || (line.head.column() < corner.head.column() && holdsLabels(line)));
    columns =
        new Axis(
            table.where(line -> !heads.contains(line) && !(key != null && shape.isIndex(line))));
    rows = new Axis(Views.of(table.rows.size(), this::row));
    boolean signsBelow = Signs.relabel(rows.lines, page);
    hasSigns = Signs.relabel(columns.lines, page) || signsBelow;
    rows.findNames(columns, name -> page.names.isKnown(name, table));
    columns.findNames(rows, name -> page.names.isListed(name, table));
    boolean isStrip = rows.lines.size() == 1 && rows.lines.get(0).isUnheaded();
    if (isStrip && table.title.role.isOfPlaces()) {
      rows.lines.set(0, table.title.with(rows.lines.get(0).cells));
    } else if (table.alone && !hasSigns) {
      new BareMargins(rows, columns, supplyAt).label(table.first);
    }
    rows.numberIfUnnamed();
    columns.numberIfUnnamed();
  }

  /** Returns the names of its places. */
  Set<String> keys() {
    return Stream.concat(rows.keys().stream(), columns.keys().stream()).collect(toSet());
  }

  /** Tells whether it has figures for pairs of places. */
  boolean hasBody() {
    return !rows.named.isEmpty() && !columns.named.isEmpty() && corner.role != Role.PRODUCT;
  }

  Cell cell(int row, int column) {
    return rows.lines.get(row).cells.get(column);
  }

  private boolean holdsLabels(Column line) {
    return !line.isEmpty() && line.filled().allMatch(cell -> labels.role(cell) != Role.UNKNOWN);
  }

  /** Returns a row under its name, or else under a label beside the names, or else a blank. */
  private Column row(int row) {
    List<Cell> cells = Views.map(columns.lines, line -> line.cells.get(row));
    Cell head = table.rows.get(row).at(corner.head.column());
    if (!heads.contains(corner)) {
      return new Column(head.holding(""), labels.of(""), cells);
    }
    for (Column line : heads) {
      head = head.isEmpty() && !line.cells.get(row).isEmpty() ? line.cells.get(row) : head;
    }
    return labels.column(head, cells);
  }
}
