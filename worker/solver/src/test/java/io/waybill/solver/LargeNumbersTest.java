package io.waybill.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.internal.network.Cells;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import io.waybill.solver.model.Tariff;
import io.waybill.solver.testing.ExactProblem;
import io.waybill.solver.testing.Judge;
import io.waybill.solver.testing.Seeds;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Problems large enough that 32 bits are a risk, or that too many cells tie to be listed. */
class LargeNumbersTest {
  @ParameterizedTest
  @EnumSource(Method.class)
  void aLongChainOfDearLanesIsFollowedToItsEnd(Method method) {
    int side = 300;
    Problem.Builder problem = Problem.builder();
    double[][] costs = new double[side][side];
    for (int node = 0; node < side; node++) {
      problem.origin("O" + node, 1).destination("D" + node, 1);
      Arrays.fill(costs[node], Problem.NO_COST);
      costs[node][node] = 8_000_000;
      costs[node][Math.min(node + 1, side - 1)] = node < side - 1 ? 1 : 8_000_000;
    }

    Solution solution =
        Solver.solve(problem.costs(costs).build(), SolveOptions.DEFAULT.withMethod(method));

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.plan().total()).isEqualByComparingTo("2400000000");
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "NORTHWEST_CORNER", "VOGEL"})
  void nearTiesAreSettledExactly(Method method) {
    Seeds.forEach(
        12,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          int origins = random.nextInt(30, 40);
          int destinations = seed % 4 == 0 ? 31 : 45;
          double[] from = random.doubles(origins, 0, seed % 2 == 0 ? 4e4 : 4e6).toArray();
          double[] to = random.doubles(destinations, 0, 4e4).toArray();
          Problem.Builder builder = Problem.builder();
          double[][] costs = new double[origins][destinations];
          for (int origin = 0; origin < origins; origin++) {
            builder.origin("O" + origin, random.nextInt(1, 20));
            for (int destination = 0; destination < destinations; destination++) {
              double sum = from[origin] + to[destination];
              costs[origin][destination] = seed % 3 == 0 ? sum : Math.rint(100 * sum) / 100;
            }
          }
          IntStream.range(0, destinations)
              .forEach(index -> builder.destination("D" + index, random.nextInt(1, 10)));
          Problem problem = builder.costs(costs).build();

          Solution solution = Solver.solve(problem, SolveOptions.DEFAULT.withMethod(method));

          assertThat(solution.plan().total())
              .isEqualByComparingTo(new Judge(new ExactProblem(problem)).optimum.total());
        });
  }

  @Test
  void noFloorOfATariffIsAboveItsCost() {
    Seeds.forEach(
        20,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          double span = seed % 2 == 0 ? 90 : 0.5;
          Problem.Builder problem =
              Problem.builder()
                  .tariff(new Tariff(Leg.DIRECT, random.nextDouble(3), -7, 30))
                  .tariff(
                      new Tariff(
                          Leg.DIRECT, 0.043, 12, seed % 4 == 0 ? 9000 : Tariff.ANY_DISTANCE));
          int side = seed < 4 ? 750 : 70;
          for (int place = 0; place < 2 * side; place++) {
            Location location =
                new Location(random.nextDouble(-span, span), 2 * random.nextDouble(-span, span));
            problem =
                place < side
                    ? problem.origin(Origin.of("O" + place, 1).at(location))
                    : problem.destination(Destination.of("D" + place, 1).at(location));
          }
          Cells cells = new Network(problem.build(), Limits.DEFAULT).arcs.cells;

          assertThat(
                  IntStream.range(0, side * side)
                      .filter(
                          pair -> {
                            double floor = cells.floor(pair / side, pair % side);
                            double cost = cells.cost(pair / side, pair % side);
                            return Double.isFinite(cost)
                                ? !(floor <= cost)
                                : Double.isFinite(floor);
                          }))
              .isEmpty();
        });
  }
}
