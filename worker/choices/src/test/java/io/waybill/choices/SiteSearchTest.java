package io.waybill.choices;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteSearchTest {

  static LongStream seeds() {
    return LongStream.range(0, 150 * Long.getLong("seeds.factor", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheEngine(long seed) {
    Problem problem = SmallNetworks.of(seed);
    Solution best = EngineAlone.solve(problem.toBuilder().tolerance(0).build());
    double sign = problem.objective() == Objective.MAXIMIZE ? -1 : 1;
    double optimum = sign * best.plan().total().doubleValue();
    double rounding = 1e-9 * Math.abs(optimum);

    Solution own = Solver.solve(problem);

    double total = sign * own.plan().total().doubleValue();
    assertThat(own.status()).as(own.message()).isEqualTo(best.status());
    assertThat(unmet(problem, own)).isEqualTo(unmet(problem, best));
    assertThat(total)
        .isBetween(optimum - rounding, optimum + problem.tolerance() * Math.abs(total) + rounding);
    assertThat(sign * own.bound()).isLessThanOrEqualTo(optimum + rounding);
    assertThat(Bounds.of(problem, unmet(problem, best), best.plan().open()))
        .isLessThanOrEqualTo(optimum);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void provesHundredsOfStoresWithoutTheEngineAndAlikeOnAnyThreads(boolean singleSource) {
    Problem problem = Networks.sites(25, 400, singleSource).tolerance(0.001).build();

    Solution shared = solveWithoutEngine(problem, SolveOptions.DEFAULT);
    Solution alone = solveWithoutEngine(problem, SolveOptions.DEFAULT.withRacers(refused -> {}));

    assertThat(shared.status()).isEqualTo(Status.OPTIMAL);
    assertThat(alone.loads()).isEqualTo(shared.loads());
    assertThat(alone.bound()).isEqualTo(shared.bound());
  }

  @Test
  void provesTheShortageOfTooFewSitesAndOfAStoreOutOfReachWithoutTheEngine() {
    Problem few = Networks.sites(12, 200, false).maxOpen(4).build();
    Problem remote = Networks.sites(12, 200, false).build();
    double[][] costs = remote.costs();
    Arrays.stream(costs).forEach(row -> row[7] = Problem.NO_COST);

    for (Problem problem : List.of(few, remote.toBuilder().costs(costs).build())) {
      assertThat(solveWithoutEngine(problem, SolveOptions.DEFAULT).status())
          .isEqualTo(Status.SHORT);
    }
  }

  /** Rounded to 15 digits, the thirds come to a little more than the site has. */
  @Test
  void opensNoSiteForWhatRoundingLeavesUnmet() {
    Problem.Builder problem =
        Problem.builder()
            .origin(Origin.of("Köln", 200).withFixedCost(10))
            .origin(Origin.of("Gent", 300).withFixedCost(1000))
            .costs(new double[][] {{1, 1, 1}, {1, 1, 1}});
    List.of("X", "Y", "Z").forEach(name -> problem.destination(name, 200 / 3.0));

    assertThat(Solver.solve(problem.build()).plan().open()).containsExactly("Köln");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 10, 30, 100, 300, 1000})
  void wheneverItIsStoppedItHasAPlanAndATrueBound(int looks) {
    Problem problem = Networks.sites(12, 100, true).tolerance(0).build();
    double optimum = Solver.solve(problem).plan().total().doubleValue();
    AtomicInteger left = new AtomicInteger(looks);

    Solution stopped =
        Solver.solve(
            problem, SolveOptions.DEFAULT.withStopRequest(() -> left.decrementAndGet() < 0));

    assertThat(stopped.plan().shortages()).isEmpty();
    assertThat(stopped.bound()).isPositive().isLessThanOrEqualTo(optimum);
  }

  private static Solution solveWithoutEngine(Problem problem, SolveOptions options) {
    ProcessHandle.current().children().forEach(EngineFailuresTest::kill);
    Solution solution = Solver.solve(problem, options);
    assertThat(ProcessHandle.current().children()).isEmpty();
    return solution;
  }

  private static long unmet(Problem problem, Solution solution) {
    List<String> firm =
        problem.destinations().stream()
            .filter(it -> it.shortageCost() == null)
            .map(Destination::name)
            .toList();
    return (long)
        solution.plan().shortages().stream()
            .filter(it -> firm.contains(it.destination()))
            .mapToDouble(Plan.Shortage::quantity)
            .sum();
  }
}
