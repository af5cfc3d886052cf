package io.waybill.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.testing.RandomProblems;
import io.waybill.solver.testing.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InvarianceTest {

  @Test
  void scalingAllCostsScalesTheTotal() {
    Seeds.forEach(
        30,
        seed -> {
          Problem problem = RandomProblems.plain(seed, 20, 30, 1000);
          Plan plan = Solver.solve(problem).plan();
          for (int exponent : new int[] {-200, -20, -2, 6, 11, 30}) {
            Plan scaled = Solver.solve(scaleCosts(problem, exponent)).plan();
            assertThat(scaled.total())
                .isEqualByComparingTo(plan.total().scaleByPowerOfTen(exponent));
          }
        });
  }

  @Test
  void permutingOriginsAndLanesChangesNeitherStatusNorTotalNorBottleneck() {
    Seeds.forEach(
        300,
        seed -> {
          Problem problem = RandomProblems.mixed(seed, 25);
          Solution solution = Solver.solve(problem);
          Solution permuted = Solver.solve(permute(problem, new Random(seed)));
          assertThat(permuted.status()).isEqualTo(solution.status());
          if (solution.plan() != null) {
            assertThat(permuted.plan().total()).isEqualTo(solution.plan().total());
          }
          if (solution.bottleneck() != null) {
            assertThat(permuted.bottleneck())
                .usingRecursiveComparison()
                .ignoringFields("origins")
                .isEqualTo(solution.bottleneck());
          }
        });
  }

  private static Problem scaleCosts(Problem problem, int exponent) {
    Problem.Builder scaled = withDestinationsOf(problem);
    problem.origins().forEach(origin -> scaled.origin(origin.name(), origin.supply()));
    return scaled
        .costs(
            Arrays.stream(problem.costs())
                .map(row -> Arrays.stream(row).map(cost -> cost * Math.pow(10, exponent)).toArray())
                .toArray(double[][]::new))
        .build();
  }

  private static Problem permute(Problem problem, Random random) {
    Problem.Builder permuted = withDestinationsOf(problem).objective(problem.objective());
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, problem.origins().size()).boxed().toList());
    Collections.shuffle(order, random);
    for (int index : order) {
      Origin origin = problem.origins().get(index);
      permuted.origin(
          Origin.of(origin.name(), origin.supply()).withSurplusCost(origin.surplusCost()));
    }
    if (problem.costs().length > 0) {
      permuted.costs(order.stream().map(index -> problem.costs()[index]).toArray(double[][]::new));
    }
    List<Lane> lanes = new ArrayList<>(problem.lanes());
    Collections.shuffle(lanes, random);
    for (Lane lane : lanes) {
      permuted.lane(
          Lane.of(lane.origin(), lane.destination(), lane.cost())
              .withMinimum(lane.minimum())
              .withCapacity(lane.capacity()));
    }
    return permuted.build();
  }

  private static Problem.Builder withDestinationsOf(Problem problem) {
    Problem.Builder builder = Problem.builder();
    for (Destination destination : problem.destinations()) {
      if (destination.shortageCost() == null) {
        builder.destination(destination.name(), destination.demand());
      } else {
        builder.destination(
            Destination.of(destination.name(), destination.demand())
                .withShortageCost(destination.shortageCost()));
      }
    }
    return builder;
  }
}
