package io.waybill.files.roles;

import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.QUANTITY;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.TOTAL;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Views;
import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Checks that the series in use make one whole problem.
 *
 * @param open the series that are neither used nor known to have no bearing
 */
record Completeness(List<Series> all, List<Series> used, List<Series> open, Advice advice) {
  /** Refuses a problem without supplies, demands or costs, and names what could be them. */
  void checkParts(String path, Predicate<Series> isRelated) {
    boolean located = has(LATITUDE) && has(LONGITUDE);
    boolean priced = located || used.stream().anyMatch(s -> s.isOfLanes(COST, DISTANCE, PER_KM));
    if (used.isEmpty() && open.stream().noneMatch(s -> s.keys().areLanes())) {
      throw new InvalidProblemException(
          path
              + ": holds no tableau, list of lanes, or lists of origins, destinations and lanes"
              + " (tables in several files go in one folder; --separator names an unusual one)");
    }
    for (Role role : List.of(SUPPLY, DEMAND)) {
      if (!has(role)) {
        checkSharedColumns(role);
        throw advice.missing(
            path, role, open.stream().filter(s -> couldBe(role, s, isRelated)).toList());
      }
    }
    if (!priced) {
      List<Series> lanes = open.stream().filter(s -> s.keys().areLanes()).toList();
      throw advice.missing(
          path,
          COST,
          lanes.isEmpty() ? all.stream().filter(s -> s.isOfLanes(TOTAL)).toList() : lanes);
    }
  }

  /** Two tables of other places with the same columns may hold a quantity for each product. */
  private void checkSharedColumns(Role missing) {
    Map<Set<String>, Keys> byColumns = new HashMap<>();
    for (Series series : all) {
      Keys keys = series.keys();
      Keys earlier =
          keys.shape() == Keys.Shape.MATRIX
              ? byColumns.putIfAbsent(Keys.setOf(keys.to()), keys)
              : null;
      if (earlier != null
          && !has(SUPPLY)
          && !has(DEMAND)
          && Collections.disjoint(Keys.setOf(earlier.from()), Keys.setOf(keys.from()))) {
        throw keys.to()
            .get(0)
            .error(
                "found no %s, and %s may be products or periods%s"
                    .formatted(
                        missing.option(),
                        Text.some(Views.map(keys.to(), Cell::text)),
                        Unplannable.ONE_AT_A_TIME));
      }
    }
  }

  /** Only numbers at the right end of the lanes could be the missing quantities. */
  private boolean couldBe(Role role, Series series, Predicate<Series> isRelated) {
    if (series.keys().shape() != Keys.Shape.PLACES) {
      return series.keys().shape() == Keys.Shape.LANES
          && ((role == DEMAND && new Words(series.heading().text()).role() == QUANTITY)
              || Keys.agree(
                  role == SUPPLY ? series.keys().from() : series.keys().to(), series.values()));
    }
    List<Series> lanes =
        all.stream().filter(s -> s.keys().areLanes() && !s.role().isPassedOver()).toList();
    Set<String> own = Keys.setOf(series.keys().from());
    return lanes.isEmpty()
        ? !isRelated.test(series)
        : lanes.stream()
            .flatMap(s -> (role == SUPPLY ? s.keys().from() : s.keys().to()).stream())
            .anyMatch(name -> own.contains(name.key()));
  }

  /**
   * Two blocks that each have costs, supplies and demands are two problems, unless stages of one.
   */
  void checkOneProblem() {
    List<Series> whole =
        used.stream()
            .filter(s -> s.isOfLanes(COST, DISTANCE))
            .filter(
                s ->
                    Stream.of(SUPPLY, DEMAND)
                        .allMatch(
                            role ->
                                all.stream()
                                    .anyMatch(o -> o.isOfPlaces(role) && o.sharesBlockWith(s))))
            .toList();
    for (Series second : whole) {
      Series first = whole.get(0);
      boolean lists =
          first.keys().shape() == Keys.Shape.LANES && second.keys().shape() == Keys.Shape.LANES;
      Reach one = Reach.ofNames(first);
      Reach other = Reach.ofNames(second);
      boolean oneSheet = first.heading().source().equals(second.heading().source());
      if (!first.sharesBlockWith(second)
          && !(lists
              && (one.feeds(other)
                  || other.feeds(one)
                  || (oneSheet && first.heading().key().equals(second.heading().key()))))) {
        throw second
            .values()
            .get(0)
            .error(
                "this is a second table with costs, supplies and demands, after %s of %s%s"
                    .formatted(
                        first.keys().block().extent(),
                        Text.quoted(first.heading().source().title()),
                        advice.choice(first, second)));
      }
    }
  }

  /** A table that was not understood may well hold the lanes that a whole list of places lacks. */
  void checkLinked(Reach lanes) {
    Optional<Series> table =
        open.stream()
            .filter(
                s -> s.keys().block().rows().size() > 1 && s.keys().block().columns().size() > 2)
            .findFirst();
    if (table.isPresent() && !lanes.isEmpty()) {
      for (Series places : used) {
        if (places.isOfPlaces(SUPPLY, DEMAND) && lanes.misses(places)) {
          throw table
              .get()
              .keys()
              .block()
              .firstCell()
              .error(
                  ("this table was not understood, and no other has lanes for %s; if it"
                          + " holds their costs, write it as a list with the columns From, To and"
                          + " Cost")
                      .formatted(Text.some(Views.map(places.keys().from(), Cell::text))));
        }
      }
    }
  }

  private boolean has(Role role) {
    return used.stream().anyMatch(series -> series.isOfPlaces(role));
  }
}
