package io.waybill.files.previous;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.SheetSource;
import io.waybill.files.text.Escapes;
import io.waybill.solver.model.Load;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The columns of a table of shipments, known by the headings that Waybill's own reports have. */
final class ShipmentColumns {
  private static final Map<String, String> SYNONYMS = Map.of("from", "origin", "to", "destination");

  private final Map<String, Integer> columns;
  private final DecimalMark mark;

  private ShipmentColumns(Map<String, Integer> columns, DecimalMark mark) {
    this.columns = columns;
    this.mark = mark;
  }

  /** Returns the columns that a row heads, if it does. An earlier heading's decimal mark stays. */
  static Optional<ShipmentColumns> headedBy(
      Sheet sheet, int index, @Nullable ShipmentColumns earlier) {
    Row row = sheet.rows().get(index);
    if (row.hasFigures()) {
      return Optional.empty();
    }
    Map<String, Integer> columns = new HashMap<>();
    for (Cell cell : row.cells()) {
      String heading = Cell.tidy(cell.text()).toLowerCase(Locale.ROOT);
      columns.putIfAbsent(SYNONYMS.getOrDefault(heading, heading), cell.column());
    }
    if (!columns.keySet().containsAll(List.of("origin", "destination", "quantity"))) {
      return Optional.empty();
    }
    return Optional.of(
        new ShipmentColumns(columns, earlier == null ? markOf(sheet) : earlier.mark));
  }

  /** Reports never group thousands, so the separator tells the mark unless a number denies it. */
  private static DecimalMark markOf(Sheet sheet) {
    DecimalMark usual = sheet.source().commaSeparated() ? DecimalMark.POINT : DecimalMark.COMMA;
    DecimalMark other = usual == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
    long misfits = misfits(sheet, usual);
    return misfits > 0 && misfits(sheet, other) < misfits ? other : usual;
  }

  private static long misfits(Sheet sheet, DecimalMark mark) {
    return sheet.rows().stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.isNumber() && Double.isNaN(cell.value(mark)))
        .count();
  }

  /** Tells whether rows of other kinds stand among the shipments, as they do in CSV. */
  boolean hasKinds() {
    return columns.containsKey("kind");
  }

  boolean isShipment(Row row) {
    if (hasKinds()) {
      return word(row, "kind").equalsIgnoreCase("shipment");
    }
    // A planner may have put a total or a note under the table.
    boolean hasOrigin = !text(row, "origin").isEmpty();
    boolean isTotal =
        word(row, "origin").equalsIgnoreCase("total") && text(row, "destination").isEmpty();
    return !word(row, "destination").isEmpty() || (hasOrigin && !isTotal && row.hasFigures());
  }

  boolean isResult(Row row) {
    return word(row, "kind").equalsIgnoreCase("result");
  }

  boolean hasTotal(Row row) {
    return !word(row, "total_cost").isEmpty();
  }

  @Nullable String problemId(Row row) {
    return columns.containsKey("problem") ? text(row, "problem") : null;
  }

  String planNumber(Row row) {
    return word(row, "plan");
  }

  Load load(Row row) {
    Cell cell = cell(row, "quantity");
    double quantity = cell.value(mark);
    if (!(quantity >= 0) || Double.isInfinite(quantity)) {
      throw cell.error("the previous quantity is " + cell + ", which is no quantity");
    }
    return new Load(
        name(row, "origin"),
        name(row, "destination"),
        optional(row, "carrier"),
        optional(row, "product"),
        quantity);
  }

  private @Nullable String optional(Row row, String heading) {
    String text = text(row, heading);
    return text.isEmpty() ? null : text;
  }

  private String name(Row row, String heading) {
    if (cell(row, heading).isEmpty()) {
      throw cell(row, heading).error("the name of the " + heading + " is missing");
    }
    return text(row, heading);
  }

  private String word(Row row, String heading) {
    return Cell.tidy(cell(row, heading).text());
  }

  private String text(Row row, String heading) {
    Cell cell = cell(row, heading);
    boolean isWorkbook = cell.source().syntax() == SheetSource.Syntax.WORKBOOK;
    return Escapes.unescaped(isWorkbook ? cell.text() : Escapes.unguarded(cell.text()));
  }

  private Cell cell(Row row, String heading) {
    return row.at(columns.getOrDefault(heading, 0));
  }
}
