package io.waybill.service;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Solves made-up problems until the JVM has compiled the solver. Before that, vector code runs in
 * the interpreter, and a solve takes hundreds of times as long. It falls back there when it meets a
 * branch that it has never taken, so the problems differ in all that picks a path.
 */
final class WarmUp {
  /** Origins and destinations. Small problems reach the compiler's thresholds soonest. */
  private static final int[][] SHAPES = {{20, 110}, {24, 24}, {70, 230}, {130, 420}, {100, 100}};

  private static final int TOWNS = 12;

  private final Random random = new Random(1);

  /** From kilometres to a cost. Their number shares no factor with that of the shapes. */
  private final List<DoubleUnaryOperator> rates =
      List.of(
          km -> cents(9 + 0.07 * km),
          km -> 1 + random.nextInt(10_000),
          km -> 0.07 * km,
          km -> Math.ceil(km / 200),
          km -> random.nextInt(4) == 0 ? Problem.NO_COST : Math.rint(km),
          km -> random.nextInt(4) == 0 ? 1e9 : cents(km));

  private WarmUp() {}

  /** Returns after that time, or sooner if told to stop. */
  static void run(SolveOptions options, Duration time, BooleanSupplier stop) {
    WarmUp problems = new WarmUp();
    SolveOptions alone = options.withRacers(racer -> {});
    long end = System.nanoTime() + time.toNanos();
    for (int round = 0; !stop.getAsBoolean(); round++) {
      long left = end - System.nanoTime();
      if (left <= 0) {
        return;
      }
      Solver.solve(problems.problem(round), alone.withTimeLimit(Duration.ofNanos(left)));
    }
  }

  private Problem problem(int round) {
    int[] shape = SHAPES[round % SHAPES.length];
    return withQuantities(freight(shape[0], shape[1], rates.get(round % rates.size())));
  }

  /** Places crowd round a few towns. */
  private double[][] freight(int origins, int destinations, DoubleUnaryOperator rate) {
    double[][] towns = new double[TOWNS][];
    for (int t = 0; t < TOWNS; t++) {
      towns[t] = new double[] {random.nextDouble(3_000), random.nextDouble(2_000)};
    }
    double[][] stores =
        IntStream.range(0, destinations).mapToObj(j -> near(towns)).toArray(double[][]::new);
    double[][] costs = new double[origins][destinations];
    for (double[] row : costs) {
      fill(row, near(towns), stores, rate);
    }
    return costs;
  }

  private static void fill(
      double[] row, double[] plant, double[][] stores, DoubleUnaryOperator rate) {
    for (int j = 0; j < row.length; j++) {
      double east = plant[0] - stores[j][0];
      double north = plant[1] - stores[j][1];
      row[j] = rate.applyAsDouble(Math.sqrt(east * east + north * north));
    }
  }

  private double[] near(double[][] towns) {
    double[] town = towns[random.nextInt(TOWNS)];
    return new double[] {town[0] + random.nextDouble(400), town[1] + random.nextDouble(400)};
  }

  private static double cents(double cost) {
    return Math.rint(100 * cost) / 100;
  }

  /** Supply is equal to demand, or a little above it. */
  private Problem withQuantities(double[][] costs) {
    Problem.Builder problem = Problem.builder().costs(costs);
    int supply = 0;
    for (int j = 0; j < costs[0].length; j++) {
      int demand = 1 + random.nextInt(200);
      problem.destination("Store " + j, demand);
      supply += demand;
    }
    supply += random.nextInt(3) * supply / 20;
    for (int i = 0; i < costs.length; i++) {
      int share = supply / (costs.length - i);
      problem.origin("Plant " + i, share);
      supply -= share;
    }
    return problem.build();
  }
}
