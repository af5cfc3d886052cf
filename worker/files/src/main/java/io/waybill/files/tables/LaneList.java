package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.tables.Series.Form;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a list with a row for each lane, in which figures of places may be repeated. */
final class LaneList {
  private final Table table;
  private final List<Column> ends;
  private final Page page;
  private final Column from;
  private final Column to;
  private final ListColumns columns;
  private final List<Cell> carriers;

  LaneList(Table table, List<Column> ends, Page page) {
    this.table = table;
    this.ends = ends;
    this.page = page;
    List<Kind> kinds = Views.map(ends, end -> end.heading.end());
    boolean isDirected = kinds.contains(Kind.SENDER) || kinds.contains(Kind.RECEIVER);
    int order = isDirected || !kinds.contains(Kind.ANY) ? kinds.get(0).compareTo(kinds.get(1)) : 0;
    order = order != 0 ? order : page.names.direction(ends.get(0).cells, ends.get(1).cells);
    int sender = order > 0 ? 1 : 0;
    int[] rows = ListColumns.withoutTotals(table, ends, page);
    this.from = ends.get(sender).at(rows);
    this.to = ends.get(1 - sender).at(rows);
    this.columns = new ListColumns(table, rows, this::besideEnds, page);
    this.carriers = columns.take(Role.CARRIER);
  }

  void read() {
    Column title = table.title;
    if (table.where(column -> !column.role.holdsText() && !ends.contains(column)).isEmpty()) {
      String fault = "is in a list of lanes that may be allowed or closed";
      page.doubts.stray(ends.get(0).cells.get(0), table.first, table.last, fault, true);
    }
    if (title.role.isAny(Role.TRUCK_COST, Role.PER_KM, Role.PROFIT) && !table.hasAny(title.role)) {
      for (Column cost :
          table.where(column -> column.role == Role.COST && !column.heading.told())) {
        page.doubts.offer(cost, "stands under the title " + title, title.role, Role.COST);
      }
    }
    Role quantity = table.hasAny(Role.SUPPLY) ? Role.DEMAND : Role.SUPPLY;
    Column byTitle = title.role.isOfLanes() || table.header == null ? title : title.as(Role.COST);
    columns.forEach(
        LaneList::fits, byTitle, table.hasAny(Role.COST) ? quantity : Role.COST, this::add);
  }

  private static boolean fits(Role role) {
    return role.isOfLanes() || (role.isOfPlaces() && !role.isAny(Role.QUANTITY, Role.BALANCE));
  }

  /** A lane's id and the towns of its ends have no bearing. A third place has. */
  private @Nullable Column besideEnds(Column column) {
    String noun = column.heading.noun();
    boolean describes =
        noun.isEmpty()
            || column.heading.has("area")
            || ends.stream().anyMatch(end -> end.heading.noun().equals(noun));
    if (ends.contains(column)) {
      return null;
    }
    return column.role.namesPlaces() && describes ? column.as(Role.IGNORE) : column;
  }

  private void add(Column values, List<Cell> products) {
    Kind end = endOf(values);
    if (end == Kind.ANY) {
      page.contents.addLanes(new Series(values, from, to, Form.LIST, end, carriers, products));
    } else {
      page.contents.places.add(
          Series.ofPlaces(values, end.sends() ? from : to, Form.REPEATED, end, products));
    }
  }

  /**
   * Returns the end of the lanes that some figures belong to, or ANY if they are the lanes' own.
   */
  private Kind endOf(Column values) {
    Role role = values.role;
    Kind named = values.heading.end();
    if (role == Role.CAPACITY
        && named == Kind.ANY
        && table.hasAny(Role.COST, Role.PROFIT, Role.DISTANCE)) {
      // Without a column of supplies here or anywhere, it is the origin's.
      return table.hasAny(Role.SUPPLY) || page.hasSupplies ? Kind.ANY : Kind.SENDER;
    }
    if (!role.isOfPlaces() || (role.isOfLanes() && named == Kind.ANY)) {
      return Kind.ANY;
    }
    if (role.isAny(Role.DEMAND, Role.SHORTAGE_COST, Role.SINGLE_SOURCE)
        || named.receives()
        || (named == Kind.DEPOT && to.heading.kind() == named)) {
      return Kind.RECEIVER;
    }
    if (named == Kind.ANY && !role.isAny(Role.SUPPLY, Role.SUPPLY_COST, Role.SURPLUS_COST)) {
      Role own = role == Role.FIXED_COST ? Role.FIXED_CHARGE : Role.IGNORE;
      page.doubts.offer(values, "belongs in a list of places, unless it is the lanes' own", own);
    }
    return Kind.SENDER;
  }
}
