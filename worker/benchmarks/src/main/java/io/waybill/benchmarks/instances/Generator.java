package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one problem of a family. */
final class Generator {
  static final int SPARSE_DEGREE = 10;
  private static final int PIXELS = 28;
  private static final double SIDE = 10_000;

  private record Point(double x, double y) {
    double distanceTo(Point other) {
      return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }
  }

  private interface Costs {
    double of(int origin, int destination);
  }

  private final Family family;
  private final SplittableRandom random;
  private final List<String> origins;
  private final List<String> destinations;
  private final int[] demands;
  private final int[] supplies;
  private final Problem.Builder problem = Problem.builder();

  Generator(Family family, long seed) {
    this.family = family;
    random = new SplittableRandom(seed * 1_000_003 + family.toString().hashCode());
    origins = names("O", family.origins());
    destinations = names("D", family.destinations());
    int mostDemand = family.kind() == Kind.ASSIGNMENT ? 1 : 199;
    demands = random.ints(family.destinations(), 1, mostDemand + 1).toArray();
    int demand = Arrays.stream(demands).sum();
    supplies =
        switch (family.kind()) {
          case ASSIGNMENT -> demands;
          case CHAIN -> Arrays.stream(demands).map(own -> own + random.nextInt(20)).toArray();
          case SPARE_SUPPLY -> splitUnevenly(demand * 6 / 5);
          case SHORT_SUPPLY -> splitUnevenly(demand * 4 / 5);
          default -> splitUnevenly(demand);
        };
  }

  Problem generate() {
    for (int origin = 0; origin < supplies.length; origin++) {
      problem.origin(origins.get(origin), supplies[origin]);
    }
    for (int destination = 0; destination < demands.length; destination++) {
      problem.destination(destinations.get(destination), demands[destination]);
    }
    switch (family.kind()) {
      case SPARSE -> listFewLanes(costs());
      case CHAIN -> listChain(costs());
      case TIGHT_CAPACITIES -> listAllLanesWithCapacities(costs());
      default -> fillMatrix(costs());
    }
    return problem.build();
  }

  /** Splits a total in proportion to random weights, the largest ten times the smallest. */
  private int[] splitUnevenly(int total) {
    return split(total, random.doubles(family.origins(), 0.1, 1).toArray());
  }

  /** Splits a total into whole shares, in proportion to weights that it uses up. */
  static int[] split(int total, double[] weights) {
    for (int origin = 1; origin < weights.length; origin++) {
      weights[origin] += weights[origin - 1];
    }
    int[] shares = new int[weights.length];
    int given = 0;
    for (int origin = 0; origin < shares.length; origin++) {
      shares[origin] =
          (int) Math.round(total * weights[origin] / weights[shares.length - 1]) - given;
      given += shares[origin];
    }
    return shares;
  }

  private Costs costs() {
    return switch (family.kind()) {
      case UNIFORM, ASSIGNMENT, SPARSE, CHAIN -> (origin, destination) -> random.nextInt(1, 10_000);
      case FEW_COSTS -> (origin, destination) -> random.nextInt(3);
      case GRID -> squaredDistancesOnGrid((int) Math.sqrt(family.origins()));
      case UNROUNDED -> distances(this::anywhere);
      case LINE -> distances(() -> new Point(random.nextDouble(SIDE), 0));
      case PICTURES -> betweenPixels();
      case RANKED -> {
        int[] rank = shuffled(demands.length);
        yield (origin, destination) -> 100 * rank[destination] + random.nextInt(100);
      }
      case SUMS -> {
        double[] own = random.doubles(supplies.length, 0, SIDE).toArray();
        double[] other = random.doubles(demands.length, 0, SIDE).toArray();
        yield (origin, destination) -> own[origin] + other[destination];
      }
      case CLUSTERED -> rounded(distances(nearOneOf(points(this::anywhere, 10))));
      case GEOGRAPHIC, SPARE_SUPPLY, SHORT_SUPPLY, TIGHT_CAPACITIES ->
          rounded(distances(this::anywhere));
    };
  }

  private Point anywhere() {
    return new Point(random.nextDouble(SIDE), random.nextDouble(SIDE));
  }

  private Supplier<Point> nearOneOf(Point[] centres) {
    return () -> {
      Point centre = centres[random.nextInt(centres.length)];
      return new Point(
          random.nextGaussian(centre.x, SIDE / 50), random.nextGaussian(centre.y, SIDE / 50));
    };
  }

  private static Point[] points(Supplier<Point> place, int count) {
    return Stream.generate(place).limit(count).toArray(Point[]::new);
  }

  private Costs distances(Supplier<Point> place) {
    Point[] from = points(place, family.origins());
    Point[] to = points(place, family.destinations());
    return (origin, destination) -> from[origin].distanceTo(to[destination]);
  }

  private static Costs rounded(Costs costs) {
    return (origin, destination) -> Math.rint(costs.of(origin, destination));
  }

  private static Costs squaredDistancesOnGrid(int side) {
    return (origin, destination) -> {
      int across = origin % side - destination % side;
      int down = origin / side - destination / side;
      return across * across + down * down;
    };
  }

  private Costs betweenPixels() {
    int[] from = shuffled(PIXELS * PIXELS);
    int[] to = shuffled(PIXELS * PIXELS);
    Costs squared = squaredDistancesOnGrid(PIXELS);
    return (origin, destination) ->
        Math.rint(1000 * Math.sqrt(squared.of(from[origin], to[destination]))) / 1000;
  }

  private void listChain(Costs costs) {
    for (int from = 0; from < supplies.length; from++) {
      for (int to = from; to < Math.min(from + 2, demands.length); to++) {
        problem.lane(origins.get(from), destinations.get(to), costs.of(from, to));
      }
    }
  }

  private void fillMatrix(Costs costs) {
    double[][] matrix = new double[supplies.length][demands.length];
    for (int origin = 0; origin < supplies.length; origin++) {
      for (int destination = 0; destination < demands.length; destination++) {
        matrix[origin][destination] = costs.of(origin, destination);
      }
    }
    problem.costs(matrix);
  }

  /** Each capacity holds the lane's share of a plan that spreads evenly, so all demand is met. */
  private void listAllLanesWithCapacities(Costs costs) {
    double total = Arrays.stream(supplies).sum();
    for (int from = 0; from < supplies.length; from++) {
      for (int to = 0; to < demands.length; to++) {
        double share = Math.ceil(supplies[from] * (demands[to] / total));
        double capacity = Math.max(share, 1 + random.nextInt(1 + demands[to] / 4));
        problem.lane(
            Lane.of(origins.get(from), destinations.get(to), costs.of(from, to))
                .withCapacity(capacity));
      }
    }
  }

  /** The lanes hold a hidden plan that meets all demand, and random ones beside it. */
  private void listFewLanes(Costs costs) {
    int[] order = shuffled(demands.length);
    int place = 0;
    int need = demands[order[0]];
    for (int from = 0; from < supplies.length; from++) {
      Set<Integer> reached = new LinkedHashSet<>();
      for (int stock = supplies[from]; stock > 0; ) {
        need = need > 0 ? need : demands[order[++place]];
        int quantity = Math.min(stock, need);
        reached.add(order[place]);
        stock -= quantity;
        need -= quantity;
      }
      while (reached.size() < SPARSE_DEGREE) {
        reached.add(random.nextInt(demands.length));
      }
      for (int to : reached) {
        problem.lane(origins.get(from), destinations.get(to), costs.of(from, to));
      }
    }
  }

  private int[] shuffled(int count) {
    int[] order = new int[count];
    for (int place = 0; place < order.length; place++) {
      int other = random.nextInt(place + 1);
      order[place] = order[other];
      order[other] = place;
    }
    return order;
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(index -> prefix + index).toList();
  }
}
