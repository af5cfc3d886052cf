package io.waybill.files.tables;

import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The names that each table holds, so that one table can tell which of its cells are names. */
final class Gazetteer {
  /** For each place its table, or nothing if several have it. */
  private final Map<String, Optional<Table>> places = new HashMap<>();

  /** The same for headings that are not understood, and may name places or products. */
  private final Map<String, Optional<Table>> headings = new HashMap<>();

  private final Set<String> products = new HashSet<>();
  private final Map<Column, Set<String>> distinct = new HashMap<>();

  /** Below zero for a place that sends, and above zero for one that receives. */
  private final Map<String, Integer> leanings = new HashMap<>();

  /** Takes the names of a table's rows, and of its columns too if it has a margin along them. */
  void add(Table table, Labels labels) {
    List<Column> unknown = table.all(Role.UNKNOWN);
    boolean hasMargin = false;
    for (Column column : KeyColumns.candidates(table)) {
      for (String key : keys(column)) {
        Role role = unknown.isEmpty() ? Role.PLACE : labels.of(key).role();
        hasMargin |= table.isMargin(role);
        if (!role.labelsMargin()) {
          add(places, key, table);
        }
      }
    }
    for (Column column : unknown) {
      add(hasMargin ? places : headings, column.head.key(), table);
    }
    table.all(Role.PRODUCT).forEach(column -> products.addAll(keys(column)));
  }

  /** Returns the different names in a column. */
  Set<String> keys(Column column) {
    return distinct.computeIfAbsent(column, key -> key.filled().map(Cell::key).collect(toSet()));
  }

  boolean isPlace(Cell cell) {
    return places.containsKey(cell.key());
  }

  /** Tells whether several tables have a name in their rows. */
  boolean isShared(Cell cell) {
    return Optional.empty().equals(places.get(cell.key()));
  }

  /** Tells whether another table has a place of this name. */
  boolean isListed(String key, Table table) {
    return isElsewhere(places, key, table);
  }

  /** Tells whether another table has a row or a column of this name. */
  boolean isKnown(String key, Table table) {
    return isListed(key, table) || isElsewhere(headings, key, table);
  }

  /** Tells whether a heading is a product's name: no place's, although another table has it. */
  boolean isProduct(Cell head, Table table) {
    return products.contains(head.key()) || (isKnown(head.key(), table) && !isPlace(head));
  }

  /** Learns which way some places face. A capacity may be a depot's, so it counts for less. */
  void learn(Column values, List<Cell> names, Kind named) {
    Role role = values.role;
    Kind kind = named == Kind.ANY ? values.heading.kind() : named;
    boolean receives = role == Role.DEMAND || (role != Role.SUPPLY && kind.receives());
    boolean maySend = role == Role.CAPACITY && kind != Kind.DEPOT;
    int leaning = receives ? 2 : role == Role.SUPPLY || kind.sends() ? -2 : maySend ? -1 : 0;
    for (int i = 0; i < names.size() && role.isQuantity(); i++) {
      if (values.cells.get(i).isNumber() && !values.cells.get(i).text().equals("0")) {
        leanings.merge(names.get(i).key(), leaning, (a, b) -> a.equals(b) ? a : a + b);
      }
    }
  }

  /**
   * Returns 1 if the second names send to the first, -1 if they receive, and 0 if nothing shows.
   */
  int direction(List<Cell> first, List<Cell> second) {
    return Double.compare(leaning(first), leaning(second));
  }

  private double leaning(List<Cell> names) {
    return names.stream()
        .collect(Collectors.averagingInt(name -> leanings.getOrDefault(name.key(), 0)));
  }

  private static boolean isElsewhere(Map<String, Optional<Table>> owners, String key, Table table) {
    Optional<Table> own = Optional.of(table);
    return !key.isEmpty() && !owners.getOrDefault(key, own).equals(own);
  }

  private static void add(Map<String, Optional<Table>> owners, String key, Table table) {
    owners.merge(key, Optional.of(table), (a, b) -> a.equals(b) ? a : Optional.empty());
  }
}
