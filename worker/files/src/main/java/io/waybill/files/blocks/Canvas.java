package io.waybill.files.blocks;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sheet's rows by their index, less the cells that blocks have taken so far. */
final class Canvas {
  private static final BitSet EVERY_COLUMN = new BitSet();

  private final List<Row> rows;
  private final @Nullable BitSet[] taken;

  /** The least step between rows, which is 2 in a file that has an empty line after each. */
  private final int spacing;

  Canvas(Sheet sheet) {
    this.rows = sheet.rows();
    this.taken = new BitSet[rows.size()];
    this.spacing = IntStream.range(1, rows.size()).map(this::stepTo).min().orElse(1);
  }

  int size() {
    return rows.size();
  }

  Row row(int index) {
    return rows.get(index);
  }

  /** Tells whether no empty row lies between a row and an earlier one. */
  boolean follows(int index, int earlier) {
    return index == earlier + 1 && stepTo(index) <= spacing;
  }

  boolean isTaken(int index, int column) {
    BitSet columns = taken[index];
    return columns != null && (columns.isEmpty() || columns.get(column));
  }

  /** Returns a cell, or a blank if it is taken. */
  Cell at(int index, int column) {
    Cell cell = rows.get(index).at(column);
    return isTaken(index, column) ? cell.emptied() : cell;
  }

  /** Returns the filled cells of a span that are not taken. */
  List<Cell> cells(int index, Span span) {
    List<Cell> cells = new ArrayList<>(rows.get(index).cells(span.first(), span.last()));
    cells.removeIf(cell -> isTaken(index, cell.column()));
    return cells;
  }

  boolean hasTaken(int index, Span span) {
    return taken[index] != null
        && rows.get(index).cells(span.first(), span.last()).stream()
            .anyMatch(cell -> isTaken(index, cell.column()));
  }

  /** Returns the span with the cells that touch its filled ends in that row. */
  Span grown(int index, Span span) {
    int first = span.first();
    int last = span.last();
    while (first > 1 && !at(index, first - 1).isEmpty() && !at(index, first).isEmpty()) {
      first--;
    }
    while (!at(index, last + 1).isEmpty() && !at(index, last).isEmpty()) {
      last++;
    }
    return new Span(first, last);
  }

  void take(int index, List<Cell> cells) {
    BitSet columns = taken[index];
    if (cells.size() == rows.get(index).cells().size()) {
      taken[index] = EVERY_COLUMN;
    } else if (!cells.isEmpty()) {
      BitSet some = columns == null ? new BitSet() : columns;
      cells.forEach(cell -> some.set(cell.column()));
      taken[index] = some;
    }
  }

  private int stepTo(int index) {
    return rows.get(index).number() - rows.get(index - 1).number();
  }
}
