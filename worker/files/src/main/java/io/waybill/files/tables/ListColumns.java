package io.waybill.files.tables;

import static java.util.Comparator.comparing;

import io.waybill.files.cells.Cell;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What lists of places and of lanes have in common: products, units, spare columns and totals. */
final class ListColumns {
  private final Table table;
  private final Page page;
  private final List<Column> rest = new ArrayList<>();

  /** Takes some rows of a list's columns, of which it leaves out those that are null. */
  ListColumns(Table table, int[] rows, Function<Column, @Nullable Column> prepare, Page page) {
    this.table = table;
    this.page = page;
    for (Column column : table.columns) {
      Column prepared = prepare.apply(column);
      if (prepared != null && !prepared.at(rows).isEmpty()) {
        rest.add(plain(prepared.at(rows)));
      }
    }
  }

  /** Returns the positions of the rows that are not totals. */
  static int[] withoutTotals(Table table, List<Column> keys, Page page) {
    return IntStream.range(0, table.rows.size())
        .filter(row -> !isTotal(table, row, keys, page))
        .toArray();
  }

  private static boolean isTotal(Table table, int row, List<Column> keys, Page page) {
    boolean isNamed = keys.stream().noneMatch(key -> key.cells.get(row).isEmpty());
    if (isNamed && (keys.size() == 2 || keys.get(0).heading.told())) {
      return false;
    }
    List<Cell> cells = table.block.cells(table.rows.get(row));
    Heading first =
        page.labels.of(cells.stream().filter(Cell::isText).findFirst().orElse(cells.get(0)));
    boolean isTotal = first.has("total") && (first.role() != Role.UNKNOWN || !isNamed);
    if (isTotal
        && keys.size() == 1
        && keys.get(0).role != Role.DEPOT
        && row == table.rows.size() - 1) {
      table
          .all(Role.SUPPLY, Role.DEMAND, Role.CAPACITY)
          .forEach(column -> page.contents.totals.add(column.cells.get(row)));
    }
    return isTotal;
  }

  /** Finds the columns whose cells show that they hold no figures of the problem. */
  private Column plain(Column column) {
    Role role = column.role;
    boolean isFirst = column.head.column() == table.block.left;
    if (role == Role.UNKNOWN
        && isFirst
        && column.isRunningIndex()
        && (column.head.isEmpty() || column.cells.size() > 2)) {
      return column.as(Role.IGNORE);
    }
    if (role == Role.PLAN && table.hasAny(Role.ORDER)) {
      // What was delivered of an order is no plan, and may have to be taken off.
      return column.as(Role.UNKNOWN);
    }
    if (column.heading.terms().containsValue("state")
        && column.filled().anyMatch(cell -> page.labels.of(cell).has("off"))) {
      return column.as(Role.STATUS);
    }
    boolean isStartOrEnd =
        role == Role.IGNORE
            && column.heading.has("from", "to")
            && column.filled().anyMatch(Cell::isDate);
    if (isStartOrEnd
        || (role.isAny(Role.UNKNOWN, Role.DEMAND)
            && column.cells.stream().allMatch(Cell::isDate))) {
      return column.as(Role.PERIOD);
    }
    if (role == Role.CARRIER && column.heading.has("truck") && column.hasFigures()) {
      return column.as(Role.UNKNOWN);
    }
    if (role == Role.QUANTITY && column.heading.isOnlyMeasures() && !column.hasFigures()) {
      return column.as(Role.UNIT);
    }
    return role.isAny(Role.QUANTITY, Role.VALUE) && table.title.role == Role.PLAN
        ? column.as(Role.PLAN)
        : column;
  }

  /**
   * Takes out the columns of a role, and returns the cells of the one that says the most. Beside a
   * material, an "Item" is only the order's line.
   */
  List<Cell> take(Role role) {
    List<Column> group =
        new ArrayList<>(rest.stream().filter(column -> column.role == role).toList());
    rest.removeAll(group);
    group.sort(
        comparing((Column column) -> column.heading.terms().containsValue("item"))
            .thenComparingInt(column -> -page.names.keys(column).size())
            .thenComparing(column -> column.heading.has("name")));
    group.stream().skip(1).forEach(column -> page.spares.add(column.as(Role.IGNORE), role));
    return group.isEmpty() ? List.of() : group.get(0).cells;
  }

  /**
   * Hands over each column whose role fits this kind of list, with its products, and judges the
   * rest.
   *
   * @param title gives its role to figures whose own heading names only their product, or nothing
   * @param wanted the role to suggest for a column that is not understood
   */
  void forEach(
      Predicate<Role> fits, Column title, Role wanted, BiConsumer<Column, List<Cell>> action) {
    List<Cell> products = take(Role.PRODUCT);
    boolean byTitle =
        fits.test(title.role)
            && !table.has(title.role.isQuantity() ? Role::isQuantity : title.role::equals);
    Set<String> seen = new HashSet<>();
    for (Column column : rest) {
      Column titled = new Column(column.head, title.heading, column.cells);
      if (byTitle && (column.role == Role.VALUE || (column.isUnheaded() && rest.size() == 1))) {
        action.accept(titled, products);
      } else if (byTitle
          && column.role == Role.UNKNOWN
          && products.isEmpty()
          && page.names.isProduct(column.head, table)) {
        action.accept(titled, Collections.nCopies(column.cells.size(), column.head));
      } else if (!fits.test(column.role)) {
        page.spares.add(column, wanted);
      } else if (isSecond(column, seen)) {
        page.doubts.offer(
            column, "is a second " + column.role + " here, and one must go", Role.IGNORE);
      } else {
        action.accept(column, products);
      }
    }
  }

  private boolean isSecond(Column column, Set<String> seen) {
    if (column.role == Role.QUANTITY
        && rest.stream().anyMatch(other -> other.role.isAny(Role.SUPPLY, Role.DEMAND))) {
      return true;
    }
    return column.role != Role.HANDLING_COST && !seen.add(column.role + " " + column.heading.end());
  }
}
