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
import static io.waybill.files.roles.Role.TOTAL;
import static io.waybill.files.roles.Role.TYPE;
import static java.util.Comparator.comparing;

import io.waybill.files.cells.Cell;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which columns of a list name its places, or the two ends of its lanes. */
final class KeyColumns {
  /** In a list of places these words mean other things. */
  private static final Set<String> CARRIER_HEADINGS =
      Glossary.setOf(
          "provider operator company trucker service method contract option via"
              + " 3pl verkehrsträger");

  private static final Set<String> MODES =
      Glossary.setOf("ROAD TRUCK LORRY FTL LTL RAIL TRAIN BARGE SEA SHIP AIR");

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
    if (!isPriced()
        && !isWholeProblem()
        && !has(
            MINIMUM,
            MAXIMUM,
            CAPACITY,
            HANDLING_COST,
            FIXED_COST,
            SHIPPED,
            QUANTITY,
            TOTAL,
            OTHER,
            ASIDE)) {
      return List.of();
    }
    List<Integer> columns = grid.figureColumns();
    int cost =
        columns.stream()
            .filter(c -> grid.guess(c).isAny(COST, PROFIT))
            .findFirst()
            .orElse(columns.get(columns.size() - 1));
    Optional<Integer> from = namesOf(ORIGIN, cost);
    Optional<Integer> to = namesOf(DESTINATION, cost);
    List<Integer> headed = Stream.concat(from.stream(), to.stream()).toList();
    if (headed.size() == 2) {
      return headed;
    }
    Iterator<Integer> others =
        possibleEnds().stream()
            .distinct()
            .filter(c -> !headed.contains(c))
            .limit(2L - headed.size())
            .sorted()
            .iterator();
    List<Integer> ends = new ArrayList<>();
    for (Optional<Integer> end : List.of(from, to)) {
      end.or(() -> others.hasNext() ? Optional.of(others.next()) : Optional.empty())
          .ifPresent(ends::add);
    }
    if (ends.size() < 2 || (!isWholeProblem() && areAliases(ends))) {
      return List.of();
    }
    return runsBackward(ends) ? List.of(ends.get(1), ends.get(0)) : ends;
  }

  /**
   * Where no heading tells the ends apart, the origin is the one whose supply is always the same.
   */
  private boolean runsBackward(List<Integer> ends) {
    return !isDirected(ends)
        && grid.figureColumns().stream()
            .filter(c -> grid.guess(c).isAny(SUPPLY, CAPACITY) && isWholeProblem())
            .limit(1)
            .map(grid::column)
            .anyMatch(
                supplies ->
                    !Keys.agree(grid.column(ends.get(0)), supplies)
                        && Keys.agree(grid.column(ends.get(1)), supplies));
  }

  /** "Plant, City, Capacity, Cost" lists plants, so a mere name is an end only in a clear case. */
  private List<Integer> possibleEnds() {
    boolean ofOneSide =
        !isWholeProblem()
            && (has(SUPPLY, DEMAND, BALANCE, THROUGHPUT, LATITUDE)
                || (has(QUANTITY)
                    && !(isPriced()
                        && candidates.stream().filter(c -> isFamiliar(c) && repeats(c)).count()
                            > 1)));
    boolean clear = isWholeProblem() || !has(CAPACITY);
    List<Integer> possible = new ArrayList<>();
    if (!ofOneSide || isPriced()) {
      best(headed(DEPOT)).ifPresent(possible::add);
    }
    if (ofOneSide) {
      return possible;
    }
    List<Integer> familiar = candidates.stream().filter(this::isFamiliar).toList();
    boolean likeCosts =
        familiar.stream().allMatch(c -> known.headsCosts(grid.heading(c), grid.block()));
    if (clear || likeCosts || familiar.stream().limit(1).anyMatch(this::repeats)) {
      possible.addAll(familiar);
    }
    if (clear && isPriced()) {
      possible.addAll(headed(DEPOT));
      possible.addAll(isWholeProblem() && candidates.size() == 2 ? candidates : headed(NAME));
    }
    return possible;
  }

  private boolean isPriced() {
    return has(COST, PROFIT, DISTANCE, PER_KM);
  }

  private boolean isWholeProblem() {
    return has(DEMAND) && has(SUPPLY, CAPACITY);
  }

  private boolean isFamiliar(int column) {
    double share = known.share(grid.column(column), grid.block());
    // Depots that only the lanes name may take most of the rows.
    return (share >= 0.5 || (share > 0 && repeats(column)))
        && (candidates.size() < 3 || !NumberedNames.countsUp(grid.column(column)));
  }

  /** Tells whether a heading says which of the two ends is the origin. */
  boolean isDirected(List<Integer> ends) {
    Role from = grid.guess(ends.get(0));
    Role to = grid.guess(ends.get(1));
    return from != to && (from == ORIGIN || to == DESTINATION);
  }

  /** Returns the column that names the carriers, by its heading or by the modes in it. */
  Optional<Integer> carriers(List<Integer> ends) {
    return column(CARRIER)
        .or(
            () ->
                grid.keyColumns().stream()
                    .filter(c -> !ends.contains(c) && grid.role(c).isAny(OTHER, TYPE))
                    .filter(
                        c ->
                            new Words(grid.heading(c).text()).has(CARRIER_HEADINGS)
                                || grid.column(c).stream()
                                    .allMatch(cell -> MODES.contains(cell.key())))
                    .findFirst());
  }

  /** Returns the first column of keys with that role. */
  Optional<Integer> column(Role role) {
    return grid.keyColumns().stream().filter(column -> grid.guess(column) == role).findFirst();
  }

  /** An id and a name of one place each occur once, and other tables use only one. */
  private boolean areAliases(List<Integer> ends) {
    return ends.stream().noneMatch(this::repeats) && !isFamiliar(ends.get(1));
  }

  boolean repeats(int column) {
    return Keys.repeat(grid.column(column));
  }

  private boolean has(Role... roles) {
    return figures.stream().anyMatch(role -> role.isAny(roles));
  }

  private List<Integer> headed(Role kind) {
    return candidates.stream().filter(column -> grid.guess(column) == kind).toList();
  }

  /** Any two tables may count their rows, so that counts for less than a shared name. */
  private double familiarity(int column) {
    List<Cell> names = grid.column(column);
    return known.share(names, grid.block()) * (NumberedNames.countsUp(names) ? 0.9 : 1);
  }

  /** Of an id and a name, the one that other tables use names the places. */
  private Optional<Integer> best(List<Integer> columns) {
    return columns.stream()
        .max(
            comparing(this::familiarity)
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
