package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.BALANCE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.CARRIER;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DATE;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DEPOT;
import static io.waybill.files.roles.Role.DESTINATION;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.FIXED_COST;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.IGNORE;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.NAME;
import static io.waybill.files.roles.Role.ORIGIN;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.PRODUCT;
import static io.waybill.files.roles.Role.PROFIT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SWITCH;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static io.waybill.files.roles.Role.TYPE;
import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which columns of a list name its places, or the two ends of its lanes. */
final class KeyColumns {
  private final Grid grid;
  private final Gazetteer known;
  private final List<Role> figures;
  private final List<Integer> candidates;

  KeyColumns(Grid grid, Gazetteer known) {
    this.grid = grid;
    this.known = known;
    this.figures = grid.figureColumns().stream().map(grid::guess).toList();
    this.candidates =
        grid.keyColumns().stream()
            .filter(
                c ->
                    !grid.role(c).isAny(IGNORE, TYPE, CARRIER, DATE, SWITCH, PERIOD, PRODUCT)
                        || grid.keyColumns().size() == 1)
            .toList();
  }

  /** Returns the column that names the places, if any does. */
  Optional<Integer> names() {
    return best(candidates);
  }

  /** Returns the column that says it names that kind of place, nearest before another column. */
  Optional<Integer> namesOf(Role kind, int column) {
    List<Integer> said = headed(kind);
    List<Integer> before =
        said.stream()
            .filter(
                c ->
                    c < column
                        && grid.figureColumns().stream()
                            .noneMatch(f -> f > c && f < column && grid.role(f).labelsQuantities()))
            .toList();
    return best(before.isEmpty() ? said : before);
  }

  /** Returns the columns of a lane's origin and destination, or nothing if places are listed. */
  List<Integer> ends() {
    boolean supplies = has(SUPPLY);
    boolean demands = has(DEMAND);
    boolean priced = has(COST, PROFIT, DISTANCE, PER_KM);
    boolean wholeProblem = demands && (supplies || has(CAPACITY));
    if (!priced
        && !wholeProblem
        && !has(
            MINIMUM,
            MAXIMUM,
            CAPACITY,
            HANDLING_COST,
            FIXED_COST,
            SHIPPED,
            QUANTITY,
            OTHER,
            ASIDE)) {
      return List.of();
    }
    int last = grid.figureColumns().get(grid.figureColumns().size() - 1);
    int anchor =
        grid.figureColumns().stream()
            .filter(c -> grid.guess(c).isAny(COST, PROFIT))
            .findFirst()
            .orElse(last);
    Optional<Integer> from = namesOf(ORIGIN, anchor);
    Optional<Integer> to = namesOf(DESTINATION, anchor);
    // "Plant, City, Capacity, Cost" lists plants, so a mere name is an end only in a clear case.
    boolean ofOneSide =
        !wholeProblem && (supplies || demands || has(QUANTITY, BALANCE, THROUGHPUT, LATITUDE));
    List<Integer> spare = new ArrayList<>();
    if (!ofOneSide || priced) {
      best(headed(DEPOT)).ifPresent(spare::add);
    }
    if (!ofOneSide && (priced || !has(CAPACITY) || !figures.contains(DEMAND))) {
      List<Integer> familiar =
          candidates.stream()
              .filter(c -> known.share(grid.column(c), grid.block()) >= 0.5)
              .toList();
      if (!has(CAPACITY) || wholeProblem || familiar.stream().limit(1).anyMatch(this::repeats)) {
        spare.addAll(familiar);
      }
      if (priced && (wholeProblem || !has(CAPACITY))) {
        spare.addAll(headed(DEPOT));
        spare.addAll(wholeProblem && candidates.size() == 2 ? candidates : headed(NAME));
      }
    }
    Iterator<Integer> others =
        spare.stream()
            .distinct()
            .filter(c -> !from.equals(Optional.of(c)) && !to.equals(Optional.of(c)))
            .limit(from.isPresent() || to.isPresent() ? 1 : 2)
            .sorted()
            .iterator();
    List<Integer> ends = new ArrayList<>();
    for (Optional<Integer> end : List.of(from, to)) {
      end.or(() -> others.hasNext() ? Optional.of(others.next()) : Optional.empty())
          .ifPresent(ends::add);
    }
    return ends.size() == 2
            && (isDirected(ends)
                    && grid.guess(ends.get(0)) == ORIGIN
                    && grid.guess(ends.get(1)) == DESTINATION
                || !areAliases(ends)
                || known.share(grid.column(ends.get(1)), grid.block()) >= 0.5
                || wholeProblem)
        ? ends
        : List.of();
  }

  /** Tells whether a heading says which of the two ends is the origin. */
  boolean isDirected(List<Integer> ends) {
    Role from = grid.guess(ends.get(0));
    Role to = grid.guess(ends.get(1));
    return from != to && (from == ORIGIN || to == DESTINATION);
  }

  /** Returns the first column of keys with that role. */
  Optional<Integer> column(Role role) {
    return grid.keyColumns().stream().filter(column -> grid.guess(column) == role).findFirst();
  }

  /** An id and a name of one place each occur once. */
  private boolean areAliases(List<Integer> ends) {
    return ends.stream().noneMatch(this::repeats);
  }

  boolean repeats(int column) {
    Set<String> seen = new HashSet<>();
    return grid.column(column).stream().anyMatch(name -> !name.isEmpty() && !seen.add(name.key()));
  }

  private boolean has(Role... roles) {
    return figures.stream().anyMatch(role -> role.isAny(roles));
  }

  private List<Integer> headed(Role kind) {
    return candidates.stream().filter(column -> grid.guess(column) == kind).toList();
  }

  /** Of an id and a name, the one that other tables use names the places. */
  private Optional<Integer> best(List<Integer> columns) {
    return columns.stream()
        .max(
            comparing((Integer column) -> known.share(grid.column(column), grid.block()))
                .thenComparing(
                    column ->
                        Captions.kindOf(grid.role(column)) != OTHER
                            && grid.role(column).namesPlaces())
                .thenComparing(column -> grid.role(column) == NAME && !repeats(column))
                .thenComparing(
                    column ->
                        !grid.guess(column).isPassedOver()
                            && !NumberedNames.countsUp(grid.column(column))));
  }
}
