package io.waybill.files.problem;

import static io.waybill.files.cells.DecimalMark.COMMA;
import static io.waybill.files.cells.DecimalMark.POINT;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.cells.SheetSource;
import io.waybill.files.text.Figures;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Problem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of one problem into numbers. Whether 1.250 is more than a thousand shows in the
 * other cells, such as 12,5; where nothing shows it, that is an error and not a guess.
 */
final class Numbers {

  private static final Set<String> POINT_CURRENCIES = Set.of("$", "£", "¥", "₹");

  private final @Nullable DecimalMark chosen;

  /** For each sheet, its first cell that is a number under one mark only. */
  private final Map<SheetSource, Cell> witnesses = new HashMap<>();

  private final Map<SheetSource, DecimalMark> marks = new HashMap<>();
  private final Map<SheetSource, Cell> assumed = new LinkedHashMap<>();
  private @Nullable Cell firstPrice;

  Numbers(Stream<Cell> cells, @Nullable DecimalMark chosen) {
    this.chosen = chosen;
    cells.filter(cell -> cell.kind() == Cell.Kind.NUMERAL).forEach(this::learnFrom);
  }

  /** Reads a supply, a demand or a bound, which messages call {@code what}. */
  double quantity(Cell cell, Supplier<String> what) {
    if (!cell.isNumber()) {
      throw notANumber(cell, what.get(), "");
    }
    double quantity = value(cell);
    if (quantity < 0) {
      throw cell.error(what.get() + " is " + cell.quoted() + " but must not be negative");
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

  /**
   * Reads money that is paid besides a lane's cost, which is NaN if the cell is blank or marked.
   */
  double amount(Cell cell, Supplier<String> what) {
    if (!cell.isNumber() && !isLeftOpen(cell)) {
      throw notANumber(cell, what.get(), "");
    }
    return cell.isNumber() ? value(cell) : Double.NaN;
  }

  /** Reads a capacity, or NaN for none. An x could as well close the lane, so it is no "none". */
  double limit(Cell cell, Supplier<String> what) {
    boolean none = cell.isEmpty() || isLeftOpen(cell);
    return none && !cell.key().equals("X") ? Double.NaN : quantity(cell, what);
  }

  /** Reads a coordinate, or NaN. It has no thousands, so either mark is the decimal one. */
  static double degrees(Cell cell) {
    return cell.value(cell.text().contains(",") ? COMMA : POINT);
  }

  /** Returns a warning for each sheet in which nothing but its commas showed the decimal mark. */
  List<String> warnings() {
    return assumed.values().stream()
        .map(
            cell ->
                cell.remark(
                    ("read %s as %s; every mark here has three digits after it, so if %s is"
                            + " meant, pass --decimal comma")
                        .formatted(
                            cell.quoted(),
                            Figures.plain(cell.value(POINT)),
                            Figures.plain(cell.value(COMMA)))))
        .toList();
  }

  private static boolean isLeftOpen(Cell cell) {
    return cell.kind() == Cell.Kind.BLANK || cell.kind() == Cell.Kind.MARK;
  }

  static InvalidProblemException notANumber(Cell cell, String what, String advice) {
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
      if (!cell.source().commaSeparated()) {
        throw cell.error(
            "%s may be %s or %s; say which by --decimal point or --decimal comma"
                .formatted(cell.quoted(), Figures.plain(value), Figures.plain(cell.value(COMMA))));
      }
      assumed.putIfAbsent(cell.source(), cell);
    }
    if (Double.isNaN(value)) {
      throw cell.error(cell.quoted() + " is not a number with the decimal mark of --decimal");
    }
    if (Double.isInfinite(value)) {
      throw cell.error(cell.quoted() + " is too large a number");
    }
    return value;
  }

  private @Nullable DecimalMark markOf(SheetSource source) {
    DecimalMark mark = chosen != null ? chosen : marks.get(source);
    if (mark != null) {
      return mark;
    }
    Set<DecimalMark> elsewhere = Set.copyOf(marks.values());
    if (elsewhere.size() == 1) {
      return elsewhere.iterator().next();
    }
    boolean pointCurrency = firstPrice != null && POINT_CURRENCIES.contains(firstPrice.currency());
    return pointCurrency ? POINT : null;
  }
}
