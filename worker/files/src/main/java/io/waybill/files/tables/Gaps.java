package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.words.Role;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells whether an empty row or column lies within one table. It does if what comes after it is no
 * table of its own: rows without headings, or columns without names.
 */
final class Gaps {
  private final Labels labels;

  Gaps(Labels labels) {
    this.labels = labels;
  }

  /** Tells whether a strip holds more columns of the strip on its left, down to its last name. */
  boolean continuesRows(Block left, Block strip) {
    int last = left.bottom;
    while (last >= left.top && !beginsWithName(left.cells(last))) {
      last--;
    }
    boolean onlyNames = left.allCells().noneMatch(Cell::isFigure);
    if (last < left.top) {
      return onlyNames && left.top == left.bottom && strip.allCells().allMatch(Cell::isFigure);
    }
    if (strip.cells(last).isEmpty() || isWord(strip.cells(last).get(0))) {
      return false;
    }
    boolean headed = strip.allCells().anyMatch(Cell::isText);
    return onlyNames
        || (headed ? strip.lines().allMatch(this::hasNoNames) : strip.left == strip.right);
  }

  /** Tells whether a piece holds more rows of the block above it. */
  boolean continuesColumns(Block above, Block piece) {
    List<Cell> first = piece.cells(piece.top);
    Cell start = first.get(0);
    Role role = labels.role(start);
    if (first.stream().allMatch(cell -> !cell.isFigure() && !Signs.isSign(cell.text()))
        || Lines.isLine(first, labels)) {
      return false;
    }
    if (role != Role.UNKNOWN) {
      return role.isOfPlaces() || role.isAny(Role.PLAN, Role.TOTAL);
    }
    Cell below = piece.cells(Math.min(piece.top + 1, piece.bottom)).get(0);
    boolean hasCorner = below.column() < start.column() && labels.role(below) == Role.UNKNOWN;
    int width = piece.sheet.rows().get(piece.top).cells(above.left, above.right).size();
    boolean looksLikeASetting = width <= 2 && above.cells(above.bottom).size() > width;
    return !hasCorner && !looksLikeASetting;
  }

  private boolean beginsWithName(List<Cell> cells) {
    return !cells.isEmpty()
        && !Signs.isSign(cells.get(0).text())
        && labels.role(cells.get(0)) == Role.UNKNOWN;
  }

  /** Tells whether the words of a row are all headings of the figures below them, or totals. */
  private boolean hasNoNames(List<Cell> cells) {
    boolean isHeader = cells.stream().noneMatch(Cell::isFigure);
    Stream<Role> roles = cells.stream().filter(Gaps::isWord).map(labels::role);
    return roles.allMatch(
        role -> role == Role.TOTAL || (isHeader && role != Role.UNKNOWN && !role.namesPlaces()));
  }

  private static boolean isWord(Cell cell) {
    return cell.isText() && !Signs.isSign(cell.text());
  }
}
