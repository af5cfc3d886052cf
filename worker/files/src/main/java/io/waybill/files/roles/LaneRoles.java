package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.BALANCE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.FIXED_COST;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.ORIGIN;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.PRODUCT;
import static io.waybill.files.roles.Role.PROFIT;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.THROUGHPUT;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.roles.Series.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Settles the roles of the numbers that belong to lanes: first the costs, then the rest. */
final class LaneRoles {
  private final List<Series> all;
  private final Hints hints;
  private final List<String> warnings;
  private final CostClaims claims;

  private LaneRoles(List<Series> all, Hints hints, List<String> warnings) {
    this.all = new ArrayList<>(all);
    this.hints = hints;
    this.warnings = warnings;
    this.claims = new CostClaims(this.all, hints, warnings);
  }

  static List<Series> settle(List<Series> all, Hints hints, List<String> warnings) {
    LaneRoles roles = new LaneRoles(all, hints, warnings);
    roles.detachStrangers();
    roles.all.replaceAll(new PlanSigns(all)::doubted);

    roles.claims.claimCosts();
    roles.all.replaceAll(roles::rest);
    return roles.all;
  }

  /** Lanes that lead to no place with a quantity, even by way of others, are another matter. */
  private void detachStrangers() {
    Set<String> places = new HashSet<>();
    all.stream()
        .filter(s -> s.isOfPlaces(SUPPLY, DEMAND, CAPACITY, THROUGHPUT, QUANTITY, BALANCE))
        .forEach(series -> places.addAll(Keys.setOf(series.keys().from())));
    Set<Reach> strangers = reaches();
    int count = strangers.size();
    for (int before = count + 1; strangers.size() < before; ) {
      before = strangers.size();
      List<Reach> joined = strangers.stream().filter(reach -> reach.meets(places)).toList();
      joined.forEach(reach -> reach.addTo(places));
      joined.forEach(strangers::remove);
    }
    if (strangers.size() < count) {
      all.replaceAll(
          s ->
              s.keys().areLanes() && strangers.contains(claims.reach(s))
                  ? s.as(OTHER).with(Keys.loose(s.keys().block()))
                  : s);
    }
  }

  /** Gives the series that are no costs their last role. Any left as OTHER will be refused. */
  private Series rest(Series series) {
    if (!series.keys().areLanes() || claims.isClaimed(series)) {
      return series;
    }
    if (series.is(Trait.GUESSED) && series.role() != DISTANCE) {
      return series.as(series.role().isAny(PERIOD, PRODUCT) ? series.role() : OTHER);
    }
    return switch (series.role()) {
      case COST, PROFIT -> {
        if (series.role() == PROFIT && !hints.maximize() && !series.is(Trait.DOUBTFUL)) {
          warnings.add(
              series
                  .heading()
                  .remark(series.label() + " was not read; the plan has the least cost"));
          yield series.as(ASIDE);
        }
        yield series.as(series.is(Trait.DOUBTFUL) ? SHIPPED : isCopy(series) ? ASIDE : OTHER);
      }
      case DISTANCE -> series.as(distanceRole(series));
      case CAPACITY ->
          hasSupplies() || isOnlyBounds(series)
              ? series.as(MAXIMUM)
              : series
                  .as(SUPPLY)
                  .with(Keys.places(series.keys().block(), series.keys().from(), ORIGIN))
                  .with(Trait.REPEATED, true);
      case MINIMUM, MAXIMUM, HANDLING_COST, FIXED_COST, PERIOD, PRODUCT -> series;
      case QUANTITY -> series.as(quantityRole(series));
      case LATITUDE, LONGITUDE -> series.as(claims.priced().isEmpty() ? OTHER : ASIDE);
      default ->
          series.role().isPassedOver()
              ? series
              : series.as(isCopy(series) ? ASIDE : isWorksheet(series) ? SHIPPED : OTHER);
    };
  }

  /**
   * A sheet made for a spreadsheet's solver has titled costs, and its quantities round the plan.
   */
  private boolean isWorksheet(Series series) {
    Cell first = series.values().get(0);
    boolean underCosts =
        series.is(Trait.FRAMED)
            && claims.priced().stream()
                .anyMatch(
                    costs ->
                        !costs.is(Trait.FRAMED)
                            && new Words(costs.heading().text()).mentions(COST, PROFIT)
                            && claims.reach(costs).overlaps(claims.reach(series))
                            && costs.heading().source().equals(first.source())
                            && costs.heading().row() < first.row());
    if (underCosts) {
      warnings.add(first.remark("took these numbers for shipments, and those above for the costs"));
    }
    return underCosts;
  }

  /** A lane's quantity is what it ships, if the demands are elsewhere. It could also be a limit. */
  private Role quantityRole(Series series) {
    if (all.stream().noneMatch(s -> s.isOfPlaces(DEMAND, QUANTITY, BALANCE))
        || new Words(series.heading().text()).isForATime()) {
      return OTHER;
    }
    if (PlanSigns.isDense(series)) {
      warnings.add(
          series
              .heading()
              .remark(
                  "took %s for shipments; if it limits the lanes, pass %s"
                      .formatted(series.label(), new Advice(all).option(series, "maximum"))));
    }
    return SHIPPED;
  }

  /** A distance beside a cost is an aside; beside costs of other lanes it is in another unit. */
  private Role distanceRole(Series distances) {
    List<Series> costs = claims.priced().stream().filter(s -> s.role() == COST).toList();
    if (claims.priced().stream()
        .anyMatch(s -> s.role() == PER_KM && claims.reach(s).overlaps(claims.reach(distances)))) {
      return DISTANCE;
    }
    Optional<Series> own =
        costs.stream().filter(s -> claims.reach(s).overlaps(claims.reach(distances))).findFirst();
    if (own.isPresent()) {
      Cell heading = own.get().heading();
      Words words = new Words(heading.text());
      if (words.has("rate", "tariff") && !words.isPerUnit() && !own.get().is(Trait.GIVEN)) {
        warnings.add(
            heading.remark(
                "read %s as the whole cost of a unit; if it is for each km of %s, pass %s"
                    .formatted(
                        heading.quoted(),
                        distances.label(),
                        new Advice(all).option(own.get(), "per-km"))));
      }
      return ASIDE;
    }
    return claims.priced().isEmpty() || hints.rate() != null ? DISTANCE : OTHER;
  }

  /**
   * Tells whether another list of lanes, which has the demands, is the likelier to have supplies.
   */
  private boolean isOnlyBounds(Series capacities) {
    return all.stream().anyMatch(s -> s.isOfPlaces(DEMAND) && s.is(Trait.REPEATED))
        && all.stream().noneMatch(s -> s.isOfPlaces(DEMAND) && s.sharesBlockWith(capacities));
  }

  /** "Capacity" in a list of lanes is the origin's if nothing else gives the origins any. */
  private boolean hasSupplies() {
    Set<Reach> lanes = reaches();
    boolean signed =
        all.stream()
            .filter(s -> s.isOfPlaces(DEMAND, OTHER, SHIPPED) && !s.is(Trait.REPEATED))
            .anyMatch(s -> s.values().stream().anyMatch(c -> Sums.sign(c) < 0));
    return signed
        || all.stream()
            .filter(s -> s.isOfPlaces(SUPPLY, CAPACITY, THROUGHPUT, QUANTITY, BALANCE, MAXIMUM))
            .flatMap(s -> s.keys().from().stream())
            .anyMatch(name -> lanes.stream().anyMatch(reach -> reach.leaves(name)));
  }

  private Set<Reach> reaches() {
    return all.stream().filter(s -> s.keys().areLanes()).map(claims::reach).collect(toSet());
  }

  private boolean isCopy(Series series) {
    return claims.priced().stream()
        .anyMatch(
            other ->
                readAlike(other.values(), series.values())
                    && readAlike(other.keys().from(), series.keys().from())
                    && readAlike(other.keys().to(), series.keys().to()));
  }

  private static boolean readAlike(List<Cell> some, List<Cell> others) {
    return Views.map(some, Cell::key).equals(Views.map(others, Cell::key));
  }
}
