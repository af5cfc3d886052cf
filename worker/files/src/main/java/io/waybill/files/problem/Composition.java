package io.waybill.files.problem;

import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.COST;
import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.DISTANCE;
import static io.waybill.files.roles.Role.HANDLING_COST;
import static io.waybill.files.roles.Role.LATITUDE;
import static io.waybill.files.roles.Role.LONGITUDE;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.PER_KM;
import static io.waybill.files.roles.Role.SHORTAGE_COST;
import static io.waybill.files.roles.Role.SUPPLY;
import static io.waybill.files.roles.Role.SUPPLY_COST;
import static io.waybill.files.roles.Role.SURPLUS_COST;
import static io.waybill.files.roles.Role.THROUGHPUT;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Cast;
import io.waybill.files.roles.Hints;
import io.waybill.files.roles.Role;
import io.waybill.files.roles.Series;
import io.waybill.files.text.Figures;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the places and the lanes together as a problem. */
public final class Composition {
  private final Cast cast;
  private final Hints hints;
  private final Numbers numbers;
  private final PlaceBook places;
  private final LaneBook lanes;
  private final Sides sides;
  private final Pricelist pricelist;
  private final List<String> warnings = new ArrayList<>();
  private final Problem.Builder builder = Problem.builder();

  /** Reads every number, or throws {@link InvalidProblemException} with the cell at fault. */
  public Composition(Cast cast, Hints hints) {
    this.cast = cast;
    this.hints = hints;
    this.numbers =
        new Numbers(
            Stream.concat(cast.series().stream(), Stream.ofNullable(cast.rate()))
                .filter(series -> !series.isOfPlaces(LATITUDE, LONGITUDE))
                .flatMap(series -> series.values().stream()),
            hints.decimalMark());
    this.places = new PlaceBook(numbers, cast.advice(), hints.limits());
    this.lanes = new LaneBook(places, numbers, cast.advice(), hints.limits());
    this.pricelist = new Pricelist(cast, hints, numbers);
    ofPlaces(
            SUPPLY,
            DEMAND,
            THROUGHPUT,
            CAPACITY,
            SUPPLY_COST,
            HANDLING_COST,
            SURPLUS_COST,
            SHORTAGE_COST)
        .forEach(places::read);
    ofLanes(COST, PER_KM, DISTANCE, HANDLING_COST, MINIMUM, MAXIMUM).forEach(lanes::read);
    ofPlaces(LATITUDE, LONGITUDE)
        .filter(series -> pricelist.isTariff() || !series.is(Series.Trait.REPEATED))
        .forEach(places::read);
    this.sides = new Sides(places, lanes, pricelist.isTariff());
  }

  /** Returns the problem, and what there is to say about it. */
  public Composed compose() {
    sides.check();
    PlaceChecks checks = new PlaceChecks(places, sides, pricelist.isTariff(), warnings);
    checks.checkFacts();
    sides.of(SUPPLY).forEach(place -> addOrigin(place, checks.location(place)));
    sides.of(DEMAND).forEach(place -> addDestination(place, checks.location(place)));
    sides.depots().forEach(place -> addDepot(place, checks.location(place)));
    addLanes();
    Problem problem =
        builder.objective(hints.maximize() ? Objective.MAXIMIZE : Objective.MINIMIZE).build();
    if (pricelist.isTariff()) {
      problem = pricelist.rate().applyTo(problem);
    }
    Tally tally = new Tally(problem);
    tally.check(cast.series(), places, warnings);
    Misspellings.check(cast.series(), warnings);
    warnings.addAll(numbers.warnings());
    return new Composed(problem, tally.summary(), pricelist.account(problem), warnings);
  }

  private void addOrigin(int place, @Nullable Location location) {
    Facts facts = places.facts();
    double handling = sides.isDepot(place) ? 0 : facts.get(HANDLING_COST, place, 0);
    double cost =
        Figures.decimal(facts.get(SUPPLY_COST, place, 0))
            .add(Figures.decimal(handling))
            .doubleValue();
    builder.origin(
        Origin.of(sides.name(SUPPLY, place), facts.get(SUPPLY, place, 0))
            .withSurplusCost(facts.get(SURPLUS_COST, place, 0))
            .withSupplyCost(cost)
            .at(location));
  }

  private void addDestination(int place, @Nullable Location location) {
    Facts facts = places.facts();
    Double shortageCost = facts.has(SHORTAGE_COST, place) ? facts.get(SHORTAGE_COST, place) : null;
    builder.destination(
        new Destination(
            sides.name(DEMAND, place),
            facts.get(DEMAND, place, 0),
            shortageCost,
            location,
            false,
            List.of()));
  }

  private void addDepot(int place, @Nullable Location location) {
    Facts facts = places.facts();
    String name = sides.end(SUPPLY, place);
    builder.depot(
        Depot.of(name)
            .withThroughput(facts.get(THROUGHPUT, place, Lane.UNLIMITED))
            .withHandlingCost(facts.get(HANDLING_COST, place, 0))
            .at(location));
    if (sides.isOn(SUPPLY, place)) {
      builder.lane(sides.name(SUPPLY, place), name, 0);
    }
    if (sides.isOn(DEMAND, place)) {
      builder.lane(name, sides.name(DEMAND, place), 0);
    }
  }

  /** Costs that came as a matrix stay one, where the problem can hold them so. */
  private void addLanes() {
    boolean asMatrix =
        pricelist.isMatrix() && sides.depots().findAny().isEmpty() && !lanes.hasCarriers();
    int[] rows = positions(SUPPLY);
    int[] columns = positions(DEMAND);
    double[][] costs = asMatrix ? emptyMatrix() : new double[0][];
    String[] tails =
        IntStream.range(0, places.size())
            .mapToObj(p -> sides.end(SUPPLY, p))
            .toArray(String[]::new);
    String[] heads =
        IntStream.range(0, places.size())
            .mapToObj(p -> sides.end(DEMAND, p))
            .toArray(String[]::new);
    LaneIndex index = lanes.index();
    for (int lane = 0; lane < index.size(); lane++) {
      int from = index.from(lane);
      int to = index.to(lane);
      double cost = pricelist.cost(lanes, lane);
      double minimum = lanes.facts().get(MINIMUM, lane, 0);
      double capacity = lanes.facts().get(MAXIMUM, lane, Lane.UNLIMITED);
      boolean bounded = minimum > 0 || capacity < Lane.UNLIMITED;
      boolean loop = from == to && sides.isDepot(from);
      boolean exists = !loop && (!Problem.isNoCost(cost) || (bounded && pricelist.isTariff()));
      if (minimum > (exists ? capacity : 0) || (loop && cost < 0)) {
        throw unusable(lane, exists, loop);
      }
      if (exists && asMatrix) {
        costs[rows[from]][columns[to]] = cost;
      }
      if (exists && (bounded || !asMatrix)) {
        builder.lane(
            Lane.of(tails[from], heads[to], asMatrix ? Problem.NO_COST : cost)
                .withMinimum(minimum)
                .withCapacity(capacity)
                .by(lanes.carrier(lane)));
      }
    }
    builder.costs(costs);
  }

  private InvalidProblemException unusable(int lane, boolean exists, boolean loop) {
    if (loop) {
      return lanes
          .source(lane)
          .cell()
          .error(
              lanes.describe(lane) + " leads nowhere, so it can have neither a minimum nor a gain");
    }
    Cell minimum = lanes.facts().find(MINIMUM, lane, Cell::isNumber).orElseThrow().cell();
    return minimum.error(
        "%s has a minimum of %s but %s"
            .formatted(
                lanes.describe(lane), minimum.quoted(), exists ? "a lower capacity" : "no cost"));
  }

  private double[][] emptyMatrix() {
    long origins = sides.of(SUPPLY).count();
    long destinations = sides.of(DEMAND).count();
    hints.limits().checkLanes(origins * destinations);
    double[][] costs = new double[(int) origins][(int) destinations];
    Stream.of(costs).forEach(row -> Arrays.fill(row, Problem.NO_COST));
    return costs;
  }

  private int[] positions(Role side) {
    int[] positions = new int[places.size()];
    List<Integer> order = sides.of(side).toList();
    IntStream.range(0, order.size()).forEach(i -> positions[order.get(i)] = i);
    return positions;
  }

  private Stream<Series> ofPlaces(Role... roles) {
    return Stream.of(roles).flatMap(role -> cast.series().stream().filter(s -> s.isOfPlaces(role)));
  }

  private Stream<Series> ofLanes(Role... roles) {
    return Stream.of(roles).flatMap(role -> cast.series().stream().filter(s -> s.isOfLanes(role)));
  }
}
