package io.waybill.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.search.Solve;
import io.waybill.solver.model.Bottleneck;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.LaneCosts;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Outage;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import io.waybill.solver.model.Tariff;
import io.waybill.solver.testing.ExactNetwork;
import io.waybill.solver.testing.NetworkJudge;
import io.waybill.solver.testing.NetworkOracle;
import io.waybill.solver.testing.RandomNetworks;
import io.waybill.solver.testing.Seeds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Depots, carriers, tariffs, previous plans and fair shares, all together. */
class NetworksTest {
  @Test
  void everyMethodAgreesWithAnUnrelatedSolverOnEveryObjective() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    Seeds.forEach(
        350,
        seed -> {
          Problem problem = RandomNetworks.any(seed, 4);
          ExactNetwork network = new ExactNetwork(problem);
          NetworkOracle.Best best = NetworkOracle.solve(network);
          boolean isShared =
              best != null && best.unmet().signum() > 0 && problem.sharing() == Sharing.FAIR;
          Map<String, List<BigDecimal>> shares =
              isShared ? NetworkOracle.shares(network) : Map.of();
          for (Method method : Method.values()) {
            Solution solution = Solver.solve(problem, SolveOptions.DEFAULT.withMethod(method));
            seen.add(solution.status());
            if (best == null) {
              assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
              continue;
            }
            NetworkOracle.Best achieved = NetworkJudge.check(network, solution);
            assertSame(achieved, best);
            shares.forEach(
                (name, share) ->
                    assertThat(achieved.delivered().get(name))
                        .isBetween(share.get(0), share.get(1)));
          }
        });
    assertThat(seen).containsExactly(Status.OPTIMAL, Status.SHORT, Status.INFEASIBLE);
  }

  @Test
  void autosOwnStartEndsWhereANamedOneDoesAndIsTheSameWithoutVectors() {
    AtomicInteger own = new AtomicInteger();
    Seeds.forEach(
        70,
        seed -> {
          Problem problem = RandomNetworks.any(seed, 130);
          Solution auto = Solve.run(problem, SolveOptions.DEFAULT, Scans.fastest(), () -> 0);
          Solution named = Solver.solve(problem, SolveOptions.DEFAULT.withMethod(Method.VOGEL));
          assertThat(auto.status()).isEqualTo(named.status());
          assertThat(Solve.run(problem, SolveOptions.DEFAULT, Scans.scalar(), () -> 0))
              .isEqualTo(auto);
          if (auto.status() != Status.INFEASIBLE) {
            ExactNetwork network = new ExactNetwork(problem);
            assertSame(NetworkJudge.check(network, auto), NetworkJudge.check(network, named));
            own.addAndGet(auto.effort().start() == Method.AUTO ? 1 : 0);
          }
        });
    assertThat(own).hasValueGreaterThan(40);
  }

  @Test
  void solvingAgainFromAPlanMovesNothing() {
    Seeds.forEach(
        40,
        seed -> {
          Problem problem = RandomNetworks.plain(seed, seed % 2 == 0 ? 110 : 6);
          Solution first = Solver.solve(problem, SolveOptions.DEFAULT);
          for (Method method :
              first.loads().isEmpty()
                  ? List.<Method>of()
                  : List.of(Method.AUTO, Method.NORTHWEST_CORNER)) {
            Problem again = problem.toBuilder().previous(first.loads()).build();
            assertThat(Solver.solve(again, SolveOptions.DEFAULT.withMethod(method)).moved())
                .isZero();
          }
        });
  }

  @Test
  void eachOutageIsWhatASolveWithoutThatPartGivesAndTheWorstComesFirst() {
    Seeds.forEach(
        30,
        seed -> {
          Problem problem = RandomNetworks.any(seed, seed % 2 == 0 ? 120 : 5);
          List<Integer> progress = new ArrayList<>();
          List<Outage> outages =
              Solver.outages(
                  problem, SolveOptions.DEFAULT, (done, all) -> progress.add(all - done));

          assertThat(progress).hasSameSizeAs(outages).endsWith(0);
          assertThat(outages)
              .filteredOn(it -> it.kind() != Outage.Kind.CARRIER)
              .hasSize(problem.origins().size() + problem.depots().size());
          assertThat(outages)
              .filteredOn(it -> it.total() != null)
              .isSortedAccordingTo(Comparator.comparing(Outage::unmet).reversed());
          for (Outage outage : outages.subList(0, Math.min(12, outages.size()))) {
            Solution alone = Solver.solve(problem.without(outage.kind(), outage.name()));
            Bottleneck cut = alone.bottleneck();
            assertThat(outage.status()).isEqualTo(alone.status());
            assertThat(outage.total())
                .isEqualTo(alone.plan() == null ? null : alone.plan().total());
            assertThat(outage.unmet())
                .isCloseTo(cut == null ? 0 : cut.demand() - cut.reachable(), within(1e-9));
          }
        });
  }

  @Test
  void aSiteWithStockThatPassesGoodsOnIsLostWhole() {
    String depot = Depot.nameAt("East");
    Problem.Builder builder =
        Problem.builder().origin("Plant", 100).origin("East", 10).destination("Store", 50);
    builder
        .depot(Depot.of(depot).withThroughput(60))
        .lane("East", depot, 0)
        .lane(Lane.of("Plant", depot, 3).withMinimum(5).withCapacity(70));
    Problem problem =
        builder.lane(depot, "Store", 2).lane("Plant", "Store", 21).lane("East", "Store", 2).build();

    for (String name : List.of("East", depot)) {
      assertThat(Solver.solve(problem.without(name)).plan().total()).isEqualTo("1050");
    }
    assertThat(Solver.outages(problem, SolveOptions.DEFAULT, (done, all) -> {}))
        .extracting(Outage::kind, Outage::name, outage -> outage.total().intValue())
        .containsExactly(
            tuple(Outage.Kind.ORIGIN, "Plant", 20), tuple(Outage.Kind.DEPOT, "East", 1050));
  }

  @Test
  void aPairWithHundredsOfCarriersFillsTheCheapestAndKeepsToItsPlan() {
    Problem.Builder tiers = Problem.builder().origin("O", 1000).destination("D", 100);
    for (int tier = 300; tier > 0; tier--) {
      tiers.lane(Lane.of("O", "D", tier).withCapacity(1).by("Tier " + tier));
    }
    Solution first = Solver.solve(tiers.build(), SolveOptions.DEFAULT);

    assertThat(first.plan().total()).isEqualTo("5050");
    assertThat(first.plan().shipments().get(0).carrier()).isEqualTo("Tier 100");
    assertThat(Solver.solve(tiers.previous(first.loads()).build(), SolveOptions.DEFAULT).changes())
        .isEmpty();
  }

  @Test
  void nothingGoesRoundARingOfDepotsThatCostsNothing() {
    Problem.Builder ring = Problem.builder().origin("O", 5).destination("D", 5);
    ring.depot(Depot.of("A").withThroughput(9)).depot(Depot.of("B").withThroughput(9));
    ring.lane("O", "A", 1)
        .lane("A", "D", 1)
        .lane(Lane.of("A", "B", 0).withCapacity(2))
        .lane(Lane.of("B", "A", 0).withCapacity(2));
    ring.previous(
        List.of(
            new Load("O", "A", null, 5),
            new Load("A", "D", null, 5),
            new Load("A", "B", null, 2),
            new Load("B", "A", null, 2)));

    assertThat(Solver.solve(ring.build(), SolveOptions.DEFAULT).loads())
        .containsExactly(new Load("O", "A", null, 5), new Load("A", "D", null, 5));
  }

  @Test
  void aFullDepotIsNamedInTheBottleneck() {
    Problem.Builder problem = Problem.builder().origin("Köln", 9).destination("Lyon", 7);
    problem
        .depot(Depot.of("Metz").withThroughput(4).withHandlingCost(1))
        .lane("Köln", "Metz", 2)
        .lane("Metz", "Lyon", 3);

    Solution solution = Solver.solve(problem.build(), SolveOptions.DEFAULT);

    assertThat(solution.message())
        .isEqualTo("Lyon needs 7 but can get only 4, from Köln; Metz can handle no more");
    assertThat(solution.bottleneck().depots()).containsExactly("Metz");
    assertThat(solution.breakdown()).isEqualTo(new Plan.Breakdown(20, 0, 4, 0, 0, 0, 0));
  }

  @Test
  void aTariffGoesByTheGreatCircleToAHundredthOfAKilometre() {
    Problem.Builder problem =
        Problem.builder().origin(Origin.of("Here", 1).at(new Location(0, 179.5)));
    problem.destination(Destination.of("Across the date line", 1).at(new Location(0, -179.5)));
    problem.destination(Destination.of("Antipode", 1).at(new Location(0, -0.5)));
    problem.destination(Destination.of("Out of reach", 1).at(new Location(0, 178.4999)));
    problem.tariff(new Tariff(Leg.DIRECT, 2, 5, 111.19));

    LaneCosts near = Solver.laneCosts(problem.build(), SolveOptions.DEFAULT);
    LaneCosts all =
        Solver.laneCosts(
            problem.tariff(new Tariff(Leg.DIRECT, 1, 0, 1e9)).build(), SolveOptions.DEFAULT);

    assertThat(near.of("Here", "Across the date line", null)).hasValue(227.38);
    assertThat(near.of("Here", "Out of reach", null)).isEmpty();
    assertThat(all.of("Here", "Antipode", null)).hasValue(20_015.09);
  }

  private static void assertSame(NetworkOracle.Best achieved, NetworkOracle.Best best) {
    assertThat(achieved.unmet()).isEqualByComparingTo(best.unmet());
    assertThat(achieved.cost()).isEqualByComparingTo(best.cost());
    assertThat(achieved.moved()).isEqualByComparingTo(best.moved());
  }
}
