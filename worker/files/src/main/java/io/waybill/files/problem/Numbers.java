package io.waybill.files.problem;

import static io.waybill.files.cells.DecimalMark.COMMA;
import static io.waybill.files.cells.DecimalMark.POINT;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.cells.SheetSource;
import io.waybill.files.tables.Column;
import io.waybill.files.tables.Contents;
import io.waybill.files.tables.Doubts;
import io.waybill.files.text.Figures;
import io.waybill.files.words.Role;
import io.waybill.files.words.Vocabulary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of one problem into numbers. Whether 1.250 is more than a thousand must show in
 * the other cells, such as 12,5, or in {@code --decimal}.
 */
final class Numbers {
  private static final Set<String> POINT_CURRENCIES = Set.of("$", "£", "¥", "₹");

  private final DecimalMark usual;

  /** For each sheet, its first cell that is a number under one mark only. */
  private final Map<SheetSource, Cell> witnesses = new HashMap<>();

  private final Map<SheetSource, DecimalMark> marks = new HashMap<>();
  private final Map<SheetSource, Cell> ambiguous = new LinkedHashMap<>();

  Numbers(Contents contents, @Nullable DecimalMark chosen, Doubts doubts) {
    for (Column column : contents.used()) {
      if (chosen == null && !column.role.holdsText()) {
        doubts.attempt(() -> column.cells.forEach(cell -> learnFrom(cell, column.role)));
      }
    }
    Set<DecimalMark> shown = Set.copyOf(marks.values());
    boolean byCurrency =
        ambiguous.values().stream().anyMatch(cell -> POINT_CURRENCIES.contains(cell.unit()));
    usual = chosen != null ? chosen : shown.equals(Set.of(COMMA)) ? COMMA : POINT;
    ambiguous.keySet().removeAll(marks.keySet());
    if (!ambiguous.isEmpty() && (shown.size() > 1 || (shown.isEmpty() && !byCurrency))) {
      Cell cell = ambiguous.values().iterator().next();
      String either = Figures.plain(cell.value(POINT)) + " or " + Figures.plain(cell.value(COMMA));
      doubts.add(cell.says("may be " + either + "; choose --decimal point or --decimal comma"));
    }
  }

  /** Returns a cell's number in a role, or NaN if the cell is blank or marked. */
  double of(Cell cell, Role role, Supplier<String> what) {
    // As a limit, an x could as well close the lane, so it is no "none".
    boolean isNone =
        cell.kind() == Cell.Kind.MARK && !(role == Role.MAXIMUM && cell.key().equals("X"));
    if (cell.isEmpty() || isNone) {
      return Double.NaN;
    }
    // Degrees have no thousands, so either mark is the decimal one.
    boolean isDegrees = role.isAny(Role.LATITUDE, Role.LONGITUDE);
    DecimalMark own = cell.text().contains(",") ? COMMA : POINT;
    double value = cell.value(isDegrees ? own : marks.getOrDefault(cell.source(), usual));
    if (Double.isNaN(value)) {
      throw cell.error(notANumber(cell, what.get()));
    }
    if (Math.abs(value) > (!isDegrees ? Double.MAX_VALUE : role == Role.LATITUDE ? 90 : 180)) {
      throw cell.error(what.get() + " is " + cell + ", which is too large");
    }
    if (value < 0 && !isDegrees && role != Role.BALANCE && !role.isMoney()) {
      throw cell.error(what.get() + " is " + cell + " but must not be negative");
    }
    return value;
  }

  /** The same for a cell of a column, which may be null if there is none. */
  double of(@Nullable Column column, int index) {
    return column == null
        ? Double.NaN
        : of(column.cells.get(index), column.role, () -> "the " + column.role);
  }

  static boolean isYes(Cell cell) {
    if (!Vocabulary.isYesOrNo(cell.text())) {
      throw cell.error(cell + " is neither yes nor no");
    }
    return Vocabulary.answer(cell.text()).equals("yes");
  }

  /** Adds as decimals, so that 0.1 and 0.2 make 0.3. NaN counts as zero. */
  static double sum(double one, double other) {
    boolean hasBoth = Math.abs(one) > 0 && Math.abs(other) > 0;
    return hasBoth
        ? Figures.decimal(one).add(Figures.decimal(other)).doubleValue()
        : or(one, 0) + or(other, 0);
  }

  static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  static String notANumber(Cell cell, String what) {
    if (cell.kind() == Cell.Kind.ABSENT) {
      return "the row ends before " + what + ", so a cell or a separator is missing";
    }
    if (cell.text().startsWith("=")) {
      return "the formula "
          + cell
          + " has no saved value; calculate the workbook and save it again";
    }
    String why = cell.isNumber() ? " with this decimal mark" : "";
    return what
        + (cell.isEmpty() ? " is missing" : " is " + cell + ", which is not a number" + why);
  }

  private void learnFrom(Cell cell, Role role) {
    DecimalMark known = marks.get(cell.source());
    boolean hasMark =
        cell.kind() == Cell.Kind.NUMERAL
            && (cell.text().contains(".") || cell.text().contains(","));
    if (!hasMark || (known != null && !Double.isNaN(cell.value(known)))) {
      return;
    }
    if (Double.isNaN(cell.value(POINT) + cell.value(COMMA))) {
      Cell witness = witnesses.putIfAbsent(cell.source(), cell);
      if (witness != null) {
        throw cell.error(
            cell
                + " and "
                + witness
                + " in "
                + witness.address()
                + " differ in their decimal marks");
      }
      marks.put(cell.source(), Double.isNaN(cell.value(POINT)) ? COMMA : POINT);
    } else if (!role.isAny(Role.LATITUDE, Role.LONGITUDE)) {
      ambiguous.putIfAbsent(cell.source(), cell);
    }
  }
}
