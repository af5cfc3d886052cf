package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.tables.Series.Form;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the tables that name no place: tariffs, settings, bare figures and notes. */
record OtherLists(Table table, Page page) {
  /** Tells whether a table is one of tariffs, whose first column may name their zones. */
  static boolean isTariffs(Table table) {
    List<Role> roles = Views.map(table.columns, OtherLists::inTariff);
    return table.hasAny(Role.PER_KM, Role.BASE, Role.COST)
        && (roles.contains(Role.LEG) || roles.contains(Role.MAX_DISTANCE))
        && roles.stream().noneMatch(Role::namesPlaces);
  }

  private static Role inTariff(Column column) {
    if (column.role == Role.DISTANCE && column.heading.has("from", "to")) {
      return column.heading.has("to") ? Role.MAX_DISTANCE : Role.MIN_DISTANCE;
    }
    boolean namesZones = column.role == Role.PLACE && column.heading.noun().isEmpty();
    return namesZones ? Role.IGNORE : column.role == Role.COST ? Role.BASE : column.role;
  }

  void read() {
    List<List<Cell>> lines = Views.map(table.rows, table.block::cells);
    boolean isBare = table.header == null;
    boolean isVector = isBare && (lines.size() == 1 || table.columns.size() == 1);
    boolean isUnderstood =
        table.hasAny(Role.CARRIER, Role.PRODUCT) || !table.has(role -> !role.hasNoBearing());
    if (isTariffs(table)) {
      readTariffs();
    } else if (isVector && table.title.role.isAny(Role.SUPPLY, Role.DEMAND)) {
      readVector(table.title.with(lines.stream().flatMap(List::stream).toList()));
    } else if (isBare && lines.stream().allMatch(this::isLabelledVector)) {
      lines.forEach(
          line -> readVector(page.labels.column(line.get(0), line.subList(1, line.size()))));
    } else if (!lines.isEmpty()
        && (isUnderstood || (lines.size() == 1 && table.has(Role::isSetting)))) {
      table.columns.forEach(this::readColumn);
    } else if (table.hasFigures) {
      refuse(lines);
    } else {
      Stream.ofNullable(table.header)
          .forEach(row -> page.lines.read(table.block.cells(row), false));
      lines.forEach(line -> page.lines.read(line, false));
    }
  }

  private void refuse(List<List<Cell>> lines) {
    List<Cell> top = table.header == null ? lines.get(0) : table.block.cells(table.header);
    boolean hasPlaces =
        table.block.allCells().anyMatch(cell -> page.names.isKnown(cell.key(), table));
    if (table.header == null && table.columns.size() <= 2 && !hasPlaces) {
      lines.forEach(line -> page.lines.read(line, false));
    } else {
      boolean mayBear =
          hasPlaces || top.stream().anyMatch(cell -> page.labels.of(cell).isTelling());
      page.doubts.stray(
          top.get(0), table.first, table.last, "begins a table that is not understood", mayBear);
    }
  }

  private void readTariffs() {
    Map<Role, Column> columns = new EnumMap<>(Role.class);
    for (Column given : table.columns) {
      Role role = inTariff(given);
      Column column = role == given.role ? given : given.as(role);
      boolean fits =
          role.isAny(Role.LEG, Role.MIN_DISTANCE, Role.MAX_DISTANCE, Role.PER_KM, Role.BASE);
      if (!fits || columns.putIfAbsent(role, column) != null) {
        page.spares.add(column, Role.IGNORE);
      }
    }
    page.contents.tariffs.add(columns);
  }

  private boolean isLabelledVector(List<Cell> line) {
    Heading label = page.labels.of(line.get(0));
    return line.size() > 1 && label.role().isAny(Role.SUPPLY, Role.DEMAND) && !label.has("total");
  }

  /** Figures without names belong to the origins or the destinations in turn. */
  private void readVector(Column values) {
    Column names = page.contents.namesFor(values.role, table.columns.get(0).with(values.cells));
    Kind side = values.role == Role.SUPPLY ? Kind.SENDER : Kind.RECEIVER;
    page.contents.places.add(Series.ofPlaces(values, names, Form.LIST, side, List.of()));
  }

  private void readColumn(Column column) {
    if (table.hasAny(Role.CARRIER) && (column.role.isQuantity() || column.role.isOfLanes())) {
      String fault =
          column.role.isQuantity()
              ? "is a carrier's total, which is not planned"
              : "belongs in the list of the carrier's lanes";
      page.doubts.offer(column, fault, Role.IGNORE);
    } else if (column.role == Role.PLACE && column.heading.noun().isEmpty()) {
      page.spares.add(column.as(Role.IGNORE), Role.IGNORE);
    } else if (column.role.isSetting()
        && !table.hasAny(Role.CARRIER, Role.PRODUCT)
        && !column.isEmpty()) {
      page.lines.readValue(column);
    } else if (!column.role.isAny(Role.CARRIER, Role.PRODUCT)) {
      page.spares.add(column, Role.IGNORE);
    }
  }
}
