package io.waybill.files.tables;

import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import io.waybill.solver.model.Limits;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a matrix with its margins. A strip of figures under a row of names is one with no body. */
final class Matrix {
  /** In a title that is not understood, these terms may mean that the figures are no unit costs. */
  private static final String[] TELLING =
      "distance length statistic truck fixed profit min max capacity bound moq handling quantity"
          .split(" ");

  private final Table table;
  private final Axis rows;
  private final Axis columns;

  /** What the body holds. It has no cells yet, as it is not known which way they run. */
  private final Column body;

  private final Page page;
  private final Column corner;

  /** The first earlier matrix of the same places, if there is one. */
  private final @Nullable Matrix twin;

  /** Finds the names, the margins and the role of the body. */
  Matrix(Table table, List<Matrix> earlier, @Nullable Edge supplyAt, Page page) {
    this.table = table;
    this.page = page;
    MatrixShape shape = new MatrixShape(table, page);
    Column key = shape.key();
    corner = key == null ? page.labels.column(table.first.holding(""), List.of()) : key;
    // A column beside the names may label their group, or a margin.
    List<Column> heads =
        table.where(
            line ->
                line == key
                    || (line.isUnheaded()
                        && !line.isEmpty()
                        && line.filled().allMatch(cell -> page.labels.role(cell) != Role.UNKNOWN)));
    List<Column> figures =
        table.where(line -> !heads.contains(line) && !(key != null && shape.isIndex(line)));
    columns = new Axis(figures);
    rows =
        new Axis(
            Views.of(
                table.rows.size(),
                i -> row(heads, i).with(Views.map(figures, line -> line.cells.get(i)))));
    boolean hasSigns = Signs.relabel(rows.lines, page.doubts);
    hasSigns |= Signs.relabel(columns.lines, page.doubts);
    rows.findNames(columns, name -> page.names.isKnown(name, table));
    columns.findNames(rows, name -> page.names.isListed(name, table));
    if (rows.lines.size() == 1
        && rows.lines.get(0).isUnheaded()
        && table.title().role.isOfPlaces()) {
      rows.lines.set(0, table.title().with(rows.lines.get(0).cells));
    } else if (table.alone && !hasSigns) {
      new BareMargins(rows, columns, supplyAt).label(table.first);
    }
    for (Axis axis : List.of(rows, columns)) {
      IntStream.of(axis.named.isEmpty() ? axis.unheaded() : new int[0]).forEach(axis.named::set);
    }
    Set<String> keys = keys();
    twin = earlier.stream().filter(other -> other.keys().equals(keys)).findFirst().orElse(null);
    body = findBody(hasSigns || isUnderPlansTitle(earlier));
    if (body.role.hasNoBearing() && !body.heading.told() && corner.role != Role.PRODUCT) {
      List.of(rows, columns)
          .forEach(axis -> axis.keepOnly(name -> page.names.isKnown(name, table)));
    }
    columns.marginsAlong(rows).forEach(margin -> page.names.learn(margin, rows.heads(), Kind.ANY));
    rows.marginsAlong(columns)
        .forEach(margin -> page.names.learn(margin, columns.heads(), Kind.ANY));
  }

  /** Returns the head of a row: its name, or else a label beside the names, or else a blank. */
  private Column row(List<Column> heads, int row) {
    Cell head = table.rows.get(row).at(corner.head.column());
    if (!heads.contains(corner)) {
      return new Column(head.holding(""), page.labels.of(""), List.of());
    }
    Stream<Cell> all =
        Stream.concat(Stream.of(head), heads.stream().map(line -> line.cells.get(row)));
    return page.labels.column(
        all.filter(cell -> !cell.isEmpty()).findFirst().orElse(head), List.of());
  }

  /** Returns the names of its places. */
  Set<String> keys() {
    return Stream.concat(rows.keys().stream(), columns.keys().stream()).collect(toSet());
  }

  /** Where stages stand side by side, "Costs" and "Shipments" may each be written only once. */
  private boolean isUnderPlansTitle(List<Matrix> earlier) {
    return corner.isUnheaded()
        && table.block.titles.isEmpty()
        && isBeside(Role.PLAN, earlier)
        && twin != null
        && twin.body.role == Role.COST
        && (!twin.body.head.isEmpty() || twin.isBeside(Role.COST, earlier));
  }

  private boolean isBeside(Role role, List<Matrix> others) {
    return others.stream()
        .anyMatch(other -> other.body.role == role && other.table.block.isLeftOf(table.block));
  }

  /** With no role in its corner or its titles, a matrix holds costs. */
  private Column findBody(boolean isPlan) {
    if (rows.named.isEmpty() || columns.named.isEmpty() || corner.role == Role.PRODUCT) {
      return corner.as(Role.IGNORE);
    }
    Cell first = rows.lines.get(rows.named.nextSetBit(0)).cells.get(columns.named.nextSetBit(0));
    Column told = page.labels.column(first.holding(""), List.of());
    if (told.heading.told() || isPlan) {
      return told.heading.told() ? told : told.as(Role.PLAN);
    }
    for (Column title : Stream.concat(Stream.of(corner), table.titles.stream()).toList()) {
      Heading heading = title.heading;
      boolean isAside =
          heading.isIgnored()
              || (title.role.hasNoBearing() && heading.has("statistic", "plan", "total"));
      if (title.role == Role.PLAN && title.head.key().contains("PLAN") && isNoPlan()) {
        continue;
      }
      if (title.role.isOfLanes() || title.role == Role.FIXED_COST || isAside) {
        return title.role == Role.FIXED_COST ? title.as(Role.FIXED_CHARGE) : title;
      }
      if (heading.has(TELLING)) {
        page.doubts.offer(
            told,
            "begins a matrix whose title, " + title + ", is not understood",
            Role.COST,
            Role.DISTANCE,
            Role.CAPACITY,
            Role.IGNORE);
        return told.as(Role.IGNORE);
      }
      if (heading.has("cost", "freight", "currency")) {
        return title.as(Role.COST);
      }
    }
    return told.as(Role.COST);
  }

  /** A "Shipping plan" over quantities without sums, or in a sheet of limits, titles the whole. */
  private boolean isNoPlan() {
    boolean hasSums =
        columns.margins(line -> line.role.isAny(Role.TOTAL, Role.PLAN) || line.isUnheaded()).length
            > 0;
    return (!hasSums && columns.margins(line -> line.role.isQuantity()).length > 0)
        || table.titles.stream()
            .anyMatch(title -> title.role.isAny(Role.CAPACITY, Role.MAXIMUM, Role.MINIMUM));
  }

  void read(Limits limits) {
    limits.checkLanes((long) rows.named.cardinality() * columns.named.cardinality());
    Axis senders = isReversed() ? columns : rows;
    Axis receivers = senders == rows ? columns : rows;
    Column from = names(senders, Role.SUPPLY);
    Column to = names(receivers, Role.DEMAND);
    receivers.marginsAlong(senders).forEach(margin -> add(margin, from, Kind.SENDER, List.of()));
    senders.marginsAlong(receivers).forEach(margin -> add(margin, to, Kind.RECEIVER, List.of()));
    checkCorners();
    int[] down = senders.named.stream().toArray();
    int[] across = receivers.named.stream().toArray();
    Column values =
        body.with(
            Views.of(
                down.length * across.length,
                i ->
                    senders
                        .lines
                        .get(down[i / across.length])
                        .cells
                        .get(across[i % across.length])));
    if (corner.role == Role.PRODUCT) {
      readProducts(senders == rows ? to : from);
    } else if (body.role.isOfLanes()) {
      page.contents.addLanes(
          new Series(values, from, to, Series.Form.MATRIX, Kind.ANY, List.of(), List.of()));
    } else {
      page.spares.add(values, Role.IGNORE);
    }
  }

  private boolean isReversed() {
    if (columns.has(Role.SUPPLY) != rows.has(Role.SUPPLY)
        || columns.has(Role.DEMAND) != rows.has(Role.DEMAND)) {
      return columns.has(Role.DEMAND) || rows.has(Role.SUPPLY);
    }
    int direction = page.names.direction(rows.heads(), columns.heads());
    boolean byTwin = twin != null && !twin.rows.keys().equals(rows.keys()) != twin.isReversed();
    return direction == 0 ? corner.role == Role.DESTINATION || byTwin : direction > 0;
  }

  private Column names(Axis axis, Role side) {
    Column names = page.labels.column(corner.head.holding(""), axis.heads());
    return names.isEmpty() && !names.cells.isEmpty() ? page.contents.namesFor(side, names) : names;
  }

  /** A matrix of products by places holds what its title says. */
  private void readProducts(Column places) {
    int[] across = columns.named.stream().toArray();
    for (int row : rows.named.stream().toArray()) {
      Column line = rows.lines.get(row).at(across);
      add(
          table.title().with(line.cells),
          places,
          Kind.ANY,
          Collections.nCopies(across.length, line.head));
    }
  }

  private void add(Column margin, Column places, Kind side, List<Cell> products) {
    if (PlaceList.fits(margin.role)) {
      Column values = PlaceList.atPlace(margin, page.doubts);
      boolean isList = rows.named.isEmpty() || side == Kind.ANY;
      page.contents.places.add(
          Series.ofPlaces(
              values,
              places,
              isList ? Series.Form.LIST : Series.Form.MATRIX,
              isList ? corner.heading.kind() : side,
              products));
    } else {
      boolean isSum = margin.isUnheaded() && body.role == Role.PLAN;
      page.spares.add(
          isSum ? margin.as(Role.PLAN) : margin, side.sends() ? Role.SUPPLY : Role.DEMAND);
    }
  }

  /** Where two margins cross, only totals may stand. */
  private void checkCorners() {
    int[] others = columns.margins(line -> true);
    for (int i : rows.margins(line -> true)) {
      for (int j : others) {
        Cell cell = rows.lines.get(i).cells.get(j);
        List<Role> roles = List.of(rows.lines.get(i).role, columns.lines.get(j).role);
        if (cell.isNumber() && roles.stream().allMatch(Role::isQuantity)) {
          page.contents.totals.add(cell);
        } else if (cell.isFigure()
            ? body.role != Role.PLAN && roles.stream().noneMatch(Role::hasNoBearing)
            : page.labels.role(cell).isSetting()) {
          page.doubts.add(cell.remark(cell + " belongs to no place; move it out of the table"));
        } else if (cell.isText()) {
          page.lines.note(cell);
        }
      }
    }
  }
}
