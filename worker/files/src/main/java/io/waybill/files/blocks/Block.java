package io.waybill.files.blocks;

import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.SheetSource;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Rows of numbers that belong together, with the text above them. Equal only to itself. */
public final class Block {
  private final List<Cell> titles;
  private final List<Row> headers;
  private final List<Row> rows;
  private final List<Integer> columns;
  private final boolean constrained;

  Block(
      List<Cell> titles,
      List<Row> headers,
      List<Row> rows,
      List<Integer> columns,
      boolean constrained) {
    this.titles = titles;
    this.headers = headers;
    this.rows = rows;
    this.columns = columns;
    this.constrained = constrained;
  }

  public SheetSource source() {
    return firstCell().source();
  }

  /** Returns the texts above the headers, the nearest first. */
  public List<Cell> titles() {
    return titles;
  }

  /** Returns the rows that head the columns, the likeliest first. */
  public List<Row> headers() {
    return headers;
  }

  /** Returns the rows of the body. They are whole, and so may hold cells of other blocks too. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the columns in which the block has anything, from left to right. */
  public List<Integer> columns() {
    return columns;
  }

  /** Tells whether signs such as {@code <=} stand in it, as in a model for a spreadsheet solver. */
  public boolean isConstrained() {
    return constrained;
  }

  public Cell firstCell() {
    return rows.get(0).at(columns.get(0));
  }

  /** Returns where the body lies, such as {@code rows 2 to 4}. */
  public String extent() {
    int first = rows.get(0).number();
    int last = rows.get(rows.size() - 1).number();
    return first == last ? "row " + first : "rows " + first + " to " + last;
  }

  /**
   * Of two blocks in the same rows, the right one may leave something to the left one: the names of
   * its rows if it repeats the headings, and otherwise the title.
   */
  Block beside(Block left) {
    Row first = rows.get(0);
    if (first.number() != left.rows.get(0).number()
        || headers.isEmpty()
        || left.headers.isEmpty()) {
      return this;
    }
    Set<String> headings = left.headings().collect(toSet());
    if (headings().noneMatch(headings::contains)) {
      return titles.isEmpty() ? new Block(left.titles, headers, rows, columns, constrained) : this;
    }
    if (rows.stream()
        .limit(3)
        .anyMatch(row -> columns.stream().map(row::at).anyMatch(Shapes::isName))) {
      return this;
    }
    Stream<Integer> names = left.columns.stream().filter(column -> Shapes.isName(first.at(column)));
    return new Block(
        titles, headers, rows, Stream.concat(names, columns.stream()).toList(), constrained);
  }

  private Stream<String> headings() {
    return columns.stream()
        .filter(column -> rows.get(0).at(column).isNumber())
        .map(column -> headers.get(0).at(column).key())
        .filter(heading -> !heading.isEmpty());
  }
}
