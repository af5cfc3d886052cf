package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.FIXED_COST;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.TOTAL;
import static java.util.stream.Collectors.joining;

import io.waybill.files.blocks.Shapes;
import io.waybill.files.cells.Cell;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Views;
import io.waybill.files.roles.Series.Trait;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Looks beyond the heading of a list's column: at a unit under it, the other columns, its own
 * numbers and the title.
 *
 * @param rows the list's rows, without its totals
 */
record Surroundings(
    Grid grid, List<Row> rows, KeyColumns keys, OrderLines lines, Captions captions) {
  private static final Set<String> DISTANCES = Glossary.setOf("km tkm kilometre kilometer mile");
  private static final Set<String> VEHICLES = Glossary.setOf("truck vehicle trip lorry container");

  /** Between 1 and this, numbers that rise one by one could well be costs. */
  private static final int LEAST_SERIAL = 100;

  Series refined(Series series, int column) {
    if (series.is(Trait.GIVEN)) {
      return series;
    }
    if (series.role() == COST) {
      Role role = ofCost(column);
      return role == COST ? series : series.as(role).with(Trait.GUESSED, false);
    }
    if (isLaneMinimum(series)) {
      return series.as(MINIMUM);
    }
    if (series.role() == OTHER && Shapes.isRelation(grid.rows().get(0).at(column + 1))) {
      return series.as(SHIPPED);
    }
    if (lines.isOrderNumber(column) || isId(series, column)) {
      return series.as(ASIDE).with(Trait.GUESSED, false);
    }
    boolean alone = grid.figureColumns().size() == 1;
    return alone && series.role().isAny(OTHER, QUANTITY)
        ? Headings.captioned(series, captions)
        : series;
  }

  private Role ofCost(int column) {
    Words words = new Words(grid.headings(column).map(Cell::text).collect(joining(" ")));
    boolean measured = grid.figureColumns().stream().anyMatch(c -> grid.guess(c) == DISTANCE);
    if (words.guess() == PER_KM || (measured && words.has(DISTANCES))) {
      return PER_KM;
    }
    if (words.mentions(TOTAL) && addsUpParts(column)) {
      return TOTAL;
    }
    return words.has(VEHICLES) && hasVehicleSizes() ? FIXED_COST : COST;
  }

  private boolean addsUpParts(int total) {
    List<Integer> parts =
        grid.figureColumns().stream()
            .filter(c -> c != total && grid.guess(c).isAny(COST, HANDLING_COST))
            .toList();
    return rows.stream().allMatch(row -> Sums.isSumOf(row.at(total), Views.map(parts, row::at)));
  }

  /** A cost for each truck is one for each unit only if the quantities are truckloads too. */
  private boolean hasVehicleSizes() {
    return grid.figureColumns().stream()
        .anyMatch(
            c -> grid.guess(c) == CAPACITY && new Words(grid.heading(c).text()).has(VEHICLES));
  }

  /** "Minimum required" is a demand at a place, but a bound on a lane. */
  private static boolean isLaneMinimum(Series series) {
    Words words = new Words(series.heading().text());
    return series.isOfLanes(DEMAND) && words.mentions(MINIMUM) && !words.has("demand");
  }

  /** Tells whether numbers before the names run on one by one, or tell a place's lines apart. */
  private boolean isId(Series series, int column) {
    List<Cell> cells = series.values();
    if (series.role() != OTHER
        || grid.keyColumns().isEmpty()
        || column > grid.keyColumns().get(0)) {
      return false;
    }
    if (lines.areLikely()
        && !Keys.repeat(cells)
        && keys.names().filter(keys::repeats).isPresent()) {
      return cells.stream()
          .allMatch(cell -> cell.isNumber() && cell.text().chars().allMatch(Character::isDigit));
    }
    double start = cells.get(0).value(DecimalMark.POINT);
    return cells.size() > (series.heading().isEmpty() && start <= 1 ? 1 : 2)
        && (start <= 1 || start > LEAST_SERIAL || lines.areLikely())
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).value(DecimalMark.POINT) == start + i);
  }
}
