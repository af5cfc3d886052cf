package io.waybill.files.problem;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Column;
import io.waybill.files.tables.Contents;
import io.waybill.files.tables.Doubts;
import io.waybill.files.text.Text;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Role;
import io.waybill.files.words.Vocabulary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Compares the units, periods and currencies that the tables state. Nothing is converted. */
final class Units {
  private static final int MOST_COMPARED = 20;

  /** For each measure, the first unit stated, and a cell with the words that state it. */
  private final Map<String, Map.Entry<String, Cell>> first = new HashMap<>();

  private final Doubts doubts;

  Units(Contents contents, Doubts doubts) {
    this.doubts = doubts;
    contents.used().stream().filter(column -> !column.role.holdsText()).forEach(this::checkFigures);
    contents.titles.forEach(title -> state(title.role, title.heading, title.head));
    for (Column column : contents.passedOver) {
      if (column.role == Role.UNIT) {
        distinct(column, Cell::key).forEach(cell -> checkUnit(column, cell));
      } else if (column.role == Role.PERIOD && column.heading.isOnlyMeasures()) {
        distinct(column, Cell::key)
            .forEach(
                cell -> compare(column.head.text().toLowerCase(Locale.ROOT), cell.key(), cell));
      }
    }
  }

  /** Returns the unit of distances, or nothing if none is stated. */
  String length() {
    Map.Entry<String, Cell> length = first.get("length");
    return length == null ? "" : length.getKey().equals("km") ? "km" : "miles";
  }

  /** Refuses miles, as something else counts in kilometres. */
  void requireKilometres(String what) {
    Map.Entry<String, Cell> length = first.get("length");
    if (length != null && !length.getKey().equals("km")) {
      throw length.getValue().error(length.getValue() + " is in miles, but " + what + " in km");
    }
  }

  /** What shows beside a number counts as a unit in its heading does. */
  private void checkFigures(Column column) {
    Role role = column.role;
    state(role, column.heading, column.head);
    for (Cell cell : distinct(column, Cell::unit)) {
      Heading unit = Vocabulary.heading(cell.unit());
      boolean fits =
          (unit.isOnlyMeasures() || (unit.terms().isEmpty() && unit.unknown().isEmpty()))
              && !unit.has(
                  !role.isMoney() ? "currency" : role == Role.FIXED_COST ? "unit" : "period")
              && (!unit.has("length")
                  || role.isAny(Role.DISTANCE, Role.PER_KM, Role.MAX_DISTANCE, Role.MIN_DISTANCE));
      if (cell.kind() == Cell.Kind.NUMERAL && role.isMoney()) {
        compare("currency", unit.terms().getOrDefault("currency", cell.unit()), cell);
      } else if (fits || column.heading.told()) {
        state(role, unit, cell.holding(cell.text() + " " + cell.unit()));
      } else {
        doubts.offer(
            column,
            "has "
                + Text.quoted(cell.unit())
                + " beside "
                + cell.address()
                + ", which is no unit of the "
                + role,
            role);
      }
    }
  }

  private void checkUnit(Column column, Cell cell) {
    Heading unit = Vocabulary.heading(cell.text());
    Cell words = cell.holding(column.head.text() + ": " + cell.text());
    boolean ofRates = column.heading.has("cost", "freight");
    if (unit.isOnlyMeasures() && !unit.has("length", "period")) {
      state(ofRates ? Role.COST : Role.QUANTITY, unit, words);
    } else if (unit.terms().isEmpty() && !ofRates) {
      compare("unit", cell.key(), words);
    } else {
      doubts.add(cell.remark(words + " is no unit; give each kind of rate a column of its own"));
    }
  }

  private void state(Role role, Heading heading, Cell words) {
    for (String measure : Heading.MEASURES) {
      String unit = heading.terms().get(measure);
      if (unit != null && measure.equals("scale")) {
        doubts.add(words.says("is scaled; write the figures out in full"));
      } else if (unit != null
          && !(role.isMoney() && (unit.equals("unit") || measure.equals("date")))) {
        // A cost "per unit" is for whichever unit, and rates may be older than the quantities.
        compare(measure, unit, words);
      }
    }
  }

  private void compare(String measure, String unit, Cell words) {
    Map.Entry<String, Cell> known = first.putIfAbsent(measure, Map.entry(unit, words));
    if (known != null && !known.getKey().equals(unit)) {
      String other = known.getValue() + " in " + known.getValue().where();
      doubts.add(
          words.says(
              "and " + other + " differ in their " + measure + ", and nothing is converted"));
    }
  }

  /** Returns the first cell for each of the first few texts that a column's cells give. */
  private static List<Cell> distinct(Column column, Function<Cell, String> text) {
    Set<String> seen = new HashSet<>(Set.of(""));
    return column.filled().filter(cell -> seen.add(text.apply(cell))).limit(MOST_COMPARED).toList();
  }
}
