package io.waybill.solver;

import static io.waybill.solver.model.Problem.NO_COST;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Small problems whose answers can be checked by hand. */
class AnswersTest {

  @Test
  void aShortPlanNamesItsBottleneck() {
    Solution solution =
        Solver.solve(
            Problem.builder()
                .origin("Köln", 10)
                .origin("Graz", 50)
                .destination("Lyon", 8)
                .destination("Wien", 20)
                .destination("Nîmes", 7)
                .costs(new double[][] {{3, 1, 4}, {NO_COST, 2, NO_COST}})
                .build());

    assertThat(solution.status()).isEqualTo(Status.SHORT);
    assertThat(solution.message())
        .isEqualTo("Lyon and Nîmes need 15 but can get only 10, from Köln");
    assertThat(solution.bottleneck())
        .isEqualTo(new Bottleneck(List.of("Lyon", "Nîmes"), List.of("Köln"), List.of(), 15, 10));
    assertThat(solution.plan().shortages()).containsExactly(new Plan.Shortage("Nîmes", null, 5));
    assertThat(solution.prices().destinations()).containsExactly(4, 2, 5);
  }

  @Test
  void aLongBottleneckIsCutShortInTheMessage() {
    Problem.Builder problem = Problem.builder().origin("Köln", 1).lane("Köln", "D0", 1);
    for (int to = 0; to < 40; to++) {
      problem.destination("D" + to, 200.01);
    }

    assertThat(Solver.solve(problem.build()).message())
        .isEqualTo("all 40 destinations need 8,000.4 but can get only 1, from Köln");
    problem.origin("Graz", 2).destination("Wien", 1).lane("Graz", "Wien", 1);
    assertThat(Solver.solve(problem.build()).message())
        .startsWith("D0, D1, D2 and 37 other destinations need 8,000.4 but");
  }

  @Test
  void aBottleneckNamesTheLanesThatHoldItBackAndNoOtherFullOnes() {
    Problem.Builder problem =
        Problem.builder()
            .origin("Köln", 100)
            .depot(Depot.of("Metz"))
            .destination("Lyon", 20)
            .destination("Bonn", 9)
            .lane(Lane.of("Köln", "Metz", 1).withCapacity(6).by("Rail"))
            .lane(Lane.of("Metz", "Lyon", 1).withCapacity(50))
            .lane(Lane.of("Köln", "Lyon", 1).withCapacity(3))
            .lane(Lane.of("Köln", "Bonn", 1).withCapacity(4).by("Rail"))
            .lane("Köln", "Bonn", 2);

    assertThat(Solver.solve(problem.build()).message())
        .startsWith("Lyon needs 20 but can get only 9, from Köln; ")
        .contains("Köln → Metz by Rail (capacity 6)", "Köln → Lyon (capacity 3)")
        .endsWith("can carry no more")
        .doesNotContain("Bonn", "capacity 50");
  }

  @Test
  void infeasibleMinimumsNameTheirNode() {
    Problem.Builder problem =
        Problem.builder().origin("Köln", 1e30).origin("Graz", 5).destination("Lyon", 4);
    problem
        .lane(Lane.of("Köln", "Lyon", 1).withMinimum(1e20))
        .lane(Lane.of("Graz", "Lyon", 1).withMinimum(0.5).withCapacity(2));

    Solution solution = Solver.solve(problem.build());

    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solution.message()).contains("destination \"Lyon\"", "demand is only 4");
  }

  @Test
  void aTenthAndTwoTenthsBalanceThreeTenths() {
    Solution solution =
        solve(new double[] {0.1, 0.2}, new double[] {0.1 + 0.2}, new double[][] {{0.1}, {0.7}});

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.warnings()).isEmpty();
    assertThat(solution.plan().total()).hasToString("0.15");
  }

  @Test
  void thirdsThatFallShortByRoundingAreOptimalWithAWarning() {
    double third = 1.0 / 3;
    Solution solution =
        solve(new double[] {third, third, third}, new double[] {1}, new double[][] {{1}, {1}, {1}});

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.plan().shortages()).containsExactly(new Plan.Shortage("D0", null, 1e-15));
    assertThat(solution.warnings()).singleElement().asString().contains("0.000000000000001");
  }

  @Test
  void aHugeStandInDoesNotHideSmallCosts() {
    double[][] costs = {{1e32, 1e32, 1e32}, {1.25, 1.5, 9}, {1.5, 1.25, 9}};
    Solution solution = solve(new double[] {1, 1, 1}, new double[] {1, 1, 1}, costs);

    assertThat(solution.plan().total()).hasToString("100000000000000000000000000000002.5");
  }

  @Test
  void aTotalBeyondSixtyFourBitsIsExact() {
    Solution solution =
        solve(
            new double[] {999_999_999_999.0},
            new double[] {999_999_999_999.0},
            new double[][] {{999_999_999_999.0}});

    assertThat(solution.plan().total()).hasToString("999999999998000000000001");
  }

  @Test
  void anUnlimitedSupplyCostsNoPrecision() {
    Solution solution = solve(new double[] {1e30}, new double[] {0.000123}, new double[][] {{2}});

    assertThat(solution.plan().total()).hasToString("0.000246");
    assertThat(solution.plan().surpluses()).containsExactly(new Plan.Surplus("O0", 1e30));
  }

  @Test
  void profitsAreMaximizedLessSurplusCosts() {
    Solution solution =
        Solver.solve(
            Problem.builder()
                .objective(Objective.MAXIMIZE)
                .origin(Origin.of("Mill", 10).withSurplusCost(1))
                .destination(Destination.of("Good", 4).withShortageCost(0))
                .destination(Destination.of("Bad", 9).withShortageCost(0))
                .destination(Destination.of("None", 9).withShortageCost(0))
                .costs(new double[][] {{5, -2, Double.NEGATIVE_INFINITY}})
                .build());

    assertThat(solution.plan().shipments())
        .containsExactly(new Plan.Shipment("Mill", "Good", null, null, 4, 5));
    assertThat(solution.plan().total()).hasToString("14");
  }

  @Test
  void aStartThatIsAlreadyOptimalTakesNoPivot() {
    Problem problem =
        problem(new double[] {5, 7}, new double[] {6, 6}, new double[][] {{9, 20}, {3, 1}});
    Solution solution =
        Solver.solve(problem, SolveOptions.DEFAULT.withMethod(Method.NORTHWEST_CORNER));

    assertThat(solution.effort().initialCost()).isEqualTo(54);
    assertThat(solution.effort().iterations()).isZero();
    assertThat(solution.prices().origins()).containsExactly(0, -6);
  }

  @Test
  void autoLetsTheScarceSideChooseAndOtherwiseTheLargerSide() {
    double[][] wide = {{1, 2, 3}, {3, 1, 2}};
    double[][] square = {{1, 2}, {3, 1}};

    assertThat(solve(new double[] {3, 3}, new double[] {2, 2, 2}, wide).effort().start())
        .isEqualTo(Method.COLUMN_MINIMUM);
    assertThat(solve(new double[] {2, 2}, new double[] {2, 2, 2}, wide).effort().start())
        .isEqualTo(Method.ROW_MINIMUM);
    assertThat(solve(new double[] {2, 2}, new double[] {2, 2}, square).effort().start())
        .isEqualTo(Method.ROW_MINIMUM);
    assertThat(solve(new double[] {3, 3}, new double[] {2, 2}, square).effort().start())
        .isEqualTo(Method.COLUMN_MINIMUM);
  }

  @Test
  void minimumsThatOnlyRoundingMakesInfeasibleComeWithTheWarning() {
    Problem.Builder problem = Problem.builder().origin("Köln", 1);
    for (int to = 0; to < 6; to++) {
      problem
          .destination("D" + to, 1.0 / 6)
          .lane(Lane.of("Köln", "D" + to, 1).withMinimum(1.0 / 6).withCapacity(1));
    }

    Solution solution = Solver.solve(problem.build());

    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solution.warnings()).singleElement().asString().contains("was rounded");
  }

  @Test
  void figuresBeyondTheRangeOfADoubleAreStillStated() {
    Solution solution =
        solve(new double[] {10}, new double[] {1e308, 1e308}, new double[][] {{1e308, 1e308}});

    assertThat(solution.message()).startsWith("D0 and D1 need 2E+308 but can get only 10");
    assertThat(solution.plan().total()).isEqualByComparingTo("1e309");
    assertThat(solution.warnings()).singleElement().asString().contains("range of a double");
  }

  private static Solution solve(double[] supplies, double[] demands, double[][] costs) {
    return Solver.solve(problem(supplies, demands, costs));
  }

  private static Problem problem(double[] supplies, double[] demands, double[][] costs) {
    Problem.Builder problem = Problem.builder().costs(costs);
    for (int from = 0; from < supplies.length; from++) {
      problem.origin("O" + from, supplies[from]);
    }
    for (int to = 0; to < demands.length; to++) {
      problem.destination("D" + to, demands[to]);
    }
    return problem.build();
  }
}
