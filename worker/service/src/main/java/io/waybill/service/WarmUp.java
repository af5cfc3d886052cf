package io.waybill.service;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Problem;
import java.time.Duration;
import java.util.Random;
import java.util.function.BooleanSupplier;

/**
 * Solves made-up problems until the JVM has compiled the solver. Before that, vector code runs in
 * the interpreter, and a solve takes hundreds of times as long.
 */
final class WarmUp {
  /** Origins and destinations. Small problems reach the compiler's thresholds soonest. */
  private static final int[][] SHAPES = {{12, 40}, {24, 24}, {30, 300}, {70, 400}, {200, 900}};

  private static final int TOWNS = 12;

  private final Random random = new Random(1);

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
      int shapesSoFar = 2 + (int) (2L * SHAPES.length * (time.toNanos() - left) / time.toNanos());
      int[] shape = SHAPES[round / 2 % Math.min(shapesSoFar, SHAPES.length)];
      Problem problem =
          round % 2 == 0
              ? problems.freight(shape[0], shape[1])
              : problems.uniform(shape[0], shape[1]);
      Solver.analyze(problem, alone.withTimeLimit(Duration.ofNanos(left)));
    }
  }

  /** Places that crowd round a few towns, with costs in cents by distance. */
  private Problem freight(int origins, int destinations) {
    double[][] towns = new double[TOWNS][];
    for (int t = 0; t < TOWNS; t++) {
      towns[t] = new double[] {random.nextDouble(3_000), random.nextDouble(2_000)};
    }
    double[][] stores = new double[destinations][];
    for (int j = 0; j < destinations; j++) {
      stores[j] = near(towns[random.nextInt(TOWNS)]);
    }
    double[][] costs = new double[origins][destinations];
    for (double[] row : costs) {
      double[] plant = near(towns[random.nextInt(TOWNS)]);
      for (int j = 0; j < destinations; j++) {
        double east = plant[0] - stores[j][0];
        double north = plant[1] - stores[j][1];
        row[j] = Math.rint(900 + 7 * Math.sqrt(east * east + north * north)) / 100;
      }
    }
    return withQuantities(costs);
  }

  private Problem uniform(int origins, int destinations) {
    double[][] costs = new double[origins][destinations];
    for (double[] row : costs) {
      for (int j = 0; j < destinations; j++) {
        row[j] = 1 + random.nextInt(1_000);
      }
    }
    return withQuantities(costs);
  }

  private double[] near(double[] town) {
    return new double[] {random.nextGaussian(town[0], 150), random.nextGaussian(town[1], 150)};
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
