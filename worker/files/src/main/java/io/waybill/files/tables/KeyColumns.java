package io.waybill.files.tables;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import io.waybill.files.cells.Cell;
import io.waybill.files.words.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Chooses the columns that say which place or which lane a row is about. */
record KeyColumns(Table table, Gazetteer names) {
  private static final int ROWS_SAMPLED = 100;

  /** Returns the columns that may hold the names of places. */
  static List<Column> candidates(Table table) {
    if (nouns(table).size() >= 2) {
      return table.where(column -> column.role.namesPlaces() && !column.heading.noun().isEmpty());
    }
    List<Column> found = table.where(column -> column.role.namesPlaces() || holdsNames(column));
    boolean byNumbers =
        found.isEmpty()
            && table.header != null
            && table.columns.size() > 1
            && !table.columns.get(1).isUnheaded();
    return byNumbers && isCorner(table.columns.get(0)) ? table.columns.subList(0, 1) : found;
  }

  /** Tells whether a column's head is rather the corner of a matrix. */
  static boolean isCorner(Column column) {
    return column.head.isCorner()
        || column.role.isAny(Role.CORNER, Role.PLAN)
        || column.role.isOfLanes();
  }

  /** Returns the two columns at the ends of the table's lanes, or none if it lists no lanes. */
  List<Column> ends() {
    Predicate<String> isKnown = key -> names.isKnown(key, table);
    List<Column> ends = new ArrayList<>();
    nouns(table).values().forEach(group -> ends.add(Collections.max(group, order(isKnown))));
    List<Column> directed = ends.stream().filter(end -> end.heading.has("from", "to")).toList();
    if (directed.size() == 2) {
      return directed;
    }
    Predicate<Column> isOfLanes =
        one -> one.role.isOfLanes() && !one.role.isOfPlaces() && !holdsNames(one);
    boolean ofLanes = table.header == null || !table.where(isOfLanes).isEmpty();
    if (!ofLanes && table.has(role -> role.isOfPlaces() && !role.isOfLanes())) {
      return List.of();
    }
    boolean twoKinds = ends.size() == 2 && ends.get(0).heading.end() != ends.get(1).heading.end();
    if (ends.isEmpty() || (ends.size() == 1 && ofLanes)) {
      // Where the headings do not say, a column is an end if it holds other tables' names.
      List<Column> loose = new ArrayList<>(candidates(table));
      loose.removeIf(column -> isFirm(column) || count(column, isKnown) == 0);
      loose.removeIf(column -> !ofLanes && column.isConstant());
      loose.sort(order(isKnown).reversed());
      ends.addAll(loose.subList(0, Math.min(loose.size(), 2 - ends.size())));
      ends.sort(comparingInt(end -> end.head.column()));
    }
    boolean repeats = ends.stream().anyMatch(end -> names.keys(end).size() < end.filled().count());
    return ends.size() == 2 && (twoKinds || repeats || (ofLanes && !table.has(Role::isOfPlaces)))
        ? ends
        : List.of();
  }

  /** Returns the column that names a list's places: the one that the lanes use, or other tables. */
  Optional<Column> place(Set<String> inLanes) {
    boolean headed = table.has(Role::namesPlaces);
    Predicate<String> isUsed =
        inLanes.isEmpty() ? key -> names.isKnown(key, table) : inLanes::contains;
    return candidates(table).stream()
        .filter(column -> !headed || column.role.namesPlaces())
        .max(order(isUsed));
  }

  /** Of an id, a name and a town, prefers the one in use that tells the most places apart. */
  private Comparator<Column> order(Predicate<String> isUsed) {
    return comparing((Column column) -> count(column, isUsed) > 0)
        .thenComparing(column -> !column.heading.has("area"))
        .thenComparingLong(column -> count(column, isUsed))
        .thenComparingInt(column -> names.keys(column).size())
        .thenComparing(column -> !column.heading.has("id"));
  }

  private long count(Column column, Predicate<String> wanted) {
    return names.keys(column).stream().filter(wanted).count();
  }

  /** Tells whether a column's heading says which kind of place it names. */
  static boolean isFirm(Column column) {
    return column.role.namesPlaces() && column.role != Role.PLACE;
  }

  private static Map<String, List<Column>> nouns(Table table) {
    Map<String, List<Column>> groups = new LinkedHashMap<>();
    for (Column column : table.where(KeyColumns::isFirm)) {
      groups.computeIfAbsent(column.heading.noun(), noun -> new ArrayList<>()).add(column);
    }
    return groups;
  }

  /** Tells whether a column has mostly text, although its heading promises figures or nothing. */
  private static boolean holdsNames(Column column) {
    boolean mayName =
        isCorner(column)
            || column.role.isAny(Role.UNKNOWN, Role.SUPPLY, Role.DEMAND, Role.BALANCE, Role.TOTAL);
    int balance = 0;
    for (Cell cell : column.cells.subList(0, Math.min(ROWS_SAMPLED, column.cells.size()))) {
      boolean isValue = cell.isFigure() || cell.isDate() || Signs.isSign(cell.text());
      balance += Boolean.compare(cell.isText() && !isValue, isValue);
    }
    return mayName && !column.heading.told() && balance > 0;
  }
}
