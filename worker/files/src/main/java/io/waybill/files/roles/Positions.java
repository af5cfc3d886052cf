package io.waybill.files.roles;

import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.FIXED_COST;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.SHORTAGE_COST;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SUPPLY_COST;
import static io.waybill.files.roles.Role.SURPLUS_COST;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.text.Text;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Names the numbers of tables that have no names: they stand for the origins or the destinations in
 * their order, if there are as many. Where no table names those, they are O1 and D1 and so on.
 */
final class Positions {
  private final List<Series> all;
  private final IdentityHashMap<List<Cell>, List<Cell>> named = new IdentityHashMap<>();
  private final List<Cell> origins;
  private final List<Cell> destinations;

  private Positions(List<Series> all) {
    this.all = all;
    this.origins = side("O", SUPPLY, CAPACITY);
    this.destinations = side("D", DEMAND);
  }

  static List<Series> name(List<Series> all) {
    Positions positions = new Positions(all);
    return all.stream().map(positions::name).toList();
  }

  private List<Cell> side(String letter, Role... roles) {
    List<Series> stated = all.stream().filter(s -> s.isOfPlaces(roles)).toList();
    Optional<Series> first =
        stated.stream()
            .filter(s -> !isBlank(s.keys().from()))
            .findFirst()
            .or(() -> stated.stream().findFirst());
    if (first.isEmpty() || !isBlank(first.get().keys().from())) {
      return first.map(series -> series.keys().from()).orElse(List.of());
    }
    List<Cell> values = trimmed(first.get());
    boolean rows = letter.equals("O");
    List<Cell> names =
        Stream.concat(axes(rows), axes(!rows))
            .filter(axis -> axis.size() == values.size() && !framesMatrix(first.get()))
            .filter(axis -> rows || Collections.disjoint(Keys.setOf(axis), Keys.setOf(origins)))
            .findFirst()
            .orElseGet(() -> Views.of(values.size(), i -> values.get(i).holding(letter + (i + 1))));
    named.put(first.get().keys().from(), names);
    return names;
  }

  private boolean framesMatrix(Series margin) {
    return all.stream().anyMatch(other -> other.keys().areLanes() && other.sharesBlockWith(margin));
  }

  private Stream<List<Cell>> axes(boolean rows) {
    return all.stream()
        .map(Series::keys)
        .filter(keys -> keys.shape() == Keys.Shape.MATRIX)
        .map(keys -> rows ? keys.from() : keys.to())
        .filter(axis -> !isBlank(axis));
  }

  private Series name(Series series) {
    Keys keys = series.keys();
    if (keys.shape() == Keys.Shape.PLACES && isBlank(keys.from())) {
      return namePlaces(series);
    }
    if (keys.shape() != Keys.Shape.MATRIX || !(isBlank(keys.from()) || isBlank(keys.to()))) {
      return series;
    }
    List<Cell> from = named.getOrDefault(keys.from(), keys.from());
    List<Cell> to = named.getOrDefault(keys.to(), keys.to());
    for (boolean usual : List.of(true, false)) {
      List<Cell> down = usual ? origins : destinations;
      List<Cell> across = usual ? destinations : origins;
      if (fits(from, down) && fits(to, across)) {
        return series.with(keys.with(isBlank(from) ? down : from, isBlank(to) ? across : to));
      }
    }
    // Rows that have names still belong to places, whatever the columns are.
    return series
        .as(series.role().isPassedOver() ? series.role() : OTHER)
        .with(isBlank(from) ? Keys.loose(keys.block()) : keys);
  }

  private Series namePlaces(Series series) {
    Keys keys = series.keys();
    List<Cell> values = trimmed(series);
    List<Cell> side =
        switch (series.role()) {
          case SUPPLY, CAPACITY, SUPPLY_COST, SURPLUS_COST, FIXED_COST -> origins;
          case DEMAND, SHORTAGE_COST -> destinations;
          case OTHER, COST -> framesMatrix(series) ? List.of() : listedBare(values.size());
          default -> List.of();
        };
    List<Cell> names =
        framesMatrix(series) || side.isEmpty() ? named.getOrDefault(keys.from(), side) : side;
    if (names.size() != values.size() && !side.isEmpty() && values.size() > 1) {
      throw series
          .heading()
          .error(
              "%s has %s without names, but there are %s"
                  .formatted(
                      series.label(),
                      Text.count(values.size(), "number"),
                      Text.count(names.size(), "place")));
    }
    return new Series(
        series.role(),
        series.heading(),
        names.size() == values.size() ? keys.with(names, List.of()) : Keys.loose(keys.block()),
        values,
        series.traits(),
        series.total());
  }

  /** Where the quantities are bare lists, any other list of their length may be of their places. */
  private List<Cell> listedBare(int size) {
    boolean bare =
        all.stream()
            .anyMatch(
                s -> s.isOfPlaces(SUPPLY, DEMAND) && isBlank(s.keys().from()) && !framesMatrix(s));
    return Stream.of(origins, destinations)
        .filter(side -> bare && size > 1 && side.size() == size)
        .findFirst()
        .orElse(List.of());
  }

  /** Of two rows such as "Supply" and "Demand" without a matrix, one may well be the shorter. */
  private List<Cell> trimmed(Series series) {
    int size = series.values().size();
    while (size > 0 && series.values().get(size - 1).isEmpty() && !framesMatrix(series)) {
      size--;
    }
    return series.values().subList(0, size);
  }

  private static boolean fits(List<Cell> axis, List<Cell> side) {
    return isBlank(axis)
        ? axis.size() == side.size()
        : !Collections.disjoint(Keys.setOf(axis), Keys.setOf(side));
  }

  static boolean isBlank(List<Cell> names) {
    return names.stream().allMatch(Cell::isEmpty);
  }
}
