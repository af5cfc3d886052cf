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
import static io.waybill.files.roles.Role.TOTAL;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.roles.Series.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Settles which numbers are the lanes' costs. A file often has several series for the same lanes,
 * and titles mislead, so they claim the role in turn, the likeliest first.
 */
final class LaneRoles {
  private final List<Series> all;
  private final Hints hints;
  private final List<String> warnings;
  private final IdentityHashMap<Keys, Reach> reaches = new IdentityHashMap<>();
  private final List<Series> priced = new ArrayList<>();

  private LaneRoles(List<Series> all, Hints hints, List<String> warnings) {
    this.all = new ArrayList<>(all);
    this.hints = hints;
    this.warnings = warnings;
  }

  static List<Series> settle(List<Series> all, Hints hints, List<String> warnings) {
    LaneRoles roles = new LaneRoles(all, hints, warnings);
    roles.detachStrangers();
    roles.all.replaceAll(new PlanSigns(all)::doubted);

    roles.claimCosts();
    roles.all.replaceAll(roles::rest);
    return roles.all;
  }

  /** Lanes that lead to no place with a quantity, even by way of others, are another matter. */
  private void detachStrangers() {
    Set<String> places = new HashSet<>();
    all.stream()
        .filter(s -> s.isOfPlaces(SUPPLY, DEMAND, CAPACITY, THROUGHPUT, QUANTITY, BALANCE))
        .forEach(series -> places.addAll(Keys.setOf(series.keys().from())));
    Set<Reach> strangers =
        all.stream().filter(s -> s.keys().areLanes()).map(this::reach).collect(toSet());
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
              s.keys().areLanes() && strangers.contains(reach(s))
                  ? s.as(OTHER).with(Keys.loose(s.keys().block()))
                  : s);
    }
  }

  private void claimCosts() {
    Role wanted = hints.maximize() ? PROFIT : COST;
    Predicate<Series> sure = s -> !s.is(Trait.DOUBTFUL) && !s.is(Trait.GUESSED);
    claim(s -> s.role() == wanted && sure.test(s), true);
    claim(
        s -> s.role() == wanted && !s.is(Trait.GUESSED) && s.keys().shape() == Keys.Shape.LANES,
        false);
    claim(s -> s.role() == (hints.maximize() ? COST : PROFIT) && sure.test(s), false);
    all.stream()
        .filter(s -> s.isOfLanes(PER_KM) && sure.test(s) && !isPriced(s))
        .toList()
        .forEach(priced::add);
    claim(s -> s.role() == OTHER && s.is(Trait.FRAMED), false);
    claim(s -> s.role() == OTHER && isUnlabelled(s) && !isMeasured(s), false);
    claim(s -> s.role().isAny(COST, PROFIT) && !PlanSigns.isUnfilled(s), false);
    boolean measured = all.stream().anyMatch(s -> s.isOfLanes(DISTANCE) || s.isOfPlaces(LATITUDE));
    if (!measured) {
      // Over lanes that have no other costs, a title such as "Shipping plan" is the whole sheet's.
      claim(
          s -> s.role() == SHIPPED && isOpen(s) && !s.is(Trait.DOUBTFUL) && PlanSigns.isDense(s),
          false);
    }
    if (priced.isEmpty() && !measured) {
      Predicate<Series> open = LaneRoles::isOpen;
      claim(open.and(s -> !s.is(Trait.DOUBTFUL)), false);
      claim(
          open.and(
              s -> PlanSigns.isUnfilled(s) || !new Words(s.heading().text()).mentions(SHIPPED)),
          false);
    }
  }

  /** Tells whether a matrix could be costs in spite of its title. */
  private static boolean isOpen(Series series) {
    return series.keys().shape() == Keys.Shape.MATRIX
        && !series.is(Trait.GIVEN)
        && (series.is(Trait.FRAMED) || series.role().isAny(SHIPPED, TOTAL, ASIDE, COST));
  }

  /** Makes costs of the series that pass a test, unless their lanes have some already. */
  private void claim(Predicate<Series> test, boolean evenIfPriced) {
    for (int i = 0; i < all.size(); i++) {
      Series series = all.get(i);
      if (series.keys().areLanes()
          && !isClaimed(series)
          && test.test(series)
          && (evenIfPriced || !isPriced(series))) {
        remark(series);
        all.set(i, series.as(COST).with(Trait.DOUBTFUL, false).with(Trait.GUESSED, false));
        priced.add(all.get(i));
      }
    }
  }

  private void remark(Series costs) {
    Cell heading = costs.heading();
    if (costs.role() == PROFIT && !hints.maximize()) {
      if (costs.keys().shape() == Keys.Shape.LANES) {
        throw heading.error(heading.quoted() + " is no cost; pass --maximize");
      }
      warnings.add(heading.remark("read as costs; if these are profits, pass --maximize"));
    } else if (costs.keys().shape() == Keys.Shape.MATRIX && PlanSigns.isUnfilled(costs)) {
      warnings.add(
          costs.values().get(0).remark("every cost is zero or blank; are these shipments?"));
    } else if (costs.is(Trait.GUESSED) || !costs.role().isAny(COST, PROFIT, OTHER, SHIPPED)) {
      warnings.add(heading.remark("took " + costs.label() + " for the costs"));
    }
  }

  /** Gives the series that are no costs their last role. Any left as OTHER will be refused. */
  private Series rest(Series series) {
    if (!series.keys().areLanes() || isClaimed(series)) {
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
          hasSupplies()
              ? series.as(MAXIMUM)
              : series
                  .as(SUPPLY)
                  .with(Keys.places(series.keys().block(), series.keys().from(), ORIGIN))
                  .with(Trait.REPEATED, true);
      case MINIMUM, MAXIMUM, HANDLING_COST, FIXED_COST, PERIOD, PRODUCT -> series;
      case QUANTITY -> series.as(quantityRole(series));
      case LATITUDE, LONGITUDE -> series.as(priced.isEmpty() ? OTHER : ASIDE);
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
            && priced.stream()
                .anyMatch(
                    costs ->
                        !costs.is(Trait.FRAMED)
                            && new Words(costs.heading().text()).mentions(COST, PROFIT)
                            && reach(costs).overlaps(reach(series))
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
    List<Series> costs = priced.stream().filter(s -> s.role() == COST).toList();
    if (priced.stream().anyMatch(s -> s.role() == PER_KM && reach(s).overlaps(reach(distances)))) {
      return DISTANCE;
    }
    Optional<Series> own =
        costs.stream().filter(s -> reach(s).overlaps(reach(distances))).findFirst();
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
    return priced.isEmpty() || hints.rate() != null ? DISTANCE : OTHER;
  }

  /** "Capacity" in a list of lanes is the origin's if nothing else gives the origins any. */
  private boolean hasSupplies() {
    boolean signed =
        all.stream()
            .filter(s -> s.isOfPlaces(DEMAND, OTHER, SHIPPED) && !s.is(Trait.REPEATED))
            .anyMatch(s -> s.values().stream().anyMatch(c -> Sums.sign(c) < 0));
    return signed
        || all.stream()
            .filter(s -> s.isOfPlaces(SUPPLY, CAPACITY, THROUGHPUT, QUANTITY, BALANCE, MAXIMUM))
            .flatMap(s -> s.keys().from().stream())
            .anyMatch(name -> reaches.values().stream().anyMatch(reach -> reach.leaves(name)));
  }

  private boolean isUnlabelled(Series series) {
    boolean only = all.stream().filter(series::sharesBlockWith).count() == 1;
    return series.keys().shape() == Keys.Shape.MATRIX
        ? !Positions.isBlank(series.keys().to())
        : only && (series.heading().isEmpty() || series.heading().key().equals("VALUE"));
  }

  private boolean isClaimed(Series series) {
    return priced.stream()
        .anyMatch(
            other -> other.heading().equals(series.heading()) && other.sharesBlockWith(series));
  }

  private boolean isPriced(Series series) {
    return priced.stream().anyMatch(other -> reach(other).overlaps(reach(series)));
  }

  private boolean isMeasured(Series series) {
    return all.stream()
        .anyMatch(other -> other.isOfLanes(DISTANCE) && reach(other).overlaps(reach(series)));
  }

  private boolean isCopy(Series series) {
    return priced.stream()
        .anyMatch(
            other ->
                readAlike(other.values(), series.values())
                    && readAlike(other.keys().from(), series.keys().from())
                    && readAlike(other.keys().to(), series.keys().to()));
  }

  private static boolean readAlike(List<Cell> some, List<Cell> others) {
    return Views.map(some, Cell::key).equals(Views.map(others, Cell::key));
  }

  private Reach reach(Series series) {
    return reaches.computeIfAbsent(series.keys(), keys -> Reach.ofNames(series));
  }
}
