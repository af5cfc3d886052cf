package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
    int count = problem.destinations().size();
    Problem.Builder changed = withoutDestinations(problem);
    for (int index = 0; index < count; index++) {
      Destination old = problem.destinations().get(index);
      int to = index;
      boolean grows = IntStream.of(1, 2, 3).anyMatch(quarter -> to == quarter * count / 4);
      changed.destination(old.name(), grows ? Math.ceil(1.5 * old.demand()) : old.demand());
    }
    return changed.build();
  }

  /** Gives every destination one shortage cost. */
  public static Problem withShortageCost(Problem problem, double cost) {
    Problem.Builder changed = withoutDestinations(problem);
    problem.destinations().forEach(old -> changed.destination(old.name(), old.demand(), cost));
    return changed.build();
  }

  /** Makes one pair with many price tiers, of which a previous plan uses the dearer half. */
  public static Problem tiers(int count) {
    Problem.Builder problem = Problem.builder().origin("O", count).destination("D", count / 2.0);
    List<Load> previous = new ArrayList<>();
    for (int tier = count; tier > 0; tier--) {
      problem.lane("O", "D", tier, 0, 1, "T" + tier);
      previous.add(new Load("O", "D", "T" + tier, 1));
    }
    return problem.previous(previous.subList(0, count / 2)).build();
  }

  private static Problem.Builder withoutDestinations(Problem problem) {
    Problem.Builder builder = Problem.builder().costs(problem.costs());
    problem.origins().forEach(origin -> builder.origin(origin.name(), origin.supply()));
    return builder;
  }
}
