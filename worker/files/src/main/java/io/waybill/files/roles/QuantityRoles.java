package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.BALANCE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DEPOT;
import static io.waybill.files.roles.Role.DESTINATION;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.ORIGIN;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PRODUCT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static io.waybill.files.roles.Role.TOTAL;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Series.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Settles which numbers are supplies and which demands, where the headings leave it open. */
final class QuantityRoles {
  private final Reach lanes;
  private final List<String> warnings;
  private List<Series> all;

  private QuantityRoles(List<Series> all, Reach lanes, List<String> warnings) {
    this.all = all;
    this.lanes = lanes;
    this.warnings = warnings;
  }

  static List<Series> settle(List<Series> all, Reach lanes, List<String> warnings) {
    QuantityRoles roles = new QuantityRoles(all, lanes, warnings);
    roles.all = Series.recast(roles.all, roles::withoutStrangers, Role.values());
    roles.all = Series.recast(roles.all, roles::guessed, Role.values());
    roles.findBalances();
    roles.all = Series.recast(roles.all, roles::signed, SUPPLY, DEMAND, QUANTITY, BALANCE);
    roles.all = Series.recast(roles.all, roles::quantity, QUANTITY, BALANCE);
    return Series.recast(roles.all, roles::undoubted, SUPPLY, DEMAND, CAPACITY);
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

  /**
   * A table such as "Truck, Capacity" names nothing that a lane does, and does not call it a place.
   */
  private List<Series> withoutStrangers(Series series) {
    boolean stranger =
        !lanes.isEmpty()
            && !series.is(Trait.MARGIN)
            && !series.is(Trait.REPEATED)
            && (series.keys().kind() == OTHER || series.keys().block().headers().isEmpty())
            && lanes.misses(series)
            && series.role().isAny(SUPPLY, DEMAND, CAPACITY, QUANTITY, MAXIMUM, BALANCE)
            && all.stream()
                .anyMatch(
                    other ->
                        other.isOfPlaces(SUPPLY, DEMAND, CAPACITY, QUANTITY)
                            && !lanes.misses(other));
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
   * Where nothing else gives quantities, the one column with both signs does, whatever its heading.
   */
  private void findBalances() {
    List<Series> open = all.stream().filter(s -> s.isOfPlaces(OTHER, SHIPPED)).toList();
    Set<Integer> signs =
        open.stream().flatMap(s -> s.values().stream()).map(Sums::sign).collect(toSet());
    if (!lanes.isEmpty()
        && all.stream().noneMatch(s -> s.isOfPlaces(SUPPLY, DEMAND, CAPACITY, QUANTITY, BALANCE))
        && open.stream().map(Series::heading).distinct().count() == 1
        && signs.containsAll(Set.of(-1, 1))) {
      Series first = open.get(0);
      warnings.add(first.heading().remark("took " + first.label() + " for supplies and demands"));
      all = Series.recast(all, series -> List.of(series.as(BALANCE)), OTHER, SHIPPED);
    }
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
}
