package io.waybill.cli.demo;

import io.waybill.service.codec.ProblemEvent;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.Random;

/**
 * Makes valid problems of mixed sizes for every method: depots and stores on a map, with distances
 * for costs. A seed always gives the same ones. For one thread.
 */
final class ProblemGenerator {
  private static final Method[] METHODS = Method.values();
  private static final int MAP_SIDE = 1000;
  private static final int LARGEST_DEMAND = 199;
  private static final double SHARE_SHORT = 0.05;

  private final Random random;
  private long count;

  /** Starts the sequence that belongs to a seed. */
  ProblemGenerator(long seed) {
    random = new Random(seed);
  }

  /** Returns the next problem. Most are tiny, and one in five hundred has a million cells. */
  ProblemEvent next() {
    double size = random.nextDouble();
    Problem problem;
    if (size < 0.70) {
      problem = network(between(3, 30), between(5, 30));
    } else if (size < 0.95) {
      problem = network(between(30, 100), between(50, 200));
    } else if (size < 0.998) {
      problem = network(between(100, 200), between(510, 900));
    } else {
      problem = network(1000, 1050);
    }
    return new ProblemEvent(
        "load-" + ++count, problem, METHODS[random.nextInt(METHODS.length)], null);
  }

  private Problem network(int depots, int stores) {
    Problem.Builder problem = Problem.builder();
    double totalDemand = 0;
    for (int store = 1; store <= stores; store++) {
      int demand = between(1, LARGEST_DEMAND);
      problem.destination("Store " + store, demand);
      totalDemand += demand;
    }
    double cover = random.nextDouble() < SHARE_SHORT ? 0.9 : 1.1;
    double[] shares = random.doubles(depots, 0.5, 1.5).toArray();
    double supplyPerShare = cover * totalDemand / Arrays.stream(shares).sum();
    for (int depot = 0; depot < depots; depot++) {
      problem.origin("Depot " + (depot + 1), Math.ceil(shares[depot] * supplyPerShare));
    }
    return problem.costs(distances(depots, stores)).build();
  }

  private double[][] distances(int depots, int stores) {
    double[] east = random.doubles(stores, 0, MAP_SIDE).toArray();
    double[] north = random.doubles(stores, 0, MAP_SIDE).toArray();
    double[][] costs = new double[depots][stores];
    for (double[] row : costs) {
      double depotEast = random.nextDouble(MAP_SIDE);
      double depotNorth = random.nextDouble(MAP_SIDE);
      Arrays.setAll(row, j -> Math.rint(Math.hypot(east[j] - depotEast, north[j] - depotNorth)));
    }
    return costs;
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }
}
