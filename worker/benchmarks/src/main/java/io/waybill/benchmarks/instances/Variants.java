package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Small changes to a problem of origins, destinations and a matrix. */
public final class Variants {
  private Variants() {}

  /** Rounds every cost to cents. */
  public static Problem rounded(Problem problem) {
    double[][] costs =
        Arrays.stream(problem.costs())
            .map(row -> Arrays.stream(row).map(Freight::cents).toArray())
            .toArray(double[][]::new);
    return problem.toBuilder().costs(costs).build();
  }

  /** Raises three demands by half. */
  public static Problem withThreeDemandsChanged(Problem problem) {
    List<Destination> places = new ArrayList<>(problem.destinations());
    for (int quarter = 1; quarter < 4; quarter++) {
      Destination old = places.get(quarter * places.size() / 4);
      places.set(
          quarter * places.size() / 4, Destination.of(old.name(), Math.ceil(1.5 * old.demand())));
    }
    return problem.toBuilder().destinations(places).build();
  }

  /** Gives every destination one shortage cost. */
  public static Problem withShortageCost(Problem problem, double cost) {
    return problem.toBuilder()
        .destinations(
            problem.destinations().stream().map(old -> old.withShortageCost(cost)).toList())
        .build();
  }

  /** Makes a line of depots from one plant, each with a store, and perhaps with its own stock. */
  public static Problem chain(int depots, boolean isStocked) {
    Random random = new Random(1);
    Problem.Builder problem = Problem.builder().origin("O", 20.0 * depots);
    for (int at = 0; at < depots; at++) {
      String depot = "W" + at;
      problem.depot(Depot.of(depot)).destination("D" + at, 1 + random.nextInt(20));
      problem
          .lane(at == 0 ? "O" : "W" + (at - 1), depot, 1 + random.nextInt(9))
          .lane(depot, "D" + at, 1);
      if (isStocked) {
        problem.origin("P" + at, random.nextInt(20)).lane("P" + at, depot, random.nextInt(30));
      }
    }
    return problem.build();
  }

  /** Makes one pair with many price tiers, of which a previous plan uses the dearer half. */
  public static Problem tiers(int count) {
    Problem.Builder problem = Problem.builder().origin("O", count).destination("D", count / 2.0);
    List<Load> previous = new ArrayList<>();
    for (int tier = count; tier > 0; tier--) {
      problem.lane(Lane.of("O", "D", tier).withCapacity(1).by("T" + tier));
      previous.add(new Load("O", "D", "T" + tier, 1));
    }
    return problem.previous(previous.subList(0, count / 2)).build();
  }
}
