package io.waybill.files.roles;

import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.TOTAL;
import static io.waybill.files.roles.Role.TYPE;
import static java.util.Comparator.comparing;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.roles.Axis.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A grid whose columns stand for places: a matrix, a tableau, or a strip of supplies. */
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
    this.nameColumn = likeliestNames();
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
    boolean unfilled = named.stream().flatMap(c -> grid.column(c).stream()).allMatch(Cell::isEmpty);
    if (named.isEmpty()
        || (unfilled && grid.keyColumns().size() > 1)
        || (grid.figureColumns().size() < 2 && !grid.isHeaded())) {
      return false;
    }
    // Two lists may well have the same unknown heading, so it takes a row of that name.
    boolean listLike =
        named.size() < grid.figureColumns().size()
            && (named.size() == 1
                || grid.keyColumns().stream().anyMatch(c -> grid.role(c) != OTHER));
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

  /** Returns the column of the rows' names, or 0. */
  int nameColumn() {
    return nameColumn;
  }

  Grid grid() {
    return grid;
  }

  Cell cell(Line row, Line column) {
    return grid.rows().get(row.index()).at(column.index());
  }

  /** Returns the column with the most names that other blocks know, or else with the most, or 0. */
  private int likeliestNames() {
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
