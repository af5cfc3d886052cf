package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.PRODUCT;
import static io.waybill.files.roles.Role.PROFIT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.TOTAL;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.roles.Axis.Line;
import io.waybill.files.roles.Captions.Caption;
import io.waybill.files.roles.Series.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Cuts a crosstab into its matrix and a series of places for each row or column along its edge. */
final class CrosstabCut {
  private final Crosstab table;
  private final Grid grid;
  private final Gazetteer known;
  private final Vocabulary vocabulary;
  private final int nameColumn;
  private final boolean severalSheets;

  /** A sheet's name says something of a matrix only if it sets the sheet apart from others. */
  CrosstabCut(Crosstab table, Gazetteer known, boolean severalSheets) {
    this.table = table;
    this.grid = table.grid();
    this.known = known;
    this.vocabulary = grid.vocabulary();
    this.nameColumn = table.nameColumn();
    this.severalSheets = severalSheets;
  }

  List<Series> series() {
    return series(table.rows(), table.columns());
  }

  /** Cuts the grid along lines whose roles the caller has settled. */
  List<Series> series(List<Line> allRows, List<Line> allColumns) {
    Axis down =
        new Axis(
            allRows.stream()
                .filter(
                    row ->
                        !row.role().labelsQuantities()
                            || allColumns.stream().anyMatch(c -> !table.cell(row, c).isEmpty()))
                .toList());
    Axis across = new Axis(allColumns);
    checkAlone();
    // Nothing will look up the names of a plan, so a stranger among them must stand out here.
    boolean onlyKnown =
        !known.isBlank()
            && (grid.block().isConstrained()
                || caption(grid.block().firstCell()).role().isPassedOver());
    Optional<Line> quantityRow = down.quantities();
    Optional<Line> quantityColumn = across.quantities();
    across.sort(
        c -> quantityRow.filter(r -> !table.cell(r, c).isEmpty()).isPresent(),
        this::isKnown,
        onlyKnown,
        vocabulary);
    if (quantityColumn.isEmpty() && isStrip(down)) {
      down.allMargins();
    } else {
      down.sort(
          r -> quantityColumn.filter(c -> !table.cell(r, c).isEmpty()).isPresent(),
          this::isKnown,
          onlyKnown,
          vocabulary);
    }
    List<Cell> rowNames = Views.map(down.places(), Line::label);
    List<Cell> columnNames = Views.map(across.places(), Line::label);
    List<Series> found = new ArrayList<>();
    for (Line column : across.margins()) {
      List<Cell> values = Views.map(down.places(), row -> table.cell(row, column));
      found.add(
          margin(
                  column,
                  rowNames,
                  values,
                  i -> Views.map(across.places(), c -> table.cell(down.places().get(i), c)))
              .withTotal(
                  column.role().labelsQuantities()
                      ? quantityRow.map(row -> table.cell(row, column)).orElse(null)
                      : null));
    }
    for (Line row : down.margins()) {
      List<Cell> values = Views.map(across.places(), column -> table.cell(row, column));
      Series margin =
          margin(
              row,
              columnNames,
              values,
              i -> Views.map(down.places(), r -> table.cell(r, across.places().get(i))));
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
          body(down, across, rowNames, columnNames)
              .with(Trait.FRAMED, quantityRow.isPresent() || quantityColumn.isPresent()));
    } else if (found.isEmpty()) {
      found.add(
          Series.of(
              OTHER, grid.block().firstCell().emptied(), Keys.loose(grid.block()), List.of()));
    }
    return found;
  }

  private Series body(Axis down, Axis across, List<Cell> from, List<Cell> to) {
    int width = to.size();
    if ((long) from.size() * width > Integer.MAX_VALUE) {
      throw grid.block().firstCell().error("this matrix has more cells than can be held");
    }
    List<Cell> values =
        Views.of(
            from.size() * width,
            i -> table.cell(down.places().get(i / width), across.places().get(i % width)));
    Caption caption = caption(values.get(0));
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
    return Headings.captioned(row, new Captions(grid, known, corner(), row.values().get(0), true));
  }

  /** A line such as "Week, 12" under a table says nothing of the place that happens to be above. */
  private static boolean isNote(Series row) {
    List<Cell> values = row.values();
    return (row.role().isAny(OTHER, PERIOD, PRODUCT, PER_KM, COST, PROFIT) || row.is(Trait.GUESSED))
        && !row.heading().isEmpty()
        && values.size() > 1
        && values.stream().skip(1).noneMatch(Cell::isNumber);
  }

  private Caption caption(Cell firstValue) {
    return new Captions(grid, known, corner(), firstValue, severalSheets).ofLanes();
  }

  private List<Cell> corner() {
    return grid.keyColumns().stream()
        .filter(c -> c == nameColumn || grid.guess(c) != ASIDE)
        .flatMap(grid::headings)
        .toList();
  }

  /** The figures after a second column of places belong to those, and not to this table's rows. */
  private void checkAlone() {
    for (int column : grid.keyColumns()) {
      if (nameColumn > 0 && column != nameColumn && beginsTable(column)) {
        throw grid.secondTableAt(column);
      }
    }
  }

  private boolean beginsTable(int column) {
    List<Integer> figures = grid.figureColumns();
    List<Cell> names = grid.column(column);
    if (!Keys.repeat(names) && Keys.setOf(names).size() > 1 && grid.reorders(column, nameColumn)) {
      return true;
    }
    return grid.isAmidFigures(column)
        && (nameColumn < figures.get(0) || nameColumn > column + 1)
        && (known.share(names, grid.block()) > 0 || grid.role(column).namesPlaces())
        && names.stream().anyMatch(name -> !name.isEmpty() && !vocabulary.isHeading(name));
  }

  /** Tells whether no row is a place, so that each must say something of the columns. */
  private boolean isStrip(Axis down) {
    if (nameColumn == 0 || down.lines().stream().allMatch(row -> row.label().isEmpty())) {
      return down.lines().size() == 1;
    }
    return table.columns().stream().anyMatch(this::isKnown)
        && down.lines().stream()
            .noneMatch(row -> Axis.isName(row) && (row.label().isEmpty() || isKnown(row)));
  }

  private boolean isKnown(Line line) {
    return known.knows(line.label(), grid.block());
  }
}
