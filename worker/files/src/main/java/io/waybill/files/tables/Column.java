package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Role;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some cells and their head: a column of a list, or a margin or the body of a matrix. */
public final class Column {
  /** The cell that gives the others their role. It is blank where they have no heading. */
  public final Cell head;

  public final Heading heading;
  public final Role role;
  public final List<Cell> cells;

  Column(Cell head, Heading heading, List<Cell> cells) {
    this.head = head;
    this.heading = heading;
    this.role = heading.role();
    this.cells = cells;
  }

  public Stream<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty());
  }

  public boolean isEmpty() {
    return filled().findAny().isEmpty();
  }

  /** Returns the column with a role that its place in the table gives it. */
  Column as(Role other) {
    return new Column(head, heading.as(other), cells);
  }

  Column with(List<Cell> others) {
    return new Column(head, heading, others);
  }

  Column at(int[] positions) {
    return with(Views.of(positions.length, i -> cells.get(positions[i])));
  }

  boolean isUnheaded() {
    return head.isEmpty() && role == Role.UNKNOWN;
  }

  boolean hasFigures() {
    return cells.stream().anyMatch(Cell::isFigure);
  }

  boolean isConstant() {
    return cells.stream().allMatch(cell -> cell.key().equals(cells.get(0).key()));
  }

  /** Tells whether the cells count up by one, from 0 or 1. */
  boolean isRunningIndex() {
    int first = cells.get(0).text().equals("0") ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).text().equals(Integer.toString(first + i)));
  }

  @Override
  public String toString() {
    return head.isEmpty() ? "what has no heading here" : head.toString();
  }
}
