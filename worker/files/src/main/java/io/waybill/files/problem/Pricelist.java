package io.waybill.files.problem;

import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.PER_KM;
import static java.util.stream.Collectors.joining;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Cast;
import io.waybill.files.roles.DistanceRate;
import io.waybill.files.roles.Hints;
import io.waybill.files.roles.Keys;
import io.waybill.files.roles.Role;
import io.waybill.files.roles.Series;
import io.waybill.files.text.Figures;
import io.waybill.solver.model.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Where the lanes' costs come from: the tables' own, a rate times a distance, or coordinates. */
final class Pricelist {
  private final List<Series> priced;
  private final boolean ratesListed;
  private final boolean tariff;
  private final DistanceRate rate;

  Pricelist(Cast cast, Hints hints, Numbers numbers) {
    this.priced = cast.series().stream().filter(s -> s.isOfLanes(COST, DISTANCE, PER_KM)).toList();
    this.ratesListed = first(PER_KM).isPresent();
    Series stated = cast.rate();
    DistanceRate given = hints.rate();
    boolean located = cast.series().stream().anyMatch(series -> series.isOfPlaces(LATITUDE));
    this.tariff =
        priced.isEmpty() || (given != null && located && first(DISTANCE).isEmpty() && !isMatrix());
    if (given != null && !tariff && (first(DISTANCE).isEmpty() || ratesListed)) {
      Series own = first(PER_KM).orElse(priced.get(0));
      throw own.heading()
          .error(
              "--per-km prices distances or coordinates, but these lanes have costs"
                  + " of their own; leave it out, or if they are distances, pass "
                  + cast.advice().option(own, "distance"));
    }
    if (tariff && hints.maximize()) {
      throw cast.series()
          .get(0)
          .heading()
          .error("distances are no profits; leave --maximize out, or add a table of profits");
    }
    Optional<Series> rates = Optional.ofNullable(stated).or(() -> first(PER_KM));
    if (rates.isPresent() || given != null) {
      checkUnits(rates, first(DISTANCE));
    }
    this.rate =
        given != null
            ? given
            : stated == null
                ? DistanceRate.PLAIN
                : new DistanceRate(numbers.quantity(stated.values().get(0), stated::label), 0);
  }

  /** Tells whether the costs come from coordinates. */
  boolean isTariff() {
    return tariff;
  }

  boolean isMatrix() {
    return !priced.isEmpty()
        && priced.stream().allMatch(series -> series.keys().shape() == Keys.Shape.MATRIX);
  }

  DistanceRate rate() {
    return rate;
  }

  /** Returns a lane's cost or {@link Problem#NO_COST}. Its parts are added up as decimals. */
  double cost(LaneBook lanes, int lane) {
    Facts facts = lanes.facts();
    boolean rated = facts.has(PER_KM, lane);
    if (rated && !facts.has(DISTANCE, lane)) {
      throw lanes
          .source(lane)
          .cell()
          .error(lanes.describe(lane) + " has a rate for its distance, but no distance");
    }
    // A table of distances may well cover more pairs than the rates do.
    if (!facts.has(COST, lane) && (!facts.has(DISTANCE, lane) || (ratesListed && !rated))) {
      if (tariff && facts.has(HANDLING_COST, lane)) {
        throw lanes.source(lane).cell().error(lanes.describe(lane) + " has no cost to add this to");
      }
      return Problem.NO_COST;
    }
    double own = facts.get(COST, lane, facts.get(DISTANCE, lane));
    boolean plain = facts.has(COST, lane) || (!rated && rate.equals(DistanceRate.PLAIN));
    if (plain && !facts.has(HANDLING_COST, lane)) {
      return own;
    }
    BigDecimal cost = Figures.decimal(own);
    if (!plain) {
      cost =
          cost.multiply(Figures.decimal(facts.get(PER_KM, lane, rate.perKm())))
              .add(Figures.decimal(rate.base()));
    }
    return cost.add(Figures.decimal(facts.get(HANDLING_COST, lane, 0))).doubleValue();
  }

  /** Says how distances became costs, if any did. */
  List<String> account(Problem problem) {
    if (ratesListed || (!tariff && first(DISTANCE).isEmpty())) {
      return List.of();
    }
    String distance = tariff ? "the distance in km between the coordinates" : "the distance";
    String base = rate.base() == 0 ? "" : Figures.plain(rate.base()) + " + ";
    String factor = rate.perKm() == 1 ? "" : Figures.plain(rate.perKm()) + " × ";
    String legs =
        problem.tariffs().size() < 2
            ? ""
            : problem.tariffs().stream()
                .map(t -> t.leg().name().toLowerCase(Locale.ROOT))
                .collect(joining(", ", ", on the legs ", ""));
    return List.of("Cost: " + base + factor + distance + legs);
  }

  /** A distance that names no unit is taken to be in that of the rate. */
  private void checkUnits(Optional<Series> rates, Optional<Series> distances) {
    boolean perMile = rates.filter(Cast::isInMiles).isPresent();
    boolean inMiles = distances.filter(Cast::isInMiles).isPresent();
    boolean inKm = distances.map(series -> series.heading().key().contains("KM")).orElse(tariff);
    if (perMile ? inKm : inMiles) {
      Cell heading = rates.or(() -> distances).orElseThrow().heading();
      throw heading.error(
          "the rate is for each %s, but the distances are in %s; convert one of them"
              .formatted(perMile ? "mile" : "km", perMile ? "km" : "miles"));
    }
  }

  private Optional<Series> first(Role role) {
    return priced.stream().filter(series -> series.role() == role).findFirst();
  }
}
