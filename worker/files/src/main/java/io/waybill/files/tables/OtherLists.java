package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Views;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the tables that name no place: tariffs, settings, bare figures and notes. */
record OtherLists(Table table, Page page) {
  /** A longer list that is not understood is one doubt, and not one for each line. */
  private static final int MOST_LINES = 8;

  /** Tells whether a table is one of tariffs, whose first column may name their zones. */
  static boolean isTariffs(Table table) {
    return table
            .where(column -> column.role.namesPlaces() && !column.heading.noun().isEmpty())
            .isEmpty()
        && table.hasAny(Role.PER_KM, Role.BASE, Role.COST)
        && !table.where(column -> inTariff(column).isAny(Role.LEG, Role.MAX_DISTANCE)).isEmpty();
  }

  private static Role inTariff(Column column) {
    return switch (column.role) {
      case COST -> Role.BASE;
      case PLACE -> Role.IGNORE;
      case DISTANCE ->
          column.heading.has("to")
              ? Role.MAX_DISTANCE
              : column.heading.has("from") ? Role.MIN_DISTANCE : Role.DISTANCE;
      default -> column.role;
    };
  }

  void read() {
    boolean isOneLine =
        table.header == null && (table.rows.size() == 1 || table.columns.size() == 1);
    boolean isUnderstood =
        table.hasAny(Role.CARRIER, Role.PRODUCT) || !table.has(role -> !role.hasNoBearing());
    if (isTariffs(table)) {
      readTariffs();
    } else if (isOneLine && table.title().role.isAny(Role.SUPPLY, Role.DEMAND)) {
      List<Cell> cells =
          table.rows.stream().flatMap(row -> table.block.cells(row).stream()).toList();
      readBareFigures(table.title().with(cells));
    } else if (table.header == null
        && table.columns.get(0).cells.stream()
            .allMatch(
                head ->
                    page.labels.role(head).isAny(Role.SUPPLY, Role.DEMAND)
                        && !page.labels.of(head).has("total"))) {
      Views.map(table.rows, table.block::cells)
          .forEach(
              line ->
                  readBareFigures(page.labels.column(line.get(0), line.subList(1, line.size()))));
    } else if (!table.rows.isEmpty()
        && (isUnderstood || (table.rows.size() == 1 && table.has(Role::isSetting)))) {
      table.columns.forEach(this::readColumn);
    } else if (table.rows.stream().anyMatch(Row::hasFigures)) {
      refuse();
    } else {
      Stream.concat(Stream.ofNullable(table.header), table.rows.stream())
          .forEach(row -> page.lines.read(table.block.cells(row), false));
    }
  }

  /** Leaving out a table that names places could lose them, so that is not offered to paste. */
  private void refuse() {
    Cell shown = table.block.cells(table.header == null ? table.rows.get(0) : table.header).get(0);
    if (table.block.allCells().anyMatch(cell -> page.names.isKnown(cell.key(), table))) {
      String option = page.doubts.ignoring(table.first, table.last);
      page.doubts.add(
          shown.remark(
              shown
                  + " begins figures of places without known headings; head them, or choose "
                  + option));
    } else if (table.header == null
        && table.columns.size() <= 2
        && table.rows.size() <= MOST_LINES) {
      table.rows.forEach(row -> page.lines.read(table.block.cells(row), false));
    } else {
      page.doubts.stray(shown, table.first, table.last, "begins a table that is not understood");
    }
  }

  private void readTariffs() {
    Map<Role, Column> columns = new EnumMap<>(Role.class);
    for (Column given : table.columns) {
      Column column = given.as(inTariff(given));
      boolean fits =
          column.role.isAny(Role.LEG, Role.MIN_DISTANCE, Role.MAX_DISTANCE, Role.PER_KM, Role.BASE);
      if (!fits || columns.putIfAbsent(column.role, column) != null) {
        page.spares.add(column.role == given.role ? given : column, Role.IGNORE);
      }
    }
    page.contents.tariffs.add(columns);
  }

  /** Figures without names belong to the origins or the destinations in turn. */
  private void readBareFigures(Column values) {
    Column names = page.contents.namesFor(values.role, table.columns.get(0).with(values.cells));
    Kind side = values.role == Role.SUPPLY ? Kind.SENDER : Kind.RECEIVER;
    page.contents.places.add(Series.ofPlaces(values, names, Series.Form.LIST, side, List.of()));
  }

  private void readColumn(Column column) {
    boolean isKeyed = table.hasAny(Role.CARRIER, Role.PRODUCT);
    if (column.role.isSetting() && !isKeyed && !column.isEmpty()) {
      page.lines.readValue(column);
    } else if (table.hasAny(Role.CARRIER)
        && (column.role.isQuantity() || column.role.isOfLanes())) {
      page.doubts.offer(
          column,
          "belongs to a carrier. A carrier's total capacity is not planned; list what holds for each lane with the lanes");
    } else if (!column.role.isAny(Role.CARRIER, Role.PRODUCT)) {
      page.spares.add(column, Role.IGNORE);
    }
  }
}
