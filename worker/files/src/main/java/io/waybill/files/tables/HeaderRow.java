package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Views;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Role;
import java.util.List;
import java.util.stream.Stream;

/** Finds the row of headings or names above a table's figures. */
record HeaderRow(Block block, List<Row> rows, Labels labels) {
  /** A tableau may have so many margins above its names. */
  private static final int MOST_ROWS_ABOVE = 3;

  /** Returns its index, or -1. A table that is {@code alone} must hold its own quantities. */
  int find(boolean alone) {
    for (int i = 0; i < rows.size() && i <= MOST_ROWS_ABOVE; i++) {
      List<Cell> cells = block.cells(rows.get(i));
      List<Cell> texts = cells.stream().filter(Cell::isText).toList();
      if (cells.stream().noneMatch(Cell::isFigure) && (i == 0 || texts.size() > 1)) {
        return i;
      }
      if (!texts.stream().allMatch(cell -> labels.role(cell).isOfPlaces())) {
        break;
      }
    }
    return rows.size() > 1 && hasNumberedNames(alone) ? 0 : -1;
  }

  /** Numbers are names in a first row that has a corner, or that heads a margin. */
  private boolean hasNumberedNames(boolean alone) {
    Cell corner = rows.get(0).at(block.left);
    Role role = labels.role(corner);
    boolean headsMargin = block.cells(rows.get(0)).stream().skip(1).anyMatch(this::isQuantity);
    if (headsMargin || role.namesPlaces() || role.isAny(Role.CORNER, Role.PLAN, Role.PRODUCT)) {
      return true;
    }
    if (role.isOfLanes()) {
      return !alone || !role.isOfPlaces();
    }
    // In a table that is alone, this row holds the demands unless another one can.
    Stream<Cell> heads = rows.stream().skip(1).map(row -> row.at(block.left));
    return corner.isCorner()
        && (!alone || heads.anyMatch(head -> head.isEmpty() || isQuantity(head)));
  }

  private boolean isQuantity(Cell cell) {
    return labels.role(cell).isQuantity();
  }

  /** Tells whether the next row goes on with the headings: by units, or by names under a "To". */
  boolean goesOn(int header) {
    if (header + 2 >= rows.size()) {
      return false;
    }
    List<Cell> cells = block.cells(rows.get(header + 1));
    List<Role> upper = Views.map(block.cells(rows.get(header)), labels::role);
    Cell first = cells.get(0);
    boolean namesNoRow =
        first.column() > block.left
            || (cells.size() > upper.size() && labels.role(first) != Role.UNKNOWN);
    boolean isIndented = cells.size() > 1 && namesNoRow && !upper.contains(Role.UNKNOWN);
    return cells.stream().allMatch(cell -> isIndented ? !cell.isFigure() : isUnit(cell));
  }

  private boolean isUnit(Cell cell) {
    return cell.isCorner() || labels.of(cell).isOnlyMeasures();
  }

  Column joined(Column upper, Cell below) {
    Heading lower = labels.of(below);
    if (upper.heading.told() || below.isCorner()) {
      return upper;
    }
    if (upper.isUnheaded() || (upper.role.namesPlaces() && lower.role() == Role.UNKNOWN)) {
      return labels.column(below, upper.cells);
    }
    String both = upper.head.text() + " " + below.text();
    boolean isName = upper.role == Role.UNKNOWN && lower.isOnlyMeasures();
    return new Column(isName ? upper.head : upper.head.holding(both), labels.of(both), upper.cells);
  }
}
