package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DEPOT;
import static io.waybill.files.roles.Role.DESTINATION;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.ORIGIN;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SUPPLY_COST;
import static io.waybill.files.roles.Role.SURPLUS_COST;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Series.Trait;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Settles the roles that depend on what a place is. A capacity is a supply where lanes only leave
 * and a throughput where they pass; a cost likewise.
 */
final class PlaceRoles {
  private final Reach lanes;
  private final Set<String> buyers;
  private List<Series> all;

  private PlaceRoles(List<Series> all, Reach lanes) {
    this.all = all;
    this.lanes = lanes;
    this.buyers = placesWith(DEMAND);
  }

  static List<Series> settle(List<Series> all, Reach lanes) {
    PlaceRoles roles = new PlaceRoles(all, lanes);
    roles.all = Series.recast(roles.all, roles::supplyOfDepots, SUPPLY);
    roles.all = Series.recast(roles.all, roles::stockOfBuyers, SUPPLY);
    roles.all = Series.recast(roles.all, roles::costOfSellers, SUPPLY_COST, SURPLUS_COST);
    roles.all = Series.recast(roles.all, roles::capacity, CAPACITY, THROUGHPUT, MAXIMUM);
    return Series.recast(roles.all, roles::cost, COST);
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

  /** Stock at destinations that no lane leaves may or may not be meant to lessen their demand. */
  private List<Series> stockOfBuyers(Series series) {
    boolean stranded =
        !series.is(Trait.GIVEN)
            && hasOtherSupply(series)
            && series.keys().from().stream()
                .allMatch(
                    name ->
                        buyers.contains(name.key()) && lanes.enters(name) && !lanes.leaves(name));
    return List.of(stranded ? series.as(OTHER) : series);
  }

  /** Only origins produce and keep stock, so at depots such a cost needs the user's word. */
  private List<Series> costOfSellers(Series series) {
    Set<String> sellers = placesWith(SUPPLY);
    boolean misplaced =
        !series.is(Trait.GIVEN)
            && series.keys().from().stream()
                .allMatch(name -> isDepot(name) && !sellers.contains(name.key()));
    return List.of(misplaced ? series.as(OTHER) : series);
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
        && (lanes.misses(series)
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

  /** Tells whether places other than this series's have a supply. */
  private boolean hasOtherSupply(Series series) {
    Set<String> own = Keys.setOf(series.keys().from());
    return all.stream()
        .filter(
            other ->
                other.isOfPlaces(SUPPLY, CAPACITY, MAXIMUM) && other.keys().kind() != DESTINATION)
        .flatMap(other -> other.keys().from().stream())
        .anyMatch(name -> !own.contains(name.key()) && (lanes.isEmpty() || lanes.leaves(name)));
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
