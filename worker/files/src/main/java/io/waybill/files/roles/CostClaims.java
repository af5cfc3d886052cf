package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.PROFIT;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.TOTAL;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Series.Trait;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/**
 * Settles which numbers are the lanes' costs. A file often has several series for the same lanes,
 * and titles mislead, so they claim the role in turn, the likeliest first.
 */
final class CostClaims {
  private final List<Series> all;
  private final Hints hints;
  private final List<String> warnings;
  private final IdentityHashMap<Keys, Reach> reaches = new IdentityHashMap<>();
  private final List<Series> priced = new ArrayList<>();

  /** The list is changed in place. */
  CostClaims(List<Series> all, Hints hints, List<String> warnings) {
    this.all = all;
    this.hints = hints;
    this.warnings = warnings;
  }

  /** Returns the costs, and the rates for a distance. */
  List<Series> priced() {
    return priced;
  }

  /** Gives the role of cost to the series that win it. */
  void claimCosts() {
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
      Predicate<Series> open = CostClaims::isOpen;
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

  private boolean isUnlabelled(Series series) {
    boolean only = all.stream().filter(series::sharesBlockWith).count() == 1;
    return series.keys().shape() == Keys.Shape.MATRIX
        ? !Positions.isBlank(series.keys().to())
        : only && (series.heading().isEmpty() || series.heading().key().equals("VALUE"));
  }

  boolean isClaimed(Series series) {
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

  Reach reach(Series series) {
    return reaches.computeIfAbsent(series.keys(), keys -> Reach.ofNames(series));
  }
}
