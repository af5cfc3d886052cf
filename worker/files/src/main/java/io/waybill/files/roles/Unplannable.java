package io.waybill.files.roles;

import static io.waybill.files.roles.Role.DATE;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.FIXED_COST;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PRODUCT;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SWITCH;
import static io.waybill.files.roles.Role.TYPE;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.blocks.Block;
import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.solver.model.InvalidProblemException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Refuses by name what a table states and no plan of ours would honour. */
final class Unplannable {
  private static final Set<String> ON =
      Set.of("1", "Y", "YES", "TRUE", "OPEN", "ACTIVE", "OK", "JA", "");

  private static final String ONE_AT_A_TIME =
      "; Waybill plans one product in one period, so give each a file of its own";

  private Unplannable() {}

  /** Looks at the keys of the blocks that the problem is read from. */
  static void checkKeys(List<Grid> grids, List<Series> series, List<String> warnings) {
    Set<Block> read = series.stream().map(s -> s.keys().block()).collect(toSet());
    List<Grid> used = grids.stream().filter(grid -> read.contains(grid.block())).toList();
    Map<Role, Cell> first = new EnumMap<>(Role.class);
    for (Grid grid : used) {
      for (int column : grid.keyColumns()) {
        Role role = grid.guess(column);
        boolean datesSupply =
            series.stream()
                .anyMatch(
                    s ->
                        s.keys().block().equals(grid.block())
                            && !s.isOfPlaces(DEMAND)
                            && !s.role().isPassedOver()
                            && s.is(Series.Trait.SUMMED));
        if (role.isAny(PRODUCT, PERIOD) && namesNoPlaces(grid, column, series)) {
          checkOne(role, grid.heading(column), grid.column(column), first);
        } else if (role == DATE && Keys.setOf(grid.column(column)).size() > 1) {
          if (datesSupply) {
            checkOne(PERIOD, grid.heading(column), grid.column(column), new EnumMap<>(Role.class));
          }
          warnings.add(
              grid.heading(column)
                  .remark(
                      "the dates under "
                          + grid.heading(column).quoted()
                          + " were not read; the plan is for all of them as one period"));
        } else if (grid.role(column) == SWITCH) {
          checkAllOn(grid.heading(column), grid.column(column));
        } else if (role == OTHER || role == TYPE) {
          series.stream()
              .filter(s -> s.isOfPlaces(SUPPLY, DEMAND) && s.keys().block().equals(grid.block()))
              .filter(s -> !s.is(Series.Trait.REPEATED) && !s.is(Series.Trait.MARGIN))
              .forEach(s -> checkAlike(grid, column, s.keys().from(0).column()));
        }
      }
    }
  }

  /** Returns the refusal of numbers that are known to be beyond the model, if these are. */
  static Optional<InvalidProblemException> refusal(Series series) {
    String cause =
        switch (series.role()) {
          case FIXED_COST ->
              "%s is a fixed charge, which Waybill cannot plan with: it chooses shipments, and not which places or lanes to open. Remove those numbers if all stay open; `waybill outages` then shows what closing each place would cost";
          case PRODUCT, PERIOD ->
              "%s looks like one of several products or periods" + ONE_AT_A_TIME;
          default -> null;
        };
    return Optional.ofNullable(cause)
        .map(text -> series.heading().error(text.formatted(series.label())));
  }

  private static boolean namesNoPlaces(Grid grid, int column, List<Series> series) {
    return series.stream()
        .filter(s -> s.keys().block().equals(grid.block()) && !s.keys().from().isEmpty())
        .noneMatch(s -> s.keys().from().get(0).column() == column);
  }

  private static void checkOne(Role role, Cell heading, List<Cell> cells, Map<Role, Cell> first) {
    for (Cell cell : cells) {
      Cell earlier = cell.isEmpty() ? cell : first.computeIfAbsent(role, key -> cell);
      if (!earlier.key().equals(cell.key())) {
        throw heading.error(
            "%s has several %ss, such as %s and %s%s"
                .formatted(
                    heading.quoted(),
                    role.option(),
                    earlier.quoted(),
                    cell.quoted(),
                    ONE_AT_A_TIME));
      }
    }
  }

  /** A column that sets the rows of one place apart, and is no id, could be a product's. */
  private static void checkAlike(Grid grid, int column, int names) {
    List<Cell> cells = grid.column(column);
    if (column == names
        || (Keys.setOf(cells).size() == cells.size() && cells.stream().allMatch(Cell::hasDigit))) {
      return;
    }
    Map<String, String> first = new HashMap<>();
    for (Row row : grid.rows()) {
      String text = row.at(column).key();
      if (!row.at(names).isEmpty()
          && !first.computeIfAbsent(row.at(names).text(), key -> text).equals(text)) {
        Cell heading = grid.heading(column);
        throw heading.error(
            "%s sets the rows of %s apart, as a product would%s. If it is only a note, pass --heading \"%s=ignore\""
                .formatted(
                    heading.quoted(),
                    row.at(names).quoted(),
                    ONE_AT_A_TIME,
                    Vocabulary.addressOf(heading)));
      }
    }
  }

  private static void checkAllOn(Cell heading, List<Cell> cells) {
    Set<String> states = cells.stream().map(Cell::key).collect(toSet());
    boolean negative = new Words(heading.text()).has("closed", "forbidden", "blocked");
    if (states.size() > 1 && (negative || !ON.containsAll(states))) {
      throw heading.error(
          ("%s may take some rows out of the plan; delete those rows and the column, or if all rows"
                  + " count, pass --heading \"%s=ignore\"")
              .formatted(heading.quoted(), Vocabulary.addressOf(heading)));
    }
  }
}
