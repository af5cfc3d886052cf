package io.waybill.service;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves made-up problems until the JVM has compiled the solver. Before that, vector code runs in
 * the interpreter, and a solve takes hundreds of times as long. It falls back there when it meets a
 * branch that it has never taken, so the problems differ in all that picks a path.
 */
final class WarmUp {
  /**
   * Origins and destinations. Small problems reach the compiler's thresholds soonest, and the last
   * is the least matrix for which {@code AUTO} takes its own start.
   */
  private static final int[][] SHAPES = {{20, 110}, {24, 24}, {70, 230}, {100, 100}, {20, 1500}};

  private static final int TOWNS = 12;
  private static final double KM_IN_DEGREE = 100;

  private enum Form {
    MATRIX,
    LIST,
    TARIFF,
    CAPACITIES,
    ZONES
  }

  /** The ways to state costs. Their number shares no factor with that of the shapes or rates. */
  private static final List<Form> FORMS =
      List.of(
          Form.MATRIX,
          Form.LIST,
          Form.TARIFF,
          Form.MATRIX,
          Form.CAPACITIES,
          Form.ZONES,
          Form.MATRIX);

  private final Random random = new Random(1);

  /** From kilometres to a cost. Their number shares no factor with that of the shapes. */
  private final List<DoubleUnaryOperator> rates =
      List.of(
          km -> cents(9 + 0.07 * km),
          km -> 1 + random.nextInt(10_000),
          km -> 0.07 * km,
          km -> Math.ceil(km / 200),
          km -> random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : Math.rint(km),
          km -> random.nextInt(4) == 0 ? 1e9 : cents(km));

  /** Returns when the compiler has done, after that time at the latest, or when told to stop. */
  static void run(SolveOptions options, Duration longest, BooleanSupplier stop) {
    WarmUp problems = new WarmUp();
    SolveOptions alone = options.withRacers(racer -> {}).withStopRequest(stop);
    AtomicInteger round = new AtomicInteger();
    Runnable solve = () -> Solver.solve(problems.problem(round.getAndIncrement()), alone);
    JitWarmUp.on(List.of(solve), longest, stop);
  }

  Problem problem(int round) {
    int[] shape = SHAPES[round % SHAPES.length];
    Problem places = places(shape[0], shape[1]);
    Problem.Builder problem = places.toBuilder();
    DoubleUnaryOperator rate = rates.get(round % rates.size());
    Form form = FORMS.get(round % FORMS.size());
    switch (form) {
      case TARIFF -> problem.tariff(new Tariff(Leg.DIRECT, 0.04, 12, Tariff.ANY_DISTANCE));
      case ZONES ->
          IntStream.rangeClosed(1, 9)
              .forEach(zone -> problem.tariff(new Tariff(Leg.DIRECT, 0, zone, 500.0 * zone)));
      case LIST, CAPACITIES ->
          places.origins().forEach(from -> list(from, places, rate, form, problem));
      case MATRIX ->
          problem.costs(
              places.origins().stream()
                  .map(from -> row(from, places, rate))
                  .toArray(double[][]::new));
    }
    return problem.build();
  }

  /** They crowd round a few towns. Supply is equal to demand, or a little above it. */
  private Problem places(int origins, int destinations) {
    List<Location> towns =
        Stream.generate(() -> near(new Location(30, 0), 20)).limit(TOWNS).toList();
    Problem.Builder problem = Problem.builder();
    int supply = 0;
    for (int to = 0; to < destinations; to++) {
      int demand = 1 + random.nextInt(200);
      problem.destination(Destination.of("Store " + to, demand).at(near(towns.get(to % TOWNS), 4)));
      supply += demand;
    }
    supply += random.nextInt(3) * supply / 20;
    for (int from = 0; from < origins; from++) {
      int share = supply / (origins - from);
      Location town = towns.get(random.nextInt(TOWNS));
      problem.origin(Origin.of("Plant " + from, share).at(near(town, 4)));
      supply -= share;
    }
    return problem.build();
  }

  private Location near(Location corner, double degrees) {
    return new Location(
        corner.latitude() + random.nextDouble(degrees),
        corner.longitude() + random.nextDouble(degrees));
  }

  private static void list(
      Origin from, Problem places, DoubleUnaryOperator rate, Form form, Problem.Builder problem) {
    double[] row = row(from, places, rate);
    for (int to = 0; to < row.length; to++) {
      Destination store = places.destinations().get(to);
      double capacity = form == Form.LIST ? Lane.UNLIMITED : Math.ceil(store.demand() / 3);
      problem.lane(Lane.of(from.name(), store.name(), row[to]).withCapacity(capacity));
    }
  }

  private static double[] row(Origin from, Problem places, DoubleUnaryOperator rate) {
    Location plant = Objects.requireNonNull(from.location());
    double[] row = new double[places.destinations().size()];
    for (int to = 0; to < row.length; to++) {
      Location store = Objects.requireNonNull(places.destinations().get(to).location());
      double east = plant.longitude() - store.longitude();
      double north = plant.latitude() - store.latitude();
      row[to] = rate.applyAsDouble(KM_IN_DEGREE * Math.sqrt(east * east + north * north));
    }
    return row;
  }

  private static double cents(double cost) {
    return Math.rint(100 * cost) / 100;
  }
}
