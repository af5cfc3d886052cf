package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Role;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells what the body of a matrix holds. With no role in its corner or its titles, that is costs.
 */
record MatrixTitles(Matrix matrix, Page page) {
  /** In a title that is not understood, these terms may mean that the figures are no unit costs. */
  private static final String[] TELLING =
      "distance length statistic truck fixed profit min max capacity bound moq handling quantity"
          .split(" ");

  /** Returns the head of the body, whose first cell the user may have given a role. */
  Column body(boolean isPlan) {
    Cell first = matrix.cell(matrix.rows.named.nextSetBit(0), matrix.columns.named.nextSetBit(0));
    Column own = page.labels.column(first.holding(""), List.of());
    if (own.heading.told() || isPlan) {
      return own.heading.told() ? own : own.as(Role.PLAN);
    }
    List<Column> titles = new ArrayList<>(matrix.table.titles);
    titles.addAll(0, matrix.heads);
    titles.removeIf(this::titlesTheWhole);
    for (Column title : titles) {
      Heading heading = title.heading;
      boolean isAside = title.role.hasNoBearing() && heading.has("statistic", "plan", "total");
      if (title.role.isOfLanes() || isAside || heading.isIgnored()) {
        return title;
      } else if (title.role == Role.FIXED_COST) {
        return title.as(Role.FIXED_CHARGE);
      } else if (heading.has(TELLING)) {
        String fault = "is a matrix whose title, " + title + ", is not understood";
        page.doubts.offer(own, fault, Role.COST, Role.DISTANCE, Role.CAPACITY, Role.IGNORE);
        return own.as(Role.IGNORE);
      } else if (heading.has("cost", "freight", "currency")) {
        return title.as(Role.COST);
      }
    }
    return own.as(Role.COST);
  }

  /**
   * A "Shipping plan" over quantities without sums, or in a sheet of limits, is the problem's
   * title.
   */
  private boolean titlesTheWhole(Column title) {
    Axis columns = matrix.columns;
    boolean hasSums = columns.has(Role.TOTAL, Role.PLAN) || columns.unheaded().length > 0;
    boolean isTableau = !hasSums && columns.has(Role.SUPPLY, Role.DEMAND, Role.CAPACITY);
    List<Role> roles = Views.map(matrix.table.titles, other -> other.role);
    boolean ofLimits =
        roles.contains(Role.CAPACITY)
            || roles.contains(Role.MAXIMUM)
            || roles.contains(Role.MINIMUM);
    return title.role == Role.PLAN && title.head.key().contains("PLAN") && (isTableau || ofLimits);
  }
}
