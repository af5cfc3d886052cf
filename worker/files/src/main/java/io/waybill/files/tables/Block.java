package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rectangle of a sheet that holds one table, or some notes. It grows while blocks are found. */
final class Block {
  final Sheet sheet;

  /** Lone texts above it, the nearest last. */
  final List<Cell> titles = new ArrayList<>();

  /** Indexes into the sheet's rows, and columns; the last ones are included. */
  int top;

  int bottom;
  int left;
  int right;

  Block(Sheet sheet, int top, int bottom, int left, int right) {
    this.sheet = sheet;
    this.top = top;
    this.bottom = bottom;
    this.left = left;
    this.right = right;
  }

  /** Returns its cells in the sheet's row of that index. */
  List<Cell> cells(int index) {
    return cells(sheet.rows().get(index));
  }

  List<Cell> cells(Row row) {
    return row.cells(left, right);
  }

  /** Returns its cells, row by row. */
  Stream<List<Cell>> lines() {
    return IntStream.rangeClosed(top, bottom).mapToObj(this::cells).filter(line -> !line.isEmpty());
  }

  Stream<Cell> allCells() {
    return lines().flatMap(List::stream);
  }

  Block rowsBetween(int first, int last) {
    return new Block(sheet, first, last, left, right);
  }

  boolean isInSheetOf(Block other) {
    return sheet.source().equals(other.sheet.source());
  }

  boolean isLeftOf(Block other) {
    return isInSheetOf(other) && right < other.left && top <= other.bottom && other.top <= bottom;
  }

  void include(Block other) {
    top = Math.min(top, other.top);
    bottom = Math.max(bottom, other.bottom);
    left = Math.min(left, other.left);
    right = Math.max(right, other.right);
  }
}
