package io.waybill.choices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EnumerationTest {
  static LongStream seeds() {
    // The best score of 1669 is zero, and is proven beside a cost of 1e32.
    return LongStream.concat(
        LongStream.of(1669), LongStream.range(0, 300 * Long.getLong("seeds.factor", 1)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withNoTimeThereIsAPlanUnlessLanesHaveMinimums(long seed) {
    Enumeration plans = TinyProblems.of(seed);

    Solution solution =
        Solver.solve(plans.problem, SolveOptions.DEFAULT.withTimeLimit(Duration.ofNanos(1)));

    if (plans.problem.hasChoices()
        && plans.problem.lanes().stream().allMatch(lane -> lane.minimum() == 0)) {
      assertThat(plans.worth(solution.loads())).isPresent();
      double optimum = plans.best().orElseThrow().score().doubleValue();
      // The manual allows a bound a billionth.
      assertThat(plans.sign * solution.bound())
          .isLessThanOrEqualTo(optimum + 1e-9 * Math.abs(optimum));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noLagrangianBoundPassesTheBestPlan(long seed) {
    Enumeration plans = TinyProblems.of(seed);

    plans
        .best()
        .ifPresent(
            best ->
                assertThat(Bounds.ofAllPlans(plans.problem, best.unmet()))
                    .isLessThanOrEqualTo(best.score().doubleValue()));
  }

  @Test
  void noPlanGetsRoundAShortageThatIsCalledUnavoidable() {
    Pattern claim =
        Pattern.compile("whatever is chosen.* needs? (\\d+) but can get (?:only (\\d+)|nothing)");
    int claims = 0;
    for (long seed : seeds().limit(150).toArray()) {
      Enumeration plans = TinyProblems.of(seed);
      Matcher said = claim.matcher(String.valueOf(Solver.solve(plans.problem).message()));
      if (said.find()) {
        claims++;
        long reachable = said.group(2) == null ? 0 : Long.parseLong(said.group(2));
        assertThat((long) plans.best().orElseThrow().unmet())
            .as("seed %s", seed)
            .isGreaterThanOrEqualTo(Long.parseLong(said.group(1)) - reachable);
      }
    }
    assertThat(claims).isGreaterThan(20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @ExtendWith(EngineAlone.class)
  void theEngineAloneFindsTheBestOfAllPlans(long seed) {
    findsTheBestOfAllPlans(seed);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsTheBestOfAllPlans(long seed) {
    Enumeration plans = TinyProblems.of(seed);
    Optional<Enumeration.Worth> best = plans.best();

    Solution solution = Solver.solve(plans.problem);

    Status status =
        best.map(it -> it.unmet() > 0 ? Status.SHORT : Status.OPTIMAL).orElse(Status.INFEASIBLE);
    assertThat(solution.status()).as(solution.message()).isEqualTo(status);
    if (best.isPresent()) {
      Enumeration.Worth own = plans.worth(solution.loads()).orElseThrow();
      double optimum = best.get().score().doubleValue();
      Offset<Double> rounding = within(1e-9 * Math.abs(optimum));
      assertThat(own.unmet()).isEqualTo(best.get().unmet());
      assertThat(own.score().doubleValue()).isCloseTo(optimum, rounding);
      assertThat(solution.plan().total())
          .isEqualByComparingTo(own.total().multiply(BigDecimal.valueOf(plans.sign)));
      if (plans.problem.hasChoices()) {
        assertThat(plans.sign * solution.bound()).isCloseTo(optimum, rounding);
      }
    }
  }
}
