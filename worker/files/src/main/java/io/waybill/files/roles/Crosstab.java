package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.PRODUCT;
import static io.waybill.files.roles.Role.PROFIT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.TOTAL;
import static io.waybill.files.roles.Role.TYPE;
import static java.util.Comparator.comparing;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Views;
import io.waybill.files.roles.Axis.Line;
import io.waybill.files.roles.Captions.Caption;
import io.waybill.files.roles.Series.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A grid whose columns stand for places. Its body is a matrix, and each row or column along the
 * edge is a series of places. A tableau has both; a strip of supplies has only one such row.
 */
final class Crosstab {
  /** Nothing but places could fill more columns. */
  private static final int WIDEST_LIST = 500;

  private final Grid grid;
  private final Gazetteer known;
  private final Vocabulary vocabulary;
  private final int nameColumn;
  private final List<Line> rows = new ArrayList<>();
  private final List<Line> columns = new ArrayList<>();

  Crosstab(Grid grid, Gazetteer known) {
    this.grid = grid;
    this.known = known;
    this.vocabulary = grid.vocabulary();
    this.nameColumn = nameColumn();
    for (int i = 0; i < grid.rows().size(); i++) {
      Row row = grid.rows().get(i);
      Cell name = row.at(nameColumn);
      Cell label =
          name.isEmpty()
              ? grid.label(row)
                  .orElse(nameColumn > 0 ? name : row.at(grid.block().columns().get(0)).emptied())
              : name;
      rows.add(new Line(i, label, vocabulary.roleOf(label)));
    }
    Stream.concat(grid.figureColumns().stream(), mistypedColumns())
        .sorted()
        .forEach(column -> columns.add(new Line(column, grid.heading(column), grid.role(column))));
    demote(rows, columns, this::cell);
    demote(columns, rows, (column, row) -> cell(row, column));
  }

  /** A row "Supply Depot" with a number under "Supply" is a place's, if a row "Demand" is there. */
  private static void demote(
      List<Line> lines, List<Line> others, BiFunction<Line, Line, Cell> cell) {
    Optional<Line> other = new Axis(others).quantities();
    Predicate<Line> sameSide =
        line -> (line.role() == DEMAND) == (other.orElseThrow().role() == DEMAND);
    if (other.isPresent()
        && lines.stream()
            .anyMatch(line -> line.role().labelsQuantities() && !sameSide.test(line))) {
      lines.replaceAll(
          line ->
              line.role().labelsQuantities()
                      && sameSide.test(line)
                      && cell.apply(line, other.get()).isNumber()
                  ? new Line(
                      line.index(),
                      line.label(),
                      new Words(line.label().text()).mentions(TOTAL) ? TOTAL : OTHER)
                  : line);
    }
  }

  /** Tells whether the columns are places, by a row of quantities or by their names. */
  static boolean hasPlacesAcross(Grid grid, Gazetteer known) {
    if (grid.block().columns().size() > WIDEST_LIST) {
      return true;
    }
    Vocabulary vocabulary = grid.vocabulary();
    List<Integer> named =
        grid.figureColumns().stream()
            .filter(c -> grid.role(c) == OTHER || grid.role(c).isKey())
            .toList();
    if (named.isEmpty() || (grid.figureColumns().size() < 2 && !grid.isHeaded())) {
      return false;
    }
    // Two lists may well have the same unknown heading, so it takes a row of that name.
    boolean listLike =
        named.size() < grid.figureColumns().size()
            && grid.keyColumns().stream().anyMatch(c -> grid.role(c) != OTHER);
    long familiar =
        named.stream()
            .map(grid::heading)
            .filter(
                name ->
                    listLike
                        ? known.isListed(name, grid.block())
                        : known.knows(name, grid.block())
                            && (grid.keyColumns().stream()
                                        .filter(c -> !grid.heading(c).isEmpty())
                                        .count()
                                    < 2
                                || known.isListed(name, grid.block())))
            .count();
    // Where only a matrix names the places, its blank corner gives it away.
    boolean cornered =
        named.size() > 1
            && named.size() == grid.figureColumns().size()
            && grid.keyColumns().size() == 1
            && grid.keyColumns().stream()
                .allMatch(
                    c ->
                        (grid.heading(c).isEmpty()
                                || grid.role(c) == COST
                                || grid.heading(c).text().contains("/"))
                            && known.share(grid.column(c), grid.block()) == 0);
    return 2 * familiar >= named.size()
        || cornered
        || (!grid.isHeaded() && grid.keyColumns().size() < 2)
        || grid.rows().stream()
            .anyMatch(
                row ->
                    named.stream().anyMatch(column -> row.at(column).isNumber())
                        && grid.keyColumns().stream()
                            .filter(c -> grid.role(c) != TYPE)
                            .anyMatch(c -> vocabulary.roleOf(row.at(c)).labelsQuantities()));
  }

  List<Line> rows() {
    return rows;
  }

  List<Line> columns() {
    return columns;
  }

  Grid grid() {
    return grid;
  }

  Cell cell(Line row, Line column) {
    return grid.rows().get(row.index()).at(column.index());
  }

  List<Series> series(boolean severalSheets) {
    return series(rows, columns, severalSheets);
  }

  /** Cuts the grid along lines whose roles the caller has settled. */
  List<Series> series(List<Line> allRows, List<Line> allColumns, boolean severalSheets) {
    Axis down =
        new Axis(
            allRows.stream()
                .filter(
                    row ->
                        !row.role().labelsQuantities()
                            || allColumns.stream().anyMatch(c -> !cell(row, c).isEmpty()))
                .toList());
    Axis across = new Axis(allColumns);
    checkAlone();
    // Nothing will look up the names of a plan, so a stranger among them must stand out here.
    boolean onlyKnown =
        !known.isBlank() && caption(grid.block().firstCell(), severalSheets).role().isPassedOver();
    Optional<Line> quantityRow = down.quantities();
    Optional<Line> quantityColumn = across.quantities();
    across.sort(
        c -> quantityRow.filter(r -> !cell(r, c).isEmpty()).isPresent(),
        this::isKnown,
        onlyKnown,
        vocabulary);
    if (quantityColumn.isEmpty() && isStrip(down)) {
      down.allMargins();
    } else {
      down.sort(
          r -> quantityColumn.filter(c -> !cell(r, c).isEmpty()).isPresent(),
          this::isKnown,
          onlyKnown,
          vocabulary);
    }
    List<Cell> rowNames = Views.map(down.places(), Line::label);
    List<Cell> columnNames = Views.map(across.places(), Line::label);
    List<Series> found = new ArrayList<>();
    for (Line column : across.margins()) {
      List<Cell> values = Views.map(down.places(), row -> cell(row, column));
      found.add(
          margin(
                  column,
                  rowNames,
                  values,
                  i -> Views.map(across.places(), c -> cell(down.places().get(i), c)))
              .withTotal(
                  column.role().labelsQuantities()
                      ? quantityRow.map(row -> cell(row, column)).orElse(null)
                      : null));
    }
    for (Line row : down.margins()) {
      List<Cell> values = Views.map(across.places(), column -> cell(row, column));
      Series margin =
          margin(
              row,
              columnNames,
              values,
              i -> Views.map(down.places(), r -> cell(r, across.places().get(i))));
      found.add(
          down.lines().size() == 1 ? strip(margin) : isNote(margin) ? margin.loose() : margin);
    }
    found.removeIf(
        series ->
            !series.role().labelsQuantities()
                ? series.values().stream().noneMatch(Cell::hasDigit)
                : series.values().isEmpty());
    if (!rowNames.isEmpty() && !columnNames.isEmpty()) {
      found.add(
          0,
          body(down, across, rowNames, columnNames, severalSheets)
              .with(Trait.FRAMED, quantityRow.isPresent() || quantityColumn.isPresent()));
    } else if (found.isEmpty()) {
      found.add(
          Series.of(
              OTHER, grid.block().firstCell().emptied(), Keys.loose(grid.block()), List.of()));
    }
    return found;
  }

  private Series body(
      Axis down, Axis across, List<Cell> from, List<Cell> to, boolean severalSheets) {
    int width = to.size();
    if ((long) from.size() * width > Integer.MAX_VALUE) {
      throw grid.block().firstCell().error("this matrix has more cells than can be held");
    }
    List<Cell> values =
        Views.of(
            from.size() * width,
            i -> cell(down.places().get(i / width), across.places().get(i % width)));
    Caption caption = caption(values.get(0), severalSheets);
    Keys keys = new Keys(Keys.Shape.MATRIX, grid.block(), from, to, List.of(), OTHER);
    return Series.of(caption.role(), caption.cell(), keys, values)
        .with(Trait.GIVEN, caption.given())
        .with(Trait.UNDIRECTED, true);
  }

  private Series margin(
      Line line, List<Cell> names, List<Cell> values, IntFunction<List<Cell>> bodyAt) {
    Keys keys = Keys.places(grid.block(), names, OTHER);
    Series series = Headings.series(line.label(), keys, values, vocabulary);
    if (line.role().labelsQuantities()) {
      series = series.as(line.role()).with(Trait.GUESSED, false);
    }
    boolean sums =
        IntStream.range(0, values.size())
            .allMatch(
                i -> !bodyAt.apply(i).isEmpty() && Sums.isSumOf(values.get(i), bodyAt.apply(i)));
    if (sums
        && !series.is(Trait.GIVEN)
        && (series.role().isAny(OTHER, QUANTITY) || series.is(Trait.GUESSED))) {
      return series.as(TOTAL);
    }
    return series
        .with(Trait.MARGIN, true)
        .with(Trait.DOUBTFUL, sums && series.role().labelsQuantities());
  }

  /** A single row has its label above it as often as beside it. */
  private Series strip(Series row) {
    if (row.role() != OTHER && row.role() != QUANTITY) {
      return row;
    }
    return Headings.captioned(row, new Captions(grid, corner(), row.values().get(0), true));
  }

  /** A line such as "Week, 12" under a table says nothing of the place that happens to be above. */
  private static boolean isNote(Series row) {
    List<Cell> values = row.values();
    return (row.role().isAny(OTHER, PERIOD, PRODUCT, PER_KM, COST, PROFIT) || row.is(Trait.GUESSED))
        && !row.heading().isEmpty()
        && values.size() > 1
        && values.stream().skip(1).noneMatch(Cell::isNumber);
  }

  private Caption caption(Cell firstValue, boolean severalSheets) {
    return new Captions(grid, corner(), firstValue, severalSheets).ofLanes();
  }

  private List<Cell> corner() {
    return grid.keyColumns().stream()
        .filter(c -> c == nameColumn || grid.guess(c) != ASIDE)
        .flatMap(grid::headings)
        .toList();
  }

  /** The figures after a second column of places belong to those, and not to this table's rows. */
  private void checkAlone() {
    List<Integer> figures = grid.figureColumns();
    for (int column : grid.keyColumns()) {
      boolean amid =
          column != nameColumn
              && !figures.isEmpty()
              && figures.get(0) < column
              && column < figures.get(figures.size() - 1);
      List<Cell> names = grid.column(column);
      if (amid
          && nameColumn > 0
          && (nameColumn < figures.get(0) || nameColumn > column + 1)
          && known.share(names, grid.block()) + (grid.role(column).namesPlaces() ? 1 : 0) > 0
          && names.stream().anyMatch(name -> !name.isEmpty() && !vocabulary.isHeading(name))) {
        throw grid.heading(column)
            .error("a second table seems to begin here; part it from the first by an empty column");
      }
    }
  }

  /** Tells whether no row is a place, so that each must say something of the columns. */
  private boolean isStrip(Axis down) {
    if (nameColumn == 0 || down.lines().stream().allMatch(row -> row.label().isEmpty())) {
      return down.lines().size() == 1;
    }
    return columns.stream().anyMatch(this::isKnown)
        && down.lines().stream()
            .noneMatch(row -> Axis.isName(row) && (row.label().isEmpty() || isKnown(row)));
  }

  private boolean isKnown(Line line) {
    return known.knows(line.label(), grid.block());
  }

  /** Returns the column with the most names that other blocks know, or else with the most, or 0. */
  private int nameColumn() {
    return grid.keyColumns().stream()
        .filter(
            column ->
                grid.column(column).stream()
                    .anyMatch(
                        c ->
                            !c.isEmpty()
                                && (!vocabulary.isHeading(c)
                                    || vocabulary.roleOf(c).namesPlaces()
                                    || grid.keyColumns().size() == 1)))
        .max(
            comparing((Integer column) -> known.share(grid.column(column), grid.block()))
                .thenComparing(
                    column ->
                        grid.role(column) != OTHER
                            || grid.heading(column).isEmpty()
                            || grid.figureColumns().stream().noneMatch(c -> c < column))
                .thenComparing(
                    column ->
                        !grid.role(column).isPassedOver()
                            && !NumberedNames.countsUp(grid.column(column)))
                .thenComparing(
                    column ->
                        grid.keyColumns().size() == 1
                            ? 0
                            : grid.column(column).stream()
                                .filter(c -> !c.isEmpty() && !vocabulary.isHeading(c))
                                .map(Cell::key)
                                .distinct()
                                .count()))
        .orElse(0);
  }

  /** A column with more slips than numbers still counts if it stands among the figures. */
  private Stream<Integer> mistypedColumns() {
    Optional<Row> quantities =
        rows.stream()
            .filter(row -> row.role().labelsQuantities())
            .findFirst()
            .map(row -> grid.rows().get(row.index()));
    return grid.keyColumns().stream()
        .filter(column -> column > nameColumn && nameColumn > 0 && !grid.heading(column).isEmpty())
        .filter(
            column ->
                grid.role(column).labelsQuantities()
                    || (grid.role(column) == OTHER
                        && (known.isListed(grid.heading(column), grid.block())
                            || grid.column(column).stream().anyMatch(Cell::isNumber)
                            || quantities.filter(row -> !row.at(column).isEmpty()).isPresent())));
  }
}
