package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DATE;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.QUANTITY;

import io.waybill.files.cells.Cell;

/** The signs that a list has a row for each order or lot, and so may have several for one place. */
final class OrderLines {
  private final Grid grid;
  private final Vocabulary vocabulary;
  private final boolean numbered;
  private final boolean likely;

  OrderLines(Grid grid, Captions captions) {
    this.grid = grid;
    this.vocabulary = grid.vocabulary();
    this.numbered = grid.block().columns().stream().anyMatch(this::numbersLines);
    this.likely =
        numbered
            || captions.has("order")
            || grid.figureColumns().stream().anyMatch(this::isLineQuantity);
  }

  boolean areLikely() {
    return likely;
  }

  /** Tells whether a column has the lines' own numbers or dates. */
  boolean areNumbered() {
    return numbered;
  }

  private boolean isLineQuantity(int column) {
    Words words = new Words(grid.heading(column).text());
    return grid.role(column) == QUANTITY || words.mentions(QUANTITY) || words.has("ordered");
  }

  private boolean numbersLines(int column) {
    return isOrderNumber(column)
        || (grid.guess(column).isAny(ASIDE, DATE)
            && new Words(grid.heading(column).text())
                .has("order", "po", "invoice", "lot", "batch", "ref", "reference", "date"));
  }

  /** "Order" is a demand only where no other column is. */
  boolean isOrderNumber(int column) {
    return new Words(grid.heading(column).text()).endsInOrder()
        && vocabulary.given(grid.heading(column)) == null
        && grid.figureColumns().stream()
            .anyMatch(c -> c != column && grid.guess(c).isAny(DEMAND, QUANTITY))
        && !new Words(grid.heading(column).text()).mentions(MINIMUM, MAXIMUM, COST)
        && grid.column(column).stream().noneMatch(Cell::isEmpty);
  }
}
