package io.waybill.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.search.Solve;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import io.waybill.solver.testing.ExactProblem;
import io.waybill.solver.testing.Judge;
import io.waybill.solver.testing.RandomProblems;
import io.waybill.solver.testing.Seeds;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

class OptimumTest {

  @Test
  void everyMethodAgreesWithTheExactOracleOnAllFeaturesTogether() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    Seeds.forEach(
        900,
        seed -> {
          Problem problem = RandomProblems.mixed(seed, seed % 30 == 0 ? 20 : 7);
          Judge judge = new Judge(new ExactProblem(problem));
          for (Method method : Method.values()) {
            Solution solution = Solver.solve(problem, SolveOptions.DEFAULT.withMethod(method));
            judge.checkFinished(solution);
            seen.add(solution.status());
          }
          judge.checkFinished(
              Solver.solve(problem, SolveOptions.DEFAULT.withTextbookPricing(true)));
        });
    assertThat(seen).containsExactly(Status.OPTIMAL, Status.SHORT, Status.INFEASIBLE);
  }

  @Test
  void everyMethodReachesJGraphTsOptimumOnDegenerateAndUnbalancedProblems() {
    Seeds.forEach(
        40,
        seed -> {
          int origins = 1 + (int) (seed * 37 % 90);
          int destinations = 1 + (int) (seed * 53 % 110);
          Problem problem =
              RandomProblems.plain(seed, origins, destinations, seed % 2 == 0 ? 3 : 999);
          BigDecimal optimum = BigDecimal.valueOf(optimumOfJGraphT(problem));
          for (Method method : Method.values()) {
            assertThat(
                    Solver.solve(problem, SolveOptions.DEFAULT.withMethod(method)).plan().total())
                .isEqualByComparingTo(optimum);
          }
        });
  }

  @Test
  void largeSparseNetworksGetOneTotalFromEveryMethod() {
    for (int side : new int[] {600, 2100}) {
      Problem problem = RandomProblems.sparse(side, side, 5);
      Solution auto = Solver.solve(problem);
      assertThat(auto.status()).isEqualTo(Status.SHORT);
      for (Method method : Method.values()) {
        Solution solution = Solver.solve(problem, SolveOptions.DEFAULT.withMethod(method));
        assertThat(solution.plan().total()).isEqualTo(auto.plan().total());
        assertThat(solution.bottleneck().destinations())
            .isEqualTo(auto.bottleneck().destinations());
      }
    }
  }

  /** Every plan has passed its certificate, which looks at all cells. */
  @Test
  void pricingBySamplesEndsAtAProvenOptimumAndIsTheSameWithoutVectors() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    Seeds.forEach(
        16,
        seed -> {
          Problem problem =
              seed % 4 == 0
                  ? RandomProblems.plain(seed, 260 + (int) seed, 270, seed % 8 == 0 ? 3 : 9_999)
                  : RandomProblems.mixedAndLarge(seed);
          Solution solution = Solve.run(problem, SolveOptions.DEFAULT, Scans.fastest(), () -> 0);
          assertThat(Solve.run(problem, SolveOptions.DEFAULT, Scans.scalar(), () -> 0))
              .isEqualTo(solution);
          seen.add(solution.status());
        });
    assertThat(seen).contains(Status.OPTIMAL, Status.SHORT).doesNotContain(Status.FAILED);
  }

  @Test
  void samplesOfCostsBeyond32BitsLeadToTheSameOptimumAsTheTextbooksPricing() {
    Problem problem = RandomProblems.plain(7, 270, 260, Integer.MAX_VALUE);
    Solution textbook = Solver.solve(problem, SolveOptions.DEFAULT.withTextbookPricing(true));
    Solution solution = Solve.run(problem, SolveOptions.DEFAULT, Scans.fastest(), () -> 0);
    assertThat(solution.plan().total()).isEqualTo(textbook.plan().total());
    assertThat(Solve.run(problem, SolveOptions.DEFAULT, Scans.scalar(), () -> 0))
        .isEqualTo(solution);
  }

  @Test
  void aDepotWithALaneToEveryDestinationIsPricedInFull() {
    Seeds.forEach(
        4,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          Problem.Builder builder = Problem.builder().origin("Depot", 150);
          for (int node = 0; node < 45; node++) {
            builder.origin("O" + node, 5).destination("D" + node, random.nextInt(1, 12));
            builder.lane("O" + node, "D" + node, random.nextInt(50));
            builder.lane(
                Lane.of("Depot", "D" + node, random.nextInt(50))
                    .withCapacity(random.nextInt(3, 12)));
          }
          Problem problem = builder.build();
          Judge judge = new Judge(new ExactProblem(problem));
          for (Method method : Method.values()) {
            judge.checkFinished(Solver.solve(problem, SolveOptions.DEFAULT.withMethod(method)));
          }
        });
  }

  @Test
  void vectorAndScalarPricingGiveTheSamePlanByTheSamePivots() {
    assertThat(Solver.usesVectorPricing()).as("the vector loops are loaded").isTrue();
    Seeds.forEach(
        60,
        seed -> {
          Problem problem =
              seed % 3 == 0
                  ? RandomProblems.plain(seed, 70 + (int) seed % 50, 90, 50)
                  : RandomProblems.mixed(seed, 80);
          Method start =
              List.copyOf(EnumSet.range(Method.AUTO, Method.VOGEL)).get((int) (seed % 6));
          SolveOptions options = SolveOptions.DEFAULT.withMethod(start);
          assertThat(Solve.run(problem, options, Scans.fastest(), () -> 0))
              .isEqualTo(Solve.run(problem, options, Scans.scalar(), () -> 0));
        });
  }

  /** A dummy node takes the difference between supply and demand, at no cost. */
  private static double optimumOfJGraphT(Problem problem) {
    int origins = problem.origins().size();
    int dummy = origins + problem.destinations().size();
    int[] supplies = new int[dummy + 1];
    var graph =
        new DefaultDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    IntStream.rangeClosed(0, dummy).forEach(graph::addVertex);
    for (int node = 0; node < dummy; node++) {
      supplies[node] =
          (int)
              (node < origins
                  ? problem.origins().get(node).supply()
                  : -problem.destinations().get(node - origins).demand());
      supplies[dummy] -= supplies[node];
    }
    for (int node = 0; node < dummy; node++) {
      if (node < origins) {
        for (int to = origins; to < dummy; to++) {
          graph.setEdgeWeight(graph.addEdge(node, to), problem.costs()[node][to - origins]);
        }
      }
      if (node < origins && supplies[dummy] < 0) {
        graph.setEdgeWeight(graph.addEdge(node, dummy), 0);
      } else if (node >= origins && supplies[dummy] > 0) {
        graph.setEdgeWeight(graph.addEdge(dummy, node), 0);
      }
    }
    return new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>()
        .getMinimumCostFlow(
            new MinimumCostFlowProblemImpl<>(graph, node -> supplies[node], edge -> 1_000_000))
        .getCost();
  }
}
