package io.waybill.files.problem;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Column;
import io.waybill.files.tables.Contents;
import io.waybill.files.tables.Doubts;
import io.waybill.files.tables.Series;
import io.waybill.files.words.Role;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Refuses figures that cannot be added up with the others, or that nothing is there to use. */
record MoneyChecks(Contents contents, Doubts doubts) {
  void checkHeadings(boolean maximize) {
    for (Column column : maximize ? List.<Column>of() : all()) {
      if (column.role == Role.PROFIT) {
        doubts.add(
            column.head.says("speaks of profit; say so if the plan should earn the most"),
            "--maximize");
      } else if (column.heading.has("profit", "maximize") && !contents.has(Role.PROFIT)) {
        doubts.offer(column, "speaks of profit, which needs --maximize", Role.IGNORE);
      }
    }
    needs(
        Role.TRUCK_COST,
        Role.TRUCK_SIZE,
        "\"Truck size\", unless it is paid once for a lane",
        Role.FIXED_CHARGE);
    needs(
        Role.TRUCK_SIZE,
        Role.TRUCK_COST,
        "\"Cost per truck\", so head the costs that way unless they are for one unit",
        Role.IGNORE);
    if (contents.tariffs.isEmpty()) {
      needs(Role.BASE, Role.PER_KM, "\"Rate per km\", unless it is the whole cost", Role.COST);
    }
    for (Series series : contents.lanes) {
      boolean hasRate = contents.lanes.stream().anyMatch(other -> other.role() == Role.PER_KM);
      if (series.role() == Role.MIN_DISTANCE
          || (series.role() == Role.BASE && !hasRate && contents.has(Role.PER_KM))) {
        doubts.offer(series.values(), "belongs in a table of tariffs");
      }
    }
  }

  /**
   * Distances stand in for costs only where there is no other money that they would be added to.
   */
  void checkDistancesAsCosts() {
    Predicate<Cell> isSome = cell -> cell.isFigure() && !cell.text().equals("0");
    Predicate<Column> isTotalCost =
        one -> one.role == Role.TOTAL && one.heading.has("cost") && one.cells.size() > 2;
    all().stream()
        .filter(
            column ->
                (column.role.isMoney() || isTotalCost.test(column))
                    && column.filled().anyMatch(isSome))
        .findFirst()
        .ifPresent(
            money ->
                doubts.offer(
                    money,
                    "is money, but the lanes have only distances; give their rate by --per-km"));
  }

  private List<Column> all() {
    return Stream.concat(contents.used().stream(), contents.passedOver.stream()).toList();
  }

  private void needs(Role role, Role other, String what, Role instead) {
    if (!contents.has(other)) {
      contents
          .first(role)
          .ifPresent(column -> doubts.offer(column, "needs a column or a line " + what, instead));
    }
  }
}
