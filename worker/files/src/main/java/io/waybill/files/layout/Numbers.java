package io.waybill.files.layout;

import static io.waybill.files.cells.DecimalMark.COMMA;
import static io.waybill.files.cells.DecimalMark.POINT;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.cells.Source;
import io.waybill.files.text.Figures;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Problem;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of one problem into numbers. Whether 1.250 is more than a thousand shows in the
 * other cells, such as 12,5; where nothing shows it, that is an error and not a guess.
 */
final class Numbers {
  private static final Set<String> UNLIMITED = Set.of("unlimited", "no limit");
  private static final Set<String> POINT_CURRENCIES = Set.of("$", "£", "¥", "₹");

  private final @Nullable DecimalMark chosen;

  /** For each sheet, its first cell that is a number under one mark only. */
  private final Map<Source, Cell> witnesses = new HashMap<>();

  private final Map<Source, DecimalMark> marks = new HashMap<>();
  private @Nullable Cell firstPrice;

  Numbers(Stream<Cell> cells, @Nullable DecimalMark chosen) {
    this.chosen = chosen;
    cells.filter(cell -> cell.kind() == Cell.Kind.NUMERAL).forEach(this::learnFrom);
  }

  /** Reads a supply, a demand or a bound, which messages call {@code what}. */
  double quantity(Cell cell, String what) {
    if (!cell.isNumber()) {
      throw notANumber(cell, what, "");
    }
    double quantity = value(cell);
    if (quantity < 0) {
      throw cell.error(what + " is " + cell.quoted() + " but must not be negative");
    }
    return quantity;
  }

  /** Reads a cost, which is {@link Problem#NO_COST} if the cell is blank or marked. */
  double cost(Cell cell) {
    if (cell.isNumber()) {
      return value(cell);
    }
    if (!isLeftOpen(cell)) {
      throw notANumber(cell, "the cost", "; for no lane, leave the cell blank or write -");
    }
    return Problem.NO_COST;
  }

  double minimum(Cell cell) {
    return isLeftOpen(cell) || cell.isEmpty() ? 0 : quantity(cell, "the lane's minimum");
  }

  /** An x could as well close the lane, so it is no way to say "no limit". */
  double capacity(Cell cell) {
    String text = cell.text().toLowerCase(Locale.ROOT);
    boolean none = cell.isEmpty() || UNLIMITED.contains(text) || isLeftOpen(cell);
    return none && !text.equals("x") ? Lane.UNLIMITED : quantity(cell, "the lane's capacity");
  }

  private static boolean isLeftOpen(Cell cell) {
    return cell.kind() == Cell.Kind.BLANK || cell.kind() == Cell.Kind.MARK;
  }

  private static InvalidProblemException notANumber(Cell cell, String what, String advice) {
    if (cell.kind() == Cell.Kind.ABSENT) {
      return cell.error("the row ends before " + what + "; is a cell or a separator missing?");
    }
    if (cell.isEmpty()) {
      return cell.error(what + " is missing");
    }
    if (cell.text().startsWith("=")) {
      return cell.error(
          "the formula %s has no saved value; open the file in a spreadsheet and save it again"
              .formatted(cell.quoted()));
    }
    return cell.error(what + " is " + cell.quoted() + ", which is not a number" + advice);
  }

  private void learnFrom(Cell cell) {
    checkCurrency(cell);
    DecimalMark known = marks.get(cell.source());
    if (chosen != null || (known != null && !Double.isNaN(cell.value(known)))) {
      return;
    }
    boolean point = !Double.isNaN(cell.value(POINT));
    if (point && !Double.isNaN(cell.value(COMMA))) {
      return;
    }
    Cell witness = witnesses.putIfAbsent(cell.source(), cell);
    if (witness != null) {
      throw cell.error(
          "%s and %s in %s do not have the same decimal mark"
              .formatted(cell.quoted(), witness.quoted(), witness.position()));
    }
    marks.put(cell.source(), point ? POINT : COMMA);
  }

  private void checkCurrency(Cell cell) {
    if (cell.currency().isEmpty()) {
      return;
    }
    if (firstPrice == null) {
      firstPrice = cell;
    } else if (!cell.currency().equals(firstPrice.currency())) {
      throw cell.error(
          "%s and %s in %s are not in the same currency"
              .formatted(cell.quoted(), firstPrice.quoted(), firstPrice.position()));
    }
  }

  private double value(Cell cell) {
    DecimalMark mark = markOf(cell.source());
    double value = cell.value(mark == null ? POINT : mark);
    if (mark == null && Double.compare(value, cell.value(COMMA)) != 0) {
      throw cell.error(
          "%s may be %s or %s; say which by --decimal point or --decimal comma"
              .formatted(cell.quoted(), Figures.plain(value), Figures.plain(cell.value(COMMA))));
    }
    if (Double.isNaN(value)) {
      throw cell.error(cell.quoted() + " is not a number with the decimal mark of --decimal");
    }
    if (Double.isInfinite(value)) {
      throw cell.error(cell.quoted() + " is too large a number");
    }
    return value;
  }

  private @Nullable DecimalMark markOf(Source source) {
    DecimalMark mark = chosen != null ? chosen : marks.get(source);
    if (mark != null) {
      return mark;
    }
    Set<DecimalMark> elsewhere = Set.copyOf(marks.values());
    if (elsewhere.size() == 1) {
      return elsewhere.iterator().next();
    }
    boolean pointCurrency = firstPrice != null && POINT_CURRENCIES.contains(firstPrice.currency());
    return source.commaSeparated() || pointCurrency ? POINT : null;
  }
}
