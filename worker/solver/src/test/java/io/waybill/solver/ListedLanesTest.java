package io.waybill.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Dense lists go into a matrix, and must be the same problem there. */
class ListedLanesTest {
  @Test
  void aListHasThePlanOfItsMatrix() {
    for (long seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Problem.Builder places = Problem.builder();
      double[][] costs = new double[1 + random.nextInt(6)][1 + random.nextInt(9)];
      for (int to = 0; to < costs[0].length; to++) {
        places.destination("D" + to, random.nextInt(9));
      }
      List<Lane> lanes = new ArrayList<>();
      for (int from = 0; from < costs.length; from++) {
        places.origin("O" + from, random.nextInt(20));
        for (int to = 0; to < costs[0].length; to++) {
          boolean exists = from + to == 0 || random.nextInt(4) > 0;
          costs[from][to] = exists ? random.nextInt(900) / 100.0 : Problem.NO_COST;
          if (exists) {
            lanes.add(Lane.of("O" + from, "D" + to, costs[from][to]));
          }
        }
      }
      Collections.shuffle(lanes, random);
      Problem listed = places.build().toBuilder().lanes(lanes).build();

      Solution expected = Solver.solve(places.costs(costs).build());
      assertThat(Solver.solve(listed).plan()).as("seed %s", seed).isEqualTo(expected.plan());
    }
  }

  @Test
  void aRepeatedLaneIsNamedByItsPlacesInTheListAsGiven() {
    Problem.Builder problem =
        twoByTwo().lane("A", "Y", 2).lane(Lane.of("A", "X", 5).withCapacity(1));

    assertThat(Solver.solve(problem.build()).message()).contains("lanes[0] and lanes[4]");
  }

  @Test
  void aCarriersLaneStaysBesideThePlainOneOfItsPair() {
    Problem problem =
        twoByTwo().lane("A", "Y", 9).lane(Lane.of("A", "X", 0).by("Rail").withCapacity(1)).build();

    assertThat(Solver.solve(problem).loads())
        .containsExactly(
            new Load("A", "X", null, 2),
            new Load("A", "X", "Rail", 1),
            new Load("B", "Y", null, 3));
  }

  @Test
  void lanesAddedToABuilderReachNoProblemThatWasBuiltBefore() {
    Problem.Builder builder = twoByTwo();
    Problem first = builder.build();
    Problem second = first.toBuilder().lane("A", "Y", 7).build();
    Problem third = builder.lane(Lane.of("A", "Y", 8).withMinimum(1)).build();

    assertThat(first.lanes()).hasSize(3);
    assertThat(second.lanes().get(3)).isEqualTo(Lane.of("A", "Y", 7));
    assertThat(third.lanes().get(3)).isEqualTo(Lane.of("A", "Y", 8).withMinimum(1));
  }

  @Test
  void theStartSuppliesALongLineOfDepotsByItself() {
    Problem.Builder problem = Problem.builder().origin("O", 1e6);
    for (int depot = 0; depot < 500; depot++) {
      problem.depot(Depot.of("W" + depot)).destination("D" + depot, 1);
      problem.lane(depot == 0 ? "O" : "W" + (depot - 1), "W" + depot, 1);
      problem.lane("W" + depot, "D" + depot, 0);
    }

    Solution solution = Solver.solve(problem.build());

    assertThat(solution.plan().total()).isEqualByComparingTo("125250");
    assertThat(solution.effort().initialCost()).isEqualTo(125250.0);
  }

  private static Problem.Builder twoByTwo() {
    return Problem.builder()
        .origin("A", 3)
        .origin("B", 3)
        .destination("X", 3)
        .destination("Y", 3)
        .lane("A", "X", 1)
        .lane("B", "X", 4)
        .lane("B", "Y", 1);
  }
}
