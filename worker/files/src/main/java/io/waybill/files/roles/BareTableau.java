package io.waybill.files.roles;

import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.TOTAL;
import static java.util.Comparator.comparing;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Views;
import io.waybill.files.roles.Axis.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tableau that lacks one label or both. The row and the column of its quantities meet in a
 * corner that is blank or holds their total, and that is how they are told from costs.
 */
final class BareTableau {
  /** How surely a cell is the corner, from least to most. */
  private enum Evidence {
    NONE,
    /** A zero or a mark, which could as well be a cost. */
    FILLER,
    BLANK_OR_TOTAL,
    LABELLED
  }

  /** A choice of the row and the column of quantities, and the rows that the tableau then has. */
  private record Corner(Line row, Line column, List<Line> rows) {}

  private final Crosstab table;
  private final List<Line> rows;
  private final List<Line> columns;

  BareTableau(Crosstab table) {
    this.table = table;
    this.rows = table.rows();
    this.columns =
        table.columns().stream()
            .filter(c -> rows.stream().anyMatch(r -> !table.cell(r, c).isEmpty()))
            .toList();
  }

  boolean isPossible() {
    return rows.size() > 1 && columns.size() > 1;
  }

  /** Returns the tableau's series, and adds a warning for each label that had to be guessed. */
  List<Series> series(@Nullable Edge supplyAt, CrosstabCut cut, List<String> warnings) {
    Corner corner = supplyAt == null ? likeliest() : chosen(supplyAt);
    boolean originsInRows =
        supplyAt == null ? hasOriginsInRows(corner) : supplyAt.hasOriginsInRows();
    Line column = labelled(corner.column(), originsInRows ? SUPPLY : DEMAND);
    Line row = labelled(corner.row(), originsInRows ? DEMAND : SUPPLY);
    if (supplyAt == null) {
      guess(corner.column(), "column", column.role()).ifPresent(warnings::add);
      guess(corner.row(), "row", row.role()).ifPresent(warnings::add);
    }
    List<Series> found =
        new ArrayList<>(
            cut.series(replaced(corner.rows(), row), replaced(table.columns(), column)));
    if (corner.rows().size() < rows.size()) {
      Cell rest = table.cell(rows.get(corner.rows().size()), columns.get(0));
      warnings.add(
          rest.remark("the numbers from this row to the end of their block were not read"));
    }
    return found;
  }

  private Corner likeliest() {
    List<Line> namelessRows = withoutNames(rows);
    List<Line> namelessColumns = withoutNames(columns);
    if (namelessRows.size() == 1 && namelessColumns.size() == 1) {
      Corner corner = new Corner(namelessRows.get(0), namelessColumns.get(0), rows);
      if (couldHoldQuantities(corner.row())
          && couldHoldQuantities(corner.column())
          && evidence(corner) == Evidence.BLANK_OR_TOTAL) {
        return corner;
      }
    }
    Corner trailing = trailing();
    Corner leading = leading();
    Comparator<Corner> likelihood = comparing(this::evidence).thenComparing(this::isComplete);
    Corner best = likelihood.compare(leading, trailing) > 0 ? leading : trailing;
    if (evidence(best) == Evidence.NONE) {
      throw cell(trailing)
          .error(
              ("cannot tell supply and demand from costs, since the corner holds %s;"
                      + " give the table a column headed Supply and a row labelled Demand")
                  .formatted(cell(trailing).quoted()));
    }
    if (likelihood.compare(leading, trailing) == 0 && !cell(leading).equals(cell(trailing))) {
      throw cell(trailing)
          .error(
              ("cannot tell supply and demand from costs, since this corner looks like"
                      + " the one in %s; label them Supply and Demand, or say where the supplies"
                      + " are by --supply-at right, left, bottom or top")
                  .formatted(cell(leading).position()));
    }
    return best;
  }

  /** The user's word holds, unless the corner there is a cost and the other one is not. */
  private Corner chosen(Edge edge) {
    Corner corner = edge.leads() ? leading() : trailing();
    Corner other = edge.leads() ? trailing() : leading();
    if (evidence(corner) == Evidence.NONE && evidence(other).compareTo(Evidence.FILLER) > 0) {
      throw cell(corner)
          .error(
              ("--supply-at makes %s the corner of the quantities, but they meet in"
                      + " %s; leave the option out")
                  .formatted(cell(corner).quoted(), cell(other).position()));
    }
    return corner;
  }

  private Corner leading() {
    return new Corner(labelledOr(rows, rows.get(0)), labelledOr(columns, columns.get(0)), rows);
  }

  private Corner trailing() {
    List<Line> open = columns.stream().filter(BareTableau::couldHoldQuantities).toList();
    Line last =
        open.stream()
            .filter(c -> rows.stream().limit(2).anyMatch(r -> table.cell(r, c).hasDigit()))
            .reduce((a, b) -> b)
            .orElse(columns.get(columns.size() - 1));
    Line column = labelledOr(columns, last);
    int end = 1;
    while (end + 1 < rows.size() && !closes(end, column)) {
      end++;
    }
    List<Line> within = rows.subList(0, end + 1);
    Line row =
        within.stream()
            .filter(BareTableau::couldHoldQuantities)
            .reduce((a, b) -> b)
            .orElse(rows.get(end));
    return new Corner(labelledOr(within, row), column, within);
  }

  private static boolean couldHoldQuantities(Line line) {
    return Axis.isName(line)
        || line.role().isAny(QUANTITY, MAXIMUM)
        || (line.role() == TOTAL && !new Words(line.label().text()).mentions(COST));
  }

  /** An empty row ends the tableau only after a row that can hold the quantities. */
  private boolean closes(int index, Line column) {
    List<Row> all = table.grid().rows();
    if (all.get(index + 1).follows(all.get(index))) {
      return false;
    }
    Cell corner = table.cell(rows.get(index), column);
    // Two equal supplies are common, and the second is no total of the first.
    return (!corner.isNumber() && !corner.isText())
        || (index > 1
            && index < 1000
            && Sums.isSumOf(
                corner, Views.map(rows.subList(0, index), row -> table.cell(row, column))))
        || Sums.isSumOf(corner, rowOf(rows.get(index), column));
  }

  private Evidence evidence(Corner corner) {
    Cell cell = cell(corner);
    boolean labelled =
        corner.row().role().labelsQuantities() || corner.column().role().labelsQuantities();
    Evidence clear = labelled ? Evidence.LABELLED : Evidence.BLANK_OR_TOTAL;
    if (cell.isEmpty() || (cell.isText() && (!cell.hasDigit() || Sums.partsOf(cell).size() > 1))) {
      return clear;
    }
    // A row or column with a name of its own holds costs, whatever they happen to add up to.
    if (isName(corner.row()) || isName(corner.column())) {
      return Evidence.NONE;
    }
    if (Sums.isSumOf(cell, columnOf(corner))
        || Sums.isSumOf(cell, rowOf(corner.row(), corner.column()))) {
      return clear;
    }
    boolean filler = cell.kind() == Cell.Kind.MARK || cell.text().equals("0");
    boolean wrongTotal =
        labelled
            && corner.row().label().isText()
            && corner.column().label().isEmpty()
            && columns.stream().anyMatch(BareTableau::isName);
    return filler || wrongTotal ? Evidence.FILLER : Evidence.NONE;
  }

  private boolean isComplete(Corner corner) {
    return columnOf(corner).stream().allMatch(Cell::isNumber);
  }

  /** The usual way round, unless the one label says that the tableau is transposed. */
  private boolean hasOriginsInRows(Corner corner) {
    Role column = corner.column().role();
    Role row = corner.row().role();
    if (column.labelsQuantities() && row.labelsQuantities()) {
      throw corner
          .row()
          .label()
          .error(
              "%s and %s mean the same; label one Supply and the other Demand"
                  .formatted(corner.row().label().quoted(), corner.column().label().quoted()));
    }
    Vocabulary vocabulary = table.grid().vocabulary();
    return vocabulary.guess(corner.column().label()) != DEMAND
        && !vocabulary.guess(corner.row().label()).isAny(SUPPLY, CAPACITY);
  }

  /** A text that was taken for a label could be a name, and its quantities costs. */
  private static Optional<String> guess(Line line, String what, Role role) {
    return Optional.of(line.label())
        .filter(label -> label.isText() && !line.role().labelsQuantities())
        .map(
            label ->
                label.remark(
                    "took the %s %s for the %s".formatted(what, label.quoted(), role.option())));
  }

  private Cell cell(Corner corner) {
    return table.cell(corner.row(), corner.column());
  }

  private List<Cell> columnOf(Corner corner) {
    return corner.rows().stream()
        .filter(row -> row.index() != corner.row().index() && Axis.isName(row))
        .map(row -> table.cell(row, corner.column()))
        .toList();
  }

  private List<Cell> rowOf(Line row, Line without) {
    return columns.stream()
        .filter(c -> c.index() != without.index())
        .map(c -> table.cell(row, c))
        .toList();
  }

  private static List<Line> withoutNames(List<Line> lines) {
    return lines.stream().filter(line -> !isName(line)).toList();
  }

  private static boolean isName(Line line) {
    return !line.label().isEmpty() && line.role() == OTHER;
  }

  private static Line labelledOr(List<Line> lines, Line otherwise) {
    return lines.stream()
        .filter(line -> line.role().labelsQuantities())
        .findFirst()
        .orElse(otherwise);
  }

  private static Line labelled(Line line, Role role) {
    return new Line(line.index(), line.label(), role);
  }

  private static List<Line> replaced(List<Line> lines, Line line) {
    return lines.stream().map(other -> other.index() == line.index() ? line : other).toList();
  }
}
