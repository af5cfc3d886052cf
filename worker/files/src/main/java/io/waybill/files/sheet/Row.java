package io.waybill.files.sheet;

import java.util.ArrayList;
import java.util.List;

/** The filled cells of one row, from left to right. Two rows are equal only if they are one. */
public final class Row {
  /** The width of a row in which nothing can be left out by mistake. */
  static final int ENDLESS = Integer.MAX_VALUE;

  private final Source source;
  private final int number;
  private final int width;
  private final List<Cell> cells;

  Row(Source source, int number, int width, List<Cell> cells) {
    this.source = source;
    this.number = number;
    this.width = width;
    this.cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  static Row typed(Source source, int number, int width, List<String> texts) {
    List<Cell> cells = new ArrayList<>();
    for (String text : texts) {
      cells.add(Cell.typed(source, number, cells.size() + 1, text));
    }
    return new Row(source, number, width, cells);
  }

  public int number() {
    return number;
  }

  public List<Cell> cells() {
    return cells;
  }

  public List<Cell> numbers() {
    return cells.stream().filter(Cell::isNumber).toList();
  }

  /** Returns the rightmost number of a row that has one. */
  public Cell lastNumber() {
    List<Cell> numbers = numbers();
    return numbers.get(numbers.size() - 1);
  }

  public boolean hasNumbers() {
    return cells.stream().anyMatch(Cell::isNumber);
  }

  /** Tells whether no empty row lies between the other row and this one. */
  public boolean follows(Row other) {
    return number == other.number + 1;
  }

  /** Returns the cell in that column, filled or not. */
  public Cell at(int column) {
    int low = 0;
    int high = cells.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Cell cell = cells.get(middle);
      if (cell.column() == column) {
        return cell;
      } else if (cell.column() < column) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return new Cell(
        source, number, column, "", column > width ? Cell.Kind.ABSENT : Cell.Kind.BLANK);
  }

  /** Returns the part of the row between two columns, both included. */
  public Row between(int first, int last) {
    List<Cell> part =
        cells.stream().filter(cell -> cell.column() >= first && cell.column() <= last).toList();
    return new Row(source, number, width, part);
  }

  /** Returns the runs of cells that empty columns part. */
  public List<Row> parts() {
    List<Row> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= cells.size(); i++) {
      if (i == cells.size() || cells.get(i).column() > cells.get(i - 1).column() + 1) {
        parts.add(new Row(source, number, width, cells.subList(start, i)));
        start = i;
      }
    }
    return parts;
  }

  /** Tells whether two rows have the same texts in the same columns. */
  public boolean readsLike(Row other) {
    return cells.size() == other.cells.size()
        && cells.stream().allMatch(cell -> other.at(cell.column()).text().equals(cell.text()));
  }
}
