package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.DATE;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.IGNORE;
import static io.waybill.files.roles.Role.NAME;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PRODUCT;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SWITCH;
import static io.waybill.files.roles.Role.TYPE;
import static io.waybill.files.roles.Unplannable.ONE_AT_A_TIME;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.roles.Series.Trait;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks the columns of a list that name neither places nor carriers. They hold no numbers, and yet
 * may say that the rows are of several products or periods, or that some do not count.
 */
final class TextColumns {
  private static final Set<String> ON =
      Set.of("1", "Y", "YES", "TRUE", "OPEN", "ACTIVE", "OK", "JA", "");
  private static final Set<String> YES_OR_NO =
      Glossary.setOf("Y N YES NO TRUE FALSE JA NEIN OUI NON SÍ SI");

  private final List<Series> series;
  private final List<String> warnings;

  /** The first product and the first period in any list. */
  private final Map<Role, Cell> first = new EnumMap<>(Role.class);

  /** For each heading beside the supplies, the groups that it sorts them into. */
  private final Map<String, Set<String>> supplyGroups = new HashMap<>();

  private TextColumns(List<Series> series, List<String> warnings) {
    this.series = series;
    this.warnings = warnings;
  }

  /** Looks at the grids that the series in use are read from. */
  static void check(List<Grid> grids, List<Series> series, List<String> warnings) {
    TextColumns columns = new TextColumns(series, warnings);
    List<Grid> used =
        grids.stream().filter(grid -> columns.of(grid).findAny().isPresent()).toList();
    used.forEach(grid -> grid.keyColumns().forEach(column -> columns.checkColumn(grid, column)));
    used.stream().filter(grid -> columns.lists(grid, SUPPLY, DEMAND)).forEach(columns::noteGroups);
    used.stream().filter(grid -> columns.lists(grid, DEMAND, SUPPLY)).forEach(columns::checkGroups);
  }

  static boolean isYesOrNo(List<Cell> cells) {
    return cells.stream().allMatch(cell -> cell.isEmpty() || YES_OR_NO.contains(cell.key()));
  }

  private void checkColumn(Grid grid, int column) {
    Cell heading = grid.heading(column);
    List<Cell> cells = grid.column(column);
    Role role = grid.guess(column);
    if (role == IGNORE || namesPlaces(grid, column)) {
      return;
    }
    if (role.isAny(PRODUCT, PERIOD)) {
      checkOne(role, heading, cells, first);
    } else if (role == DATE) {
      checkDates(grid, heading, cells);
    } else if (grid.role(column) == SWITCH || (role == SUPPLY && isYesOrNo(cells))) {
      checkAllOn(heading, cells);
    } else if (Units.headsUnits(heading)) {
      Units.checkOne(heading, cells);
    } else if (role.isAny(OTHER, TYPE)) {
      of(grid)
          .filter(s -> s.isOfPlaces(SUPPLY, DEMAND) && !s.is(Trait.REPEATED) && !s.is(Trait.MARGIN))
          .forEach(s -> checkAlike(grid, column, s.keys().from(0).column()));
      if (isYesOrNo(cells) && Keys.setOf(cells).size() > 1) {
        warnings.add(heading.remark(heading.quoted() + " was not read; every row counts"));
      }
    }
  }

  /** Orders of several dates can be planned as one, but stock that comes later cannot. */
  private void checkDates(Grid grid, Cell heading, List<Cell> dates) {
    if (of(grid).anyMatch(s -> s.is(Trait.SUMMED) && !s.isOfPlaces(DEMAND))) {
      checkOne(PERIOD, heading, dates, new EnumMap<>(Role.class));
    }
    if (Keys.setOf(dates).size() > 1) {
      warnings.add(
          heading.remark(
              "the dates under %s were not read; the plan is for all of them as one period"
                  .formatted(heading.quoted())));
    }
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

  private static void checkAllOn(Cell heading, List<Cell> cells) {
    Set<String> states = cells.stream().map(Cell::key).collect(toSet());
    boolean negative = new Words(heading.text()).has("closed", "forbidden", "blocked");
    if (states.size() > 1 && (negative || !ON.containsAll(states))) {
      throw heading.error(
          ("%s may take some rows out of the plan; delete those rows and the column, or if all rows"
                  + " count, pass %s")
              .formatted(heading.quoted(), Advice.ignoring(heading)));
    }
  }

  /** A column that sets the rows of one place apart, and is no id, could be a product's. */
  private static void checkAlike(Grid grid, int column, int names) {
    List<Cell> cells = grid.column(column);
    if (!Keys.repeat(cells) && cells.stream().allMatch(Cell::hasDigit)) {
      return;
    }
    Map<String, String> texts = new HashMap<>();
    for (Row row : grid.rows()) {
      String text = row.at(column).key();
      if (!row.at(names).isEmpty()
          && !texts.computeIfAbsent(row.at(names).text(), key -> text).equals(text)) {
        Cell heading = grid.heading(column);
        throw heading.error(
            "%s sets the rows of %s apart, as a product would%s. If it is only a note, pass %s"
                .formatted(
                    heading.quoted(),
                    row.at(names).quoted(),
                    ONE_AT_A_TIME,
                    Advice.ignoring(heading)));
      }
    }
  }

  /** Where an origin has several lots, even a code or a description may be the product's. */
  private void noteGroups(Grid grid) {
    boolean lots = of(grid).anyMatch(s -> s.is(Trait.SUMMED) && Keys.repeat(s.keys().from()));
    for (int column : grid.block().columns()) {
      Cell heading = grid.heading(column);
      boolean unknown = grid.keyColumns().contains(column) && grid.guess(column).isAny(OTHER, TYPE);
      boolean ofLots =
          lots && grid.guess(column).isAny(NAME, ASIDE) && Keys.repeat(grid.column(column));
      if ((unknown || ofLots || heading.key().equals("TIME"))
          && !heading.isEmpty()
          && grid.role(column) != IGNORE
          && !grid.numbersRows(column)
          && !namesPlaces(grid, column)) {
        supplyGroups.put(heading.key(), Keys.setOf(grid.column(column)));
      }
    }
  }

  /** A column that sorts supplies and demands into the same groups may say what serves what. */
  private void checkGroups(Grid grid) {
    for (int column : grid.block().columns()) {
      Cell heading = grid.heading(column);
      Set<String> groups = supplyGroups.get(heading.key());
      if (groups != null && grid.role(column) != IGNORE) {
        Set<String> own = Keys.setOf(grid.column(column));
        if (!Collections.disjoint(groups, own) && groups.size() + own.size() > 2) {
          throw heading.error(
              ("%s sorts supplies and demands into groups, as products or periods would%s. If any"
                      + " origin may serve any group, pass %s")
                  .formatted(heading.quoted(), ONE_AT_A_TIME, Advice.ignoring(heading)));
        }
      }
    }
  }

  private boolean lists(Grid grid, Role side, Role otherSide) {
    return of(grid).anyMatch(s -> s.isOfPlaces(side) && !s.is(Trait.MARGIN))
        && of(grid).noneMatch(s -> s.isOfPlaces(otherSide));
  }

  private boolean namesPlaces(Grid grid, int column) {
    return of(grid)
        .map(s -> s.keys().from())
        .anyMatch(names -> !names.isEmpty() && names.get(0).column() == column);
  }

  private Stream<Series> of(Grid grid) {
    return series.stream().filter(s -> s.keys().block().equals(grid.block()));
  }
}
