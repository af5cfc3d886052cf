package io.waybill.files.roles;

import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DEPOT;
import static io.waybill.files.roles.Role.DESTINATION;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.ORIGIN;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.PROFIT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.SHORTAGE_COST;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SUPPLY_COST;
import static io.waybill.files.roles.Role.SURPLUS_COST;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static io.waybill.files.roles.Role.TOTAL;
import static io.waybill.files.roles.Role.TYPE;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Views;
import io.waybill.files.roles.Series.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A grid with a row for each place or lane. Each column of figures is a series. */
final class Listing {

  private final Grid grid;
  private final Vocabulary vocabulary;
  private final KeyColumns keys;
  private final List<Integer> ends;
  private final Captions captions;
  private final Set<Role> figures;
  private final OrderLines lines;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> totals = new ArrayList<>();
  private final Map<Integer, Keys> places = new HashMap<>();

  Listing(Grid grid, Gazetteer known) {
    this.grid = grid;
    this.vocabulary = grid.vocabulary();
    this.keys = new KeyColumns(grid, known);
    this.ends = grid.figureColumns().isEmpty() ? List.of() : keys.ends();
    this.captions = new Captions(grid, known, List.of(), grid.block().firstCell(), true);
    this.figures = grid.figureColumns().stream().map(grid::guess).collect(toSet());
    this.lines = new OrderLines(grid, captions);
    List<Integer> names = ends.isEmpty() ? keys.names().stream().toList() : ends;
    for (Row row : grid.rows()) {
      if (isTotal(row, names)) {
        totals.add(row);
      } else if (names.stream().noneMatch(c -> row.at(c).isEmpty())
          || grid.figureColumns().stream().anyMatch(c -> row.at(c).isNumber())) {
        rows.add(row);
      }
    }
  }

  boolean listsLanes() {
    return !ends.isEmpty();
  }

  List<Series> series() {
    if (isParameters()) {
      int column = grid.figureColumns().get(0);
      int label = keys.names().orElseThrow();
      return grid.rows().stream()
          .map(
              row ->
                  Headings.series(
                      row.at(label), Keys.loose(grid.block()), List.of(row.at(column)), vocabulary))
          .toList();
    }
    checkAlone();
    Keys lanes = lanes();
    Surroundings surroundings = new Surroundings(grid, rows, keys, lines, captions);
    List<Series> found = new ArrayList<>();
    for (int column : grid.figureColumns()) {
      List<Cell> values = cells(column);
      Series series = Headings.series(grid.heading(column), lanes, values, vocabulary);
      if (!values.isEmpty()
          && (series.role() != OTHER || values.stream().anyMatch(Cell::hasDigit))) {
        found.addAll(keyed(surroundings.refined(series, column), column));
      }
    }
    return found;
  }

  /** Lines such as "Rate per km, 1.75" have headings where a list has names. */
  private boolean isParameters() {
    return grid.figureColumns().size() == 1
        && ends.isEmpty()
        && grid.role(grid.figureColumns().get(0)) == OTHER
        && keys.names()
            .filter(
                c ->
                    grid.column(c).stream()
                        .limit(100)
                        .map(vocabulary::roleOf)
                        .anyMatch(
                            r -> r != OTHER && !r.namesPlaces() && (r != TOTAL || rows.isEmpty())))
            .isPresent();
  }

  /** Two lists of lanes that touch would lend each other their ends. */
  private void checkAlone() {
    for (int column : grid.keyColumns()) {
      int later = ends.isEmpty() ? 0 : Math.max(column, Collections.min(ends));
      if (grid.isAmidFigures(later)
          && !ends.contains(column)
          && !ends.contains(column + 1)
          && grid.keyColumns().contains(column + 1)
          && EnumSet.of(grid.role(column), grid.role(column + 1))
              .equals(EnumSet.of(ORIGIN, DESTINATION))
          && ends.stream()
              .anyMatch(end -> grid.reorders(column, end) || grid.reorders(end, column))) {
        throw grid.secondTableAt(later);
      }
    }
  }

  private Keys lanes() {
    if (ends.isEmpty()) {
      return placesIn(keys.names().orElse(0));
    }
    List<Cell> carriers = keys.carriers(ends).map(this::cells).orElse(List.of());
    return new Keys(
        Keys.Shape.LANES, grid.block(), cells(ends.get(0)), cells(ends.get(1)), carriers, OTHER);
  }

  /** In a list of lanes, a supply belongs to the origin and a demand to the destination. */
  private List<Series> keyed(Series series, int column) {
    Role side = sideOf(series);
    boolean ofPlaces = ends.isEmpty() || side != OTHER;
    if (!ofPlaces) {
      boolean results = has(SHIPPED, QUANTITY) && series.role().isAny(COST, PROFIT);
      return List.of(
          series.with(Trait.UNDIRECTED, !keys.isDirected(ends)).with(Trait.DOUBTFUL, results));
    }
    int names = ends.isEmpty() ? keys.names().orElse(0) : ends.get(side == ORIGIN ? 0 : 1);
    boolean ofBothSides =
        has(side == ORIGIN ? DEMAND : SUPPLY)
            || grid.guess(names) == (side == ORIGIN ? DESTINATION : ORIGIN);
    if (side != OTHER && (ends.isEmpty() ? ofBothSides : grid.guess(names) == side)) {
      names =
          keys.namesOf(side, column)
              .filter(c -> grid.keyColumns().size() > 2 || ends.isEmpty())
              .orElse(names);
    }
    boolean summed = series.role().isAny(SUPPLY, DEMAND, QUANTITY) && addsUp();
    Series placed =
        series
            .with(placesIn(names))
            .with(Trait.SUMMED, summed)
            .with(Trait.REPEATED, !summed && !ends.isEmpty())
            .with(
                Trait.JOINT,
                ends.isEmpty()
                    && has(DEMAND)
                    && has(SUPPLY, CAPACITY)
                    && (keys.namesOf(ORIGIN, column).isEmpty()
                        || keys.namesOf(DESTINATION, column).isEmpty()))
            .withTotal(totals.size() == 1 && ends.isEmpty() ? totals.get(0).at(column) : null);
    return ends.isEmpty() ? byType(placed) : List.of(placed);
  }

  /** Rows for one place add up if they are order lines or lots, and not its lanes. */
  private boolean addsUp() {
    boolean priced = !ends.isEmpty() && has(COST, PROFIT, DISTANCE, PER_KM);
    return lines.areLikely() && !priced && (lines.areNumbered() || !has(SUPPLY) || !has(DEMAND));
  }

  /** Returns the kind of place that a series belongs to whatever else the list has, or OTHER. */
  private Role sideOf(Series series) {
    Words words = new Words(series.heading().text());
    return switch (series.role()) {
      case SUPPLY, SUPPLY_COST, SURPLUS_COST -> ORIGIN;
      case DEMAND, SHORTAGE_COST -> DESTINATION;
      case THROUGHPUT ->
          ends.isEmpty() ? OTHER : grid.guess(ends.get(1)) == DEPOT ? DESTINATION : ORIGIN;
      case LATITUDE, LONGITUDE ->
          ends.isEmpty() || words.mentions(ORIGIN) == words.mentions(DESTINATION)
              ? OTHER
              : words.mentions(ORIGIN) ? ORIGIN : DESTINATION;
      default -> OTHER;
    };
  }

  /** A column "Type" tells for each row what a title would tell for all. */
  private List<Series> byType(Series series) {
    List<Cell> types = keys.column(TYPE).map(this::cells).orElse(List.of());
    Function<Cell, Role> kindOf = type -> Captions.kindOf(vocabulary.guess(type));
    if (types.isEmpty() || types.stream().distinct().map(kindOf).allMatch(OTHER::equals)) {
      return List.of(series);
    }
    return series.split(i -> kindOf.apply(types.get(i))).stream()
        .map(
            part ->
                part.as(series.role())
                    .with(Keys.places(grid.block(), part.keys().from(), part.role())))
        .toList();
  }

  private Keys placesIn(int column) {
    return places.computeIfAbsent(
        column,
        c -> {
          Role said = Captions.kindOf(grid.guess(c).namesPlaces() ? grid.guess(c) : OTHER);
          List<Cell> names =
              c > 0 ? cells(c) : Views.map(cells(grid.figureColumns().get(0)), Cell::emptied);
          return Keys.places(
              grid.block(), names, said != OTHER || !ends.isEmpty() ? said : captions.kind());
        });
  }

  /** A firm may be called Total, so the word must be all that the row has for a name. */
  private boolean isTotal(Row row, List<Integer> names) {
    List<Cell> named = names.stream().map(row::at).filter(cell -> !cell.isEmpty()).toList();
    if (named.size() == names.size()) {
      return !named.isEmpty()
          && named.stream()
              .allMatch(c -> vocabulary.isHeading(c) && new Words(c.text()).mentions(TOTAL));
    }
    return grid.keyColumns().stream().anyMatch(c -> new Words(row.at(c).text()).mentions(TOTAL))
        || (named.isEmpty()
            && rows.size() > 1
            && totals.isEmpty()
            && row.equals(grid.rows().get(grid.rows().size() - 1))
            && grid.figureColumns().stream().anyMatch(c -> Sums.isSumOf(row.at(c), cells(c))));
  }

  private boolean has(Role... roles) {
    return Stream.of(roles).anyMatch(figures::contains);
  }

  private List<Cell> cells(int column) {
    return Views.map(rows, row -> row.at(column));
  }
}
