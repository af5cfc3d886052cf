package io.waybill.solver.testing;

import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** Seeded problems that mix every feature of the model. */
public final class RandomProblems {
  private final SplittableRandom random;

  private RandomProblems(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Any mix of awkward numbers, missing lanes, bounds, penalties and profits. */
  public static Problem mixed(long seed, int mostNodes) {
    return new RandomProblems(seed).mixed(1, mostNodes);
  }

  /** The same, with too many nodes on either side for pricing to look at every cell. */
  public static Problem mixedAndLarge(long seed) {
    return new RandomProblems(seed).mixed(257, 300);
  }

  /** A full matrix of whole costs below a limit, whole quantities, balanced or not. */
  public static Problem plain(long seed, int origins, int destinations, int costLimit) {
    RandomProblems maker = new RandomProblems(seed);
    SplittableRandom random = maker.random;
    Problem.Builder problem = Problem.builder();
    int most = random.nextBoolean() ? 3 : 100;
    int[] supplies = new int[origins];
    for (int to = 0; to < destinations; to++) {
      int demand = random.nextInt(1, most);
      problem.destination("D" + to, demand);
      supplies[random.nextInt(origins)] += demand / 2;
      supplies[random.nextInt(origins)] += demand - demand / 2;
    }
    int imbalance = random.nextInt(-1, 2);
    for (int from = 0; from < origins; from++) {
      problem.origin("O" + from, Math.max(0, supplies[from] + imbalance * random.nextInt(most)));
    }
    return problem
        .costs(maker.matrix(origins, destinations, 0, () -> random.nextInt(costLimit)))
        .build();
  }

  /** A square network of listed lanes alone, some with capacities. */
  public static Problem sparse(long seed, int side, int lanesPerOrigin) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder problem = Problem.builder();
    for (int node = 0; node < side; node++) {
      problem.origin("O" + node, random.nextInt(1, 200));
      problem.destination("D" + node, random.nextInt(1, 200));
      for (int to : random.ints(0, side).distinct().limit(lanesPerOrigin).toArray()) {
        double capacity = random.nextInt(5) == 0 ? random.nextInt(60) : Lane.UNLIMITED;
        problem.lane(
            Lane.of("O" + node, "D" + to, random.nextInt(1, 10_000)).withCapacity(capacity));
      }
    }
    return problem.build();
  }

  private Problem mixed(int fewestNodes, int mostNodes) {
    int origins = random.nextInt(fewestNodes, mostNodes + 1);
    int destinations = random.nextInt(fewestNodes, mostNodes + 1);
    DoubleSupplier cost = costs();
    DoubleSupplier quantity = quantities();
    Problem.Builder problem = Problem.builder();
    problem.objective(chance(0.25) ? Objective.MAXIMIZE : Objective.MINIMIZE);

    double penalties = pick(0, 0, 0.3, 1);
    double unlimited = pick(0, 0, 0, 0, 0.2);
    for (int from = 0; from < origins; from++) {
      double supply = chance(unlimited) ? 1e30 : quantity.getAsDouble();
      problem.origin(
          Origin.of("O" + from, supply)
              .withSurplusCost(chance(penalties) ? cost.getAsDouble() : 0));
    }
    for (int to = 0; to < destinations; to++) {
      if (chance(penalties)) {
        problem.destination(
            Destination.of("D" + to, quantity.getAsDouble()).withShortageCost(cost.getAsDouble()));
      } else {
        problem.destination("D" + to, quantity.getAsDouble());
      }
    }
    boolean hasMatrix = chance(0.7);
    if (hasMatrix) {
      problem.costs(matrix(origins, destinations, pick(0, 0, 0.2, 0.7), cost));
    }
    double listed = hasMatrix ? pick(0, 0, 0.2, 0.9) : pick(0.2, 0.5, 1);
    double minimums = pick(0, 0, 0.5 / mostNodes);
    double capacities = pick(0, 0.4, 1);
    for (int cell = origins * destinations - 1; cell >= 0; cell--) {
      if (chance(listed) || (!hasMatrix && cell == 0)) {
        double minimum = chance(minimums) ? quantity.getAsDouble() / 4 : 0;
        double capacity =
            chance(capacities) ? minimum + quantity.getAsDouble() / 2 : Lane.UNLIMITED;
        problem.lane(
            Lane.of("O" + cell % origins, "D" + cell / origins, cost.getAsDouble())
                .withMinimum(minimum)
                .withCapacity(capacity));
      }
    }
    return problem.build();
  }

  private DoubleSupplier costs() {
    return switch (random.nextInt(10)) {
      case 0 -> () -> random.nextInt(3);
      case 1 -> () -> random.nextInt(-20, 20);
      case 2 -> () -> random.nextInt(100_000) / 100.0;
      case 3 -> () -> Math.sqrt(random.nextInt(1000));
      case 4 -> () -> chance(0.4) ? 1e32 : random.nextInt(12) * 1.25;
      case 5 -> () -> 1 + random.nextInt(4) * 1e-14;
      case 6 -> () -> random.nextInt(-3, 9) * Math.pow(10, random.nextInt(-40, 40));
      case 7 -> () -> (double) random.nextLong(900_000_000_000_000L);
      case 8 ->
          () -> pick(1e300, -1e300, 1e-300, Double.MIN_VALUE, 1, 0, 1.7e308) / random.nextInt(1, 4);
      default -> () -> random.nextInt(1, 100);
    };
  }

  private DoubleSupplier quantities() {
    return switch (random.nextInt(6)) {
      case 0 -> () -> 2 * random.nextInt(1, 3);
      case 1 -> () -> 2 * random.nextInt(4);
      case 2 -> () -> random.nextInt(1, 40) / 10.0;
      case 3 -> () -> random.nextInt(1, 7) / 3.0;
      case 4 -> () -> 4.0 * (double) random.nextLong(1_000_000_000_000L);
      default -> () -> random.nextInt(1, 100);
    };
  }

  private double[][] matrix(int origins, int destinations, double missing, DoubleSupplier cost) {
    double[][] matrix = new double[origins][destinations];
    for (double[] row : matrix) {
      for (int to = 0; to < destinations; to++) {
        row[to] = chance(missing) ? Problem.NO_COST : cost.getAsDouble();
      }
    }
    return matrix;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
