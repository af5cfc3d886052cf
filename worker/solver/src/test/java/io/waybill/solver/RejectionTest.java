package io.waybill.solver;

import static io.waybill.solver.model.Problem.NO_COST;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import io.waybill.solver.model.Tariff;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RejectionTest {

  @Test
  void badNodesAreNamedWithTheirFieldAndValue() {
    assertRejected(Problem.builder().destination("Lyon", 1), "no origins");
    assertRejected(Problem.builder().origin("Köln", 1), "no destinations");
    assertRejected(nodes().origin("", 1), "origins[1]", "empty name");
    assertRejected(nodes().destination("Lyon", 1), "\"Lyon\" is repeated", "destinations[1]");
    assertRejected(nodes().origin("Graz", -2.5), "\"Graz\"", "supply is -2.5");
    assertRejected(nodes().origin("Graz", POSITIVE_INFINITY), "\"Graz\"", "supply is Infinity");
    assertRejected(
        nodes().origin(Origin.of("Graz", 1).withSurplusCost(NaN)),
        "\"Graz\"",
        "surplusCost is NaN");
    assertRejected(nodes().destination("Wien", NaN), "\"Wien\"", "demand is NaN");
    assertRejected(
        nodes().destination(Destination.of("Wien", 1).withShortageCost(NEGATIVE_INFINITY)),
        "\"Wien\"",
        "shortageCost");
  }

  @Test
  void aBadMatrixIsNamedWithItsPlace() {
    assertRejected(nodes(), "neither costs nor lanes");
    assertRejected(nodes().costs(new double[][] {{1}, {1}}), "1 origins, but has 2");
    assertRejected(nodes().costs(new double[][] {null}), "\"Köln\"", "but has 0");
    assertRejected(nodes().costs(new double[][] {{1, 2}}), "\"Köln\"", "but has 2");
    assertRejected(nodes().costs(new double[][] {{NEGATIVE_INFINITY}}), "\"Köln\" to \"Lyon\"");
    assertRejected(
        nodes().objective(Objective.MAXIMIZE).costs(new double[][] {{POSITIVE_INFINITY}}),
        "Infinity");
  }

  @Test
  void aBadCellIsFoundWhereverItLiesAndWhateverTheOtherCostsAre() {
    for (double other : new double[] {1, 1e14, Math.PI}) {
      for (int cell = 0; cell < 20 * 21; cell += 11) {
        Problem.Builder problem = Problem.builder();
        double[][] costs = new double[20][21];
        for (int node = 0; node < 21; node++) {
          problem.destination("D" + node, 1);
        }
        for (int node = 0; node < 20; node++) {
          problem.origin("O" + node, 1);
          Arrays.fill(costs[node], other);
        }
        costs[cell / 21][cell % 21] = NaN;
        assertRejected(
            problem.costs(costs), "\"O" + cell / 21 + "\" to \"D" + cell % 21 + "\": cost is NaN");
      }
    }
  }

  @Test
  void badLanesAreNamed() {
    assertRejected(nodes().lane("Graz", "Lyon", 1), "no origin named \"Graz\"");
    assertRejected(nodes().lane("Köln", "Wien", 1), "no destination named \"Wien\"");
    assertRejected(nodes().lane("Köln", "Lyon", 1).lane("Köln", "Lyon", 2), "repeated", "lanes[1]");
    assertRejected(nodes().lane("Köln", "Lyon", NO_COST), "\"Köln\" to \"Lyon\" has no cost");
    assertRejected(nodes().lane("Köln", "Lyon", NaN), "cost is NaN");
    assertRejected(
        nodes().lane(Lane.of("Köln", "Lyon", 1).withMinimum(3).withCapacity(2)),
        "minimum 3 is above capacity 2");
    assertRejected(
        nodes().lane(Lane.of("Köln", "Lyon", 1).withMinimum(-1).withCapacity(2)), "minimum is -1");
    assertRejected(nodes().lane(Lane.of("Köln", "Lyon", 1).withCapacity(NaN)), "capacity is NaN");
    assertRejected(
        nodes().lane(Lane.of("Köln", "Lyon", POSITIVE_INFINITY).withMinimum(1).withCapacity(2)),
        "no such lane");
  }

  @Test
  void aQuantityThatWouldBeRoundedByMoreThanAUnitIsRejected() {
    Problem.Builder problem = nodes().origin("Graz", 1e17).destination("Wien", 1e17);

    assertRejected(problem.lane("Graz", "Wien", 1), "\"Köln\": supply 5 is not a multiple of 1000");
  }

  @Test
  void badDepotsAndCarriersAreNamed() {
    assertRejected(
        hubs().depot(Depot.of("Lyon").withThroughput(1)), "\"Lyon\" has the name of another");
    assertRejected(
        hubs().depot(Depot.of("Gent").withThroughput(-1)), "\"Gent\"", "throughput is -1");
    assertRejected(
        hubs().depot(Depot.of("Gent").withThroughput(1).withHandlingCost(NaN)),
        "handlingCost is NaN");
    assertRejected(hubs().lane("Lyon", "Metz", 1), "no lane may leave a destination");
    assertRejected(hubs().lane("Metz", "Köln", 1), "no lane may end at an origin");
    assertRejected(hubs().lane("Metz", "Metz", 1), "from a depot to itself");
    assertRejected(
        hubs().lane(Lane.of("Köln", "Metz", 1).withCapacity(1).by("")), "the carrier is empty");
    assertRejected(
        hubs()
            .lane(Lane.of("Köln", "Metz", 1).withCapacity(1).by("rail"))
            .lane(Lane.of("Köln", "Metz", 2).withCapacity(1).by("rail")),
        "by \"rail\" is repeated");
  }

  @Test
  void aCycleOfDepotsMayBreakEvenButNotGain() {
    assertRejected(
        hubs().lane("Metz", "Bern", 0.1).lane("Bern", "Metz", -0.31), "Metz", "Bern", "gain money");
    assertRejected(
        hubs()
            .lane(Lane.of("Metz", "Bern", 0.1).withCapacity(3))
            .lane(Lane.of("Bern", "Metz", -1).withCapacity(3)),
        "refused, even where capacities limit the gain");
    Problem even = hubs().lane("Metz", "Bern", 0.1).lane("Bern", "Metz", -0.3).build();
    assertThat(Solver.solve(even).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void badTariffsAndLocationsAreNamed() {
    Tariff direct = new Tariff(Leg.DIRECT, 1, 0, Tariff.ANY_DISTANCE);
    assertRejected(nodes().tariff(direct), "\"Köln\" has no location");
    assertRejected(
        hubs().depot(Depot.of("Gent").withThroughput(1).at(new Location(91, 0))), "latitude is 91");
    assertRejected(
        hubs().depot(Depot.of("Gent").withThroughput(1).at(new Location(0, NaN))),
        "longitude is NaN");
    assertRejected(located().tariff(direct).objective(Objective.MAXIMIZE), "cannot MAXIMIZE");
    assertRejected(located().tariff(direct).costs(new double[][] {{1}}), "DIRECT tariff and costs");
    assertRejected(located().tariff(new Tariff(Leg.DIRECT, -1, 0, 5)), "tariffs[0]: perKm is -1");
    assertRejected(located().tariff(new Tariff(Leg.DIRECT, 1, 0, -5)), "maxKm is -5");
  }

  @Test
  void aBadPreviousPlanIsNamed() {
    Load gone = new Load("Graz", "Lyon", null, 1);
    assertRejected(hubs().previous(List.of(gone, gone)), "repeated", "previous[1]");
    assertRejected(hubs().previous(List.of(new Load("Köln", "Lyon", null, -1))), "quantity is -1");
    assertRejected(hubs().changeCost(-1), "changeCost is -1");
  }

  @Test
  void tariffPairsHaveALimitOfTheirOwn() {
    Problem.Builder problem = located().tariff(new Tariff(Leg.DIRECT, 1, 0, Tariff.ANY_DISTANCE));
    for (int town = 0; town < 20; town++) {
      problem.destination(Destination.of("D" + town, 0).at(new Location(town, 0)));
    }

    assertThat(solve(problem.build(), new Limits(99, 1, 9)).message())
        .contains("21 pairs", "limit of 20");
    assertThat(solve(problem.build(), new Limits(99, 2, 9)).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void limitsAreNamed() {
    Problem problem = nodes().origin("Graz", 1).costs(new double[][] {{1}, {2}}).build();

    assertThat(solve(problem, new Limits(2, 9, 9)).message()).contains("limit of 2 nodes");
    assertThat(solve(problem, new Limits(9, 1, 9)).message()).contains("limit of 1 lanes");
    assertThat(solve(problem, new Limits(9, 9, 3)).message()).contains("limit of 3 characters");
    assertThat(solve(problem, new Limits(3, 2, 4)).status()).isEqualTo(Status.OPTIMAL);
  }

  private static Problem.Builder nodes() {
    return Problem.builder().origin("Köln", 5).destination("Lyon", 5);
  }

  private static Problem.Builder hubs() {
    return nodes()
        .depot(Depot.of("Metz").withThroughput(5).withHandlingCost(0.2))
        .depot(Depot.of("Bern").withThroughput(5))
        .lane("Köln", "Lyon", 9);
  }

  private static Problem.Builder located() {
    return Problem.builder()
        .origin(Origin.of("Köln", 5).at(new Location(51, 7)))
        .destination(Destination.of("Lyon", 5).at(new Location(46, 5)));
  }

  private static Solution solve(Problem problem, Limits limits) {
    return Solver.solve(problem, SolveOptions.DEFAULT.withLimits(limits));
  }

  private static void assertRejected(Problem.Builder problem, String... mentions) {
    Solution solution = Solver.solve(problem.build());
    assertThat(solution.status()).isEqualTo(Status.REJECTED);
    assertThat(solution.message()).contains(mentions);
  }
}
