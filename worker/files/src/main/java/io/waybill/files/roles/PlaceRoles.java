package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.BALANCE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DEPOT;
import static io.waybill.files.roles.Role.DESTINATION;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.ORIGIN;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PRODUCT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SUPPLY_COST;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static io.waybill.files.roles.Role.TOTAL;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Series.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Settles the roles that depend on what a place is. A capacity is a supply where lanes only leave
 * and a throughput where they pass; a cost or a quantity likewise.
 */
final class PlaceRoles {
  private final Reach lanes;
  private final boolean hasLanes;
  private final List<String> warnings;
  private List<Series> all;
  private Set<String> buyers = Set.of();

  private PlaceRoles(List<Series> all, List<String> warnings) {
    List<Series> priced = all.stream().filter(s -> s.isOfLanes(COST, DISTANCE)).toList();
    this.all = all;
    this.lanes = Reach.ofNumbers(priced);
    this.hasLanes = !priced.isEmpty();
    this.warnings = warnings;
  }

  static List<Series> settle(List<Series> all, List<String> warnings) {
    PlaceRoles roles = new PlaceRoles(all, warnings);
    roles.recast(roles::withoutStrangers, Role.values());
    roles.recast(roles::guessed, Role.values());
    roles.recast(roles::balance, OTHER);
    roles.recast(roles::signed, SUPPLY, DEMAND, QUANTITY, BALANCE);
    roles.recast(roles::quantity, QUANTITY, BALANCE);
    roles.recast(roles::undoubted, SUPPLY, DEMAND, CAPACITY);
    roles.buyers = roles.placesWith(DEMAND);
    roles.recast(roles::supplyOfDepots, SUPPLY);
    roles.recast(roles::capacity, CAPACITY, THROUGHPUT, MAXIMUM);
    roles.recast(roles::cost, COST);
    return roles.all;
  }

  /** Parts signed quantities into supplies, which have that sign, and demands. Zero is both. */
  static List<Series> bySign(Series series, int supplySign) {
    List<Series> parts = new ArrayList<>();
    for (Role role : List.of(SUPPLY, DEMAND)) {
      int sign = role == SUPPLY ? supplySign : -supplySign;
      List<Integer> own =
          IntStream.range(0, series.values().size())
              .filter(i -> Sums.sign(series.values().get(i)) != -sign)
              .boxed()
              .toList();
      parts.add(
          series
              .only(own)
              .as(role)
              .withTotal(null)
              .with(Trait.NEGATED, sign < 0)
              .with(Trait.JOINT, true));
    }
    parts.removeIf(part -> part.values().isEmpty());
    return parts;
  }

  private void recast(Function<Series, List<Series>> change, Role... roles) {
    all =
        all.stream()
            .flatMap(s -> s.isOfPlaces(roles) ? change.apply(s).stream() : Stream.of(s))
            .toList();
  }

  /**
   * A table such as "Truck, Capacity" names nothing that a lane does, and does not call it a place.
   */
  private List<Series> withoutStrangers(Series series) {
    boolean stranger =
        hasLanes
            && !series.is(Trait.MARGIN)
            && !series.is(Trait.REPEATED)
            && (series.keys().kind() == OTHER || series.keys().block().headers().isEmpty())
            && isUntouched(series)
            && series.role().isAny(SUPPLY, DEMAND, CAPACITY, QUANTITY, MAXIMUM, BALANCE)
            && all.stream()
                .anyMatch(
                    other ->
                        other.isOfPlaces(SUPPLY, DEMAND, CAPACITY, QUANTITY)
                            && !isUntouched(other));
    return List.of(stranger ? series.as(OTHER) : series);
  }

  /** A heading with unknown words counts only if it is the one candidate for what is missing. */
  private List<Series> guessed(Series series) {
    if (!series.is(Trait.GUESSED) || series.role().isAny(OTHER, PERIOD, PRODUCT)) {
      return List.of(series);
    }
    Role[] rivals =
        series.role() == DEMAND ? new Role[] {DEMAND} : new Role[] {SUPPLY, CAPACITY, THROUGHPUT};
    Set<String> names = Keys.setOf(series.keys().from());
    boolean alone =
        all.stream()
                .filter(s -> s.isOfPlaces(rivals) || s.isOfPlaces(QUANTITY, BALANCE))
                .filter(s -> s.keys().from().stream().anyMatch(name -> names.contains(name.key())))
                .count()
            == 1;
    if (alone && (series.role().labelsQuantities() || series.role() == QUANTITY)) {
      warnings.add(
          series.heading().remark("took " + series.label() + " for the " + series.role().option()));
      return List.of(series);
    }
    return List.of(series.as(OTHER));
  }

  /**
   * Whatever its heading, a column that has one sign where lanes start and the other where they
   * end.
   */
  private List<Series> balance(Series series) {
    boolean missing =
        all.stream()
            .noneMatch(other -> other.isOfPlaces(SUPPLY, DEMAND, CAPACITY, QUANTITY, BALANCE));
    boolean alone = all.stream().filter(other -> other.isOfPlaces(OTHER)).count() == 1;
    List<Series> parts = missing && alone && hasLanes ? signed(series) : List.of(series);
    if (parts.size() == 1) {
      return List.of(series);
    }
    warnings.add(series.heading().remark("took " + series.label() + " for supplies and demands"));
    return parts;
  }

  /** Lanes show which sign the supplies have. A lone minus that they deny is left to be refused. */
  private List<Series> signed(Series series) {
    List<Cell> values = series.values();
    if (series.is(Trait.REPEATED)
        || series.is(Trait.NEGATED)
        || values.stream().noneMatch(cell -> Sums.sign(cell) < 0)) {
      return List.of(series);
    }
    Set<Integer> votes = new HashSet<>();
    for (int i = 0; i < values.size(); i++) {
      Role side = sideOf(series, i);
      votes.add(Sums.sign(values.get(i)) * (side == SUPPLY ? 1 : side == DEMAND ? -1 : 0));
    }
    votes.remove(0);
    if (votes.size() > 1
        || (votes.isEmpty() && values.stream().noneMatch(cell -> Sums.sign(cell) > 0))) {
      return List.of(series);
    }
    return bySign(series, votes.stream().findFirst().orElse(series.role() == DEMAND ? -1 : 1));
  }

  private List<Series> quantity(Series series) {
    boolean mixed = series.keys().kind() == OTHER || series.keys().kind() == DEPOT;
    List<Role> sides =
        IntStream.range(0, series.values().size()).mapToObj(i -> sideOf(series, i)).toList();
    Set<Role> clear = sides.stream().filter(side -> side != OTHER).collect(toSet());
    return series.split(
        i -> {
          if (sides.get(i) != OTHER) {
            return sides.get(i);
          }
          Cell name = series.keys().from(i);
          if (mixed && lanes.passes(name)) {
            return Sums.sign(series.values().get(i)) == 0 ? ASIDE : OTHER;
          }
          return clear.size() == 1 ? clear.iterator().next() : OTHER;
        });
  }

  /** Returns SUPPLY or DEMAND by what the table calls a place or else by its lanes, or OTHER. */
  private Role sideOf(Series series, int index) {
    Role kind = series.keys().kind();
    Cell name = series.keys().from(index);
    if (lanes.leaves(name) != lanes.enters(name)) {
      return lanes.leaves(name) ? SUPPLY : DEMAND;
    }
    return kind == ORIGIN ? SUPPLY : kind == DESTINATION ? DEMAND : OTHER;
  }

  /** Sums of a plan may be labelled as the quantities that they are meant to meet. */
  private List<Series> undoubted(Series series) {
    boolean stated =
        series.is(Trait.DOUBTFUL)
            && all.stream()
                .anyMatch(
                    other ->
                        !other.is(Trait.DOUBTFUL)
                            && (series.role() == DEMAND
                                ? other.isOfPlaces(DEMAND)
                                : other.isOfPlaces(SUPPLY, CAPACITY))
                            && Keys.setOf(other.keys().from())
                                .containsAll(Keys.setOf(series.keys().from())));
    return List.of(stated ? series.as(TOTAL) : series);
  }

  /** "Supply" at places that goods only pass through may be their stock or their throughput. */
  private List<Series> supplyOfDepots(Series series) {
    Cell heading = series.heading();
    if (!series.is(Trait.GIVEN)
        && !series.is(Trait.JOINT)
        && series.keys().kind() != ORIGIN
        && hasOtherSupply(series)
        && series.values().stream().anyMatch(cell -> Sums.sign(cell) > 0)
        && series.keys().from().stream().allMatch(this::isDepot)
        && !new Words(heading.text()).has("stock", "inventory", "hand", "bestand")) {
      return List.of(series.as(OTHER));
    }
    return List.of(series);
  }

  private List<Series> capacity(Series series) {
    List<Cell> names = series.keys().from();
    Role kind = series.keys().kind();
    if (series.role() == THROUGHPUT && series.is(Trait.GIVEN)) {
      return List.of(series);
    }
    boolean depots = kind == DEPOT || series.role() == THROUGHPUT;
    if (depots
        && hasOtherSupply(series)
        && (isUntouched(series)
            || names.stream()
                .anyMatch(
                    name ->
                        lanes.passes(name)
                            || (lanes.enters(name) && !buyers.contains(name.key()))))) {
      return List.of(series.as(THROUGHPUT));
    }
    Set<String> besideSupply = beside(series, SUPPLY);
    Set<String> besideDemand = beside(series, DEMAND);
    boolean onlySupply = !hasOtherSupply(series) && names.stream().allMatch(lanes::enters);
    return series.split(
        i -> {
          Cell name = names.get(i);
          if (kind != ORIGIN && isDepot(name) && !onlySupply) {
            return THROUGHPUT;
          }
          boolean buyer =
              lanes.touches(name)
                  ? !lanes.leaves(name)
                  : kind == DESTINATION
                      || (besideDemand.contains(name.key()) && buyers.contains(name.key()));
          if (!buyer) {
            return besideSupply.contains(name.key()) ? CAPACITY : SUPPLY;
          }
          if (besideDemand.contains(name.key())
              || (buyers.contains(name.key()) && !series.is(Trait.MARGIN))) {
            return Sums.sign(series.values().get(i)) == 0 ? ASIDE : CAPACITY;
          }
          return kind == DESTINATION
              ? DEMAND
              : Sums.sign(series.values().get(i)) == 0 ? ASIDE : OTHER;
        });
  }

  /** A bare "Cost" of a place could be a fixed one, so only one for each unit is taken. */
  private List<Series> cost(Series series) {
    if (!new Words(series.heading().text()).isPerUnit() && !series.is(Trait.GIVEN)) {
      return List.of(series.as(OTHER));
    }
    Set<String> sellers = placesWith(SUPPLY);
    return series.split(
        i -> {
          Cell name = series.keys().from(i);
          if (sellers.contains(name.key()) && series.keys().kind() != DESTINATION) {
            return SUPPLY_COST;
          }
          return isDepot(name)
              ? HANDLING_COST
              : Sums.sign(series.values().get(i)) == 0 ? ASIDE : OTHER;
        });
  }

  private boolean isDepot(Cell name) {
    return lanes.passes(name) && !buyers.contains(name.key());
  }

  private boolean isUntouched(Series series) {
    return series.keys().from().stream().noneMatch(lanes::touches);
  }

  /** Tells whether places other than this series's have a supply. */
  private boolean hasOtherSupply(Series series) {
    Set<String> own = Keys.setOf(series.keys().from());
    return all.stream()
        .filter(
            other ->
                other.isOfPlaces(SUPPLY, CAPACITY, MAXIMUM) && other.keys().kind() != DESTINATION)
        .flatMap(other -> other.keys().from().stream())
        .anyMatch(name -> !own.contains(name.key()) && (!hasLanes || lanes.leaves(name)));
  }

  /** Returns the places for which the same list has a column of that role. */
  private Set<String> beside(Series series, Role role) {
    return all.stream()
        .filter(
            other ->
                other.isOfPlaces(role) && other.sharesBlockWith(series) && !other.is(Trait.MARGIN))
        .flatMap(other -> Keys.setOf(other.keys().from()).stream())
        .collect(toSet());
  }

  private Set<String> placesWith(Role role) {
    Set<String> names = new HashSet<>();
    for (Series series : all) {
      for (int i = 0; series.isOfPlaces(role) && i < series.values().size(); i++) {
        if (Sums.sign(series.values().get(i)) != 0
            || (role == SUPPLY
                && !series.is(Trait.JOINT)
                && !lanes.enters(series.keys().from(i)))) {
          names.add(series.keys().from(i).key());
        }
      }
    }
    return names;
  }
}
