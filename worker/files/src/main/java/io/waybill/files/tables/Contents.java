package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.tables.Series.Form;
import io.waybill.files.words.Role;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All that the tables state, each cell with its role. */
public final class Contents {
  /** The names in each list of places, whatever else it says of them. */
  public final List<Column> listed = new ArrayList<>();

  public final List<Series> places = new ArrayList<>();
  public final List<Series> lanes = new ArrayList<>();
  public final List<Series> previous = new ArrayList<>();
  public final List<Map<Role, Column>> tariffs = new ArrayList<>();
  public final Map<Role, Column> settings = new EnumMap<>(Role.class);
  public final List<Column> passedOver = new ArrayList<>();

  /** The titles of the lists, which may state their units. */
  public final List<Column> titles = new ArrayList<>();

  /** Limits beyond an equals sign. */
  public final Set<Cell> exact = new HashSet<>();

  /** Cells that should hold the sum of the supplies or of the demands. */
  public final List<Cell> totals = new ArrayList<>();

  /** Returns every column that bears on the plan. */
  public List<Column> used() {
    List<Column> used = new ArrayList<>();
    Stream.of(places, lanes, previous).forEach(all -> used.addAll(Views.map(all, Series::values)));
    tariffs.forEach(table -> used.addAll(table.values()));
    used.addAll(settings.values());
    return used;
  }

  /** Returns the first of them that has one of some roles. */
  public Optional<Column> first(Role... roles) {
    return used().stream().filter(column -> column.role.isAny(roles)).findFirst();
  }

  public boolean has(Role... roles) {
    return first(roles).isPresent();
  }

  void addLanes(Series series) {
    (series.role() == Role.PREVIOUS ? previous : lanes).add(series);
  }

  /** Names places that have no names: by position as another table does, or O1, D1 and so on. */
  Column namesFor(Role side, Column unnamed) {
    List<Cell> cells = unnamed.cells;
    return Stream.concat(
            places.stream().filter(series -> series.role() == side).map(Series::from),
            lanes.stream()
                .filter(series -> series.form() == Form.MATRIX)
                .map(side == Role.SUPPLY ? Series::from : Series::to))
        .filter(names -> names.cells.size() == cells.size())
        .findFirst()
        .orElse(
            unnamed.with(
                Views.of(
                    cells.size(),
                    i -> cells.get(i).holding((side == Role.SUPPLY ? "O" : "D") + (i + 1)))));
  }
}
