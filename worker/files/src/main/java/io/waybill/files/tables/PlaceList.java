package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.tables.Series.Form;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reads a list with a row for each place, or for each order line. */
record PlaceList(Table table, Column key, Page page) {
  /** Tells whether figures of some role can belong to a place. */
  static boolean fits(Role role) {
    return role.isOfPlaces() || role.isAny(Role.COST, Role.FIXED_CHARGE, Role.MAXIMUM);
  }

  /** Returns figures with the role that their heading has beside a place rather than a lane. */
  static Column atPlace(Column values, Doubts doubts) {
    if (values.role == Role.COST && !values.heading.has("unit")) {
      doubts.offer(
          values,
          "may be paid for each unit or once",
          Role.HANDLING_COST,
          Role.FIXED_COST,
          Role.IGNORE);
    }
    return switch (values.role) {
      case COST -> values.as(Role.HANDLING_COST);
      case FIXED_CHARGE -> values.as(Role.FIXED_COST);
      case MAXIMUM -> values.as(Role.CAPACITY);
      default -> values;
    };
  }

  /** Returns what this list calls the places that another column names by an id or the like. */
  Optional<Column> translate(Column other) {
    for (Column alias : table.where(column -> column.role.namesPlaces() && isAlike(key, other))) {
      Set<String> aliases = page.names.keys(alias);
      if (aliases.size() == alias.cells.size() && aliases.containsAll(page.names.keys(other))) {
        Map<String, String> own = new HashMap<>();
        for (int i = 0; i < aliases.size(); i++) {
          own.put(alias.cells.get(i).key(), key.cells.get(i).text());
        }
        UnaryOperator<Cell> renamed = cell -> cell.holding(own.getOrDefault(cell.key(), ""));
        return Optional.of(other.with(Views.map(other.cells, renamed)));
      }
    }
    return Optional.empty();
  }

  /** Reads the list, whose places go by these names. A column of types parts it into several. */
  void read(Column names) {
    int[] rows = ListColumns.withoutTotals(table, List.of(key), page);
    for (Column types : table.all(Role.TYPE)) {
      if (IntStream.of(rows).allMatch(row -> kindOf(types.cells.get(row)) != Role.PLACE)) {
        for (Role kind : List.of(Role.ORIGIN, Role.DEPOT, Role.DESTINATION)) {
          int[] some =
              IntStream.of(rows).filter(row -> kindOf(types.cells.get(row)) == kind).toArray();
          read(some, new Column(key.head, key.heading.naming(kind), names.cells).at(some), types);
        }
        return;
      }
    }
    // A bare "id" or "Name" is of the kind of place that the table's title names.
    Optional<Column> title = table.titles.stream().filter(KeyColumns::isFirm).findFirst();
    Heading heading =
        title
            .filter(any -> key.heading.noun().isEmpty())
            .map(one -> key.heading.naming(one.role))
            .orElse(key.heading);
    read(rows, new Column(key.head, heading, names.cells).at(rows), key);
  }

  private Role kindOf(Cell type) {
    Role role = page.labels.of(type.text()).role();
    return switch (role) {
      case ORIGIN, SUPPLY -> Role.ORIGIN;
      case DESTINATION, DEMAND -> Role.DESTINATION;
      default -> role == Role.DEPOT ? role : Role.PLACE;
    };
  }

  private void read(int[] rows, Column places, Column types) {
    Kind kind = places.heading.kind();
    Role quantity = kind.receives() ? Role.DEMAND : kind == Kind.ANY ? Role.QUANTITY : Role.SUPPLY;
    page.contents.listed.add(places);
    Role wanted = table.has(Role::isQuantity) ? Role.IGNORE : quantity;
    Column title = table.title.role.isOfPlaces() ? table.title : key;
    new ListColumns(table, rows, one -> one == key || one == types ? null : besideKey(one), page)
        .forEach(
            PlaceList::fits, title, wanted, (values, products) -> add(values, places, products));
  }

  private void add(Column given, Column places, List<Cell> products) {
    boolean isSigned =
        given.role == Role.QUANTITY
            && places.heading.kind() == Kind.ANY
            && given.filled().anyMatch(cell -> cell.isNumber() && cell.text().startsWith("-"));
    Column values = isSigned ? given.as(Role.BALANCE) : atPlace(given, page.doubts);
    Kind kind = key.heading.kind();
    boolean isOffside =
        values.role == Role.SUPPLY ? kind.receives() : values.role == Role.DEMAND && kind.sends();
    if (isOffside && !values.heading.told() && table.all(Role.SUPPLY, Role.DEMAND).size() > 1) {
      page.doubts.offer(
          values, "may be meant to offset the other quantity", Role.IGNORE, values.role);
    }
    boolean adds =
        values.role == Role.QUANTITY
            || (table.hasAny(Role.ORDER) && values.role.isAny(Role.SUPPLY, Role.DEMAND));
    Form form = adds ? Form.ORDER_LINES : Form.LIST;
    page.contents.places.add(
        Series.ofPlaces(values, places, form, places.heading.kind(), products));
    page.names.learn(values, places.cells, places.heading.kind());
  }

  /** An id, a name or a town describes the row's place. A place of another kind ties it to one. */
  private Column besideKey(Column column) {
    if (!column.role.namesPlaces() || column.isEmpty()) {
      return column;
    }
    boolean namesSites =
        key.heading.kind().receives()
            && column.heading.has("place")
            && column.heading.kind() == Kind.ANY
            && page.names.keys(column).stream()
                .allMatch(
                    name ->
                        page.names.isListed(name, table) && !page.names.keys(key).contains(name));
    if (!isAlike(key, column) || namesSites) {
      page.doubts.offer(
          column, "ties each " + key + " to a place, which only lanes can", Role.IGNORE);
    } else if (column.heading.noun().isEmpty() && !column.heading.has("area") && sorts(column)) {
      page.doubts.offer(column, "sorts the rows of a place into kinds", Role.IGNORE, Role.PRODUCT);
    }
    return column.as(Role.IGNORE);
  }

  /** Tells whether a column is neither one name for each place, nor one for each row. */
  private boolean sorts(Column column) {
    List<List<String>> pairs =
        Views.of(key.cells.size(), i -> List.of(key.cells.get(i).key(), column.cells.get(i).key()));
    return page.names.keys(column).size() < column.filled().count()
        && Set.copyOf(pairs).size() > Set.copyOf(Views.map(key.cells, Cell::key)).size();
  }

  private static boolean isAlike(Column one, Column other) {
    List<Kind> kinds = List.of(one.heading.kind(), other.heading.kind());
    return kinds.contains(Kind.ANY)
        || kinds.get(0) == kinds.get(1)
        || kinds.stream().allMatch(Kind::receives);
  }
}
