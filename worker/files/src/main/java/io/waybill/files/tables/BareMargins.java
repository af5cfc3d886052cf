package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.words.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the supplies and the demands of a tableau that does not label them. */
record BareMargins(Axis rows, Axis columns, @Nullable Edge supplyAt) {
  /** A row and a column that could be the margins. */
  private record Pair(int row, int column) {}

  /** Labels the margins. Unless names show them, they cross in a blank or in the total of one. */
  void label(Cell start) {
    List<Pair> pairs = new ArrayList<>();
    choices(rows)
        .forEach(row -> choices(columns).forEach(column -> pairs.add(new Pair(row, column))));
    if (pairs.isEmpty()) {
      return;
    }
    if (pairs.size() > 1) {
      pairs.removeIf(pair -> !hasCorner(pair));
    }
    if (pairs.size() > 1) {
      pairs.removeIf(
          pair ->
              !isFull(rows.lines.get(pair.row()), pair.column())
                  || !isFull(columns.lines.get(pair.column()), pair.row()));
    }
    if (pairs.size() != 1) {
      throw start.error(
          "cannot tell this tableau's supplies and demands; label them, or use --supply-at");
    }
    boolean inRows = supplyAt == null || supplyAt.hasOriginsInRows();
    label(columns, pairs.get(0).column(), inRows ? Role.SUPPLY : Role.DEMAND);
    label(rows, pairs.get(0).row(), inRows ? Role.DEMAND : Role.SUPPLY);
  }

  /** Without the option, a label on the other axis may yet show that the tableau is transposed. */
  private void label(Axis axis, int line, Role role) {
    if (axis.lines.get(line).isUnheaded()) {
      axis.lines.set(line, axis.lines.get(line).as(supplyAt == null ? Role.QUANTITY : role));
    }
  }

  /** Returns the axis's own margin, or else those of its outer lines that have no head. */
  private List<Integer> choices(Axis axis) {
    int[] labelled = axis.margins(line -> line.role.isQuantity());
    int[] unheaded = axis.unheaded();
    if (labelled.length > 0 || unheaded.length < (axis.named.isEmpty() ? 2 : 1)) {
      return IntStream.of(labelled).limit(1).boxed().toList();
    }
    // Next to names that are numbers, a leading line without a head could as well hold the names.
    boolean isSure = supplyAt != null || !axis.heads().stream().allMatch(Cell::isNumber);
    List<Integer> choices = new ArrayList<>();
    if ((axis.named.isEmpty() || (isSure && unheaded[0] < axis.named.nextSetBit(0)))
        && (supplyAt == null || supplyAt.leads())) {
      choices.add(unheaded[0]);
    }
    if (unheaded[unheaded.length - 1] >= axis.named.length()
        && (supplyAt == null || !supplyAt.leads())) {
      choices.add(unheaded[unheaded.length - 1]);
    }
    return choices;
  }

  private boolean hasCorner(Pair pair) {
    Cell corner = rows.lines.get(pair.row()).cells.get(pair.column());
    boolean isBlank = corner.kind() == Cell.Kind.BLANK || (corner.isEmpty() && pair.row() > 0);
    return isBlank
        || isTotal(corner, rows.lines.get(pair.row()))
        || isTotal(corner, columns.lines.get(pair.column()));
  }

  private static boolean isTotal(Cell corner, Column line) {
    for (DecimalMark mark : DecimalMark.values()) {
      double withCorner = line.filled().mapToDouble(cell -> cell.value(mark)).sum();
      if (Math.abs(withCorner / corner.value(mark) - 2) < 1e-9) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFull(Column line, int corner) {
    return IntStream.range(0, line.cells.size())
        .allMatch(i -> i == corner || line.cells.get(i).isFigure());
  }
}
