package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import java.util.List;

/**
 * A figure for each of some places or lanes.
 *
 * @param from the places, or the senders of the lanes
 * @param to the receivers of the lanes; for figures of places, the places again
 * @param side whether figures of places are about sending or receiving, where the table shows it
 * @param carriers the carrier of each figure, or none at all; likewise the products
 */
public record Series(
    Column values,
    Column from,
    Column to,
    Form form,
    Kind side,
    List<Cell> carriers,
    List<Cell> products) {
  /** How the figures are laid out. */
  public enum Form {
    /** A row for each place or lane. */
    LIST,
    /** Rows for one place add up. */
    ORDER_LINES,
    /** Figures of places in a list of lanes, which may repeat them. */
    REPEATED,
    /** A margin of a matrix, or its body row by row. */
    MATRIX
  }

  static Series ofPlaces(Column values, Column places, Form form, Kind side, List<Cell> products) {
    return new Series(values, places, places, form, side, List.of(), products);
  }

  public Role role() {
    return values.role;
  }

  public boolean isList() {
    return form == Form.LIST || form == Form.ORDER_LINES;
  }

  /** Returns the position of a figure's sender among the names {@link #from}. */
  public int sender(int figure) {
    return form == Form.MATRIX ? figure / to.cells.size() : figure;
  }

  public int receiver(int figure) {
    return form == Form.MATRIX ? figure % to.cells.size() : figure;
  }
}
