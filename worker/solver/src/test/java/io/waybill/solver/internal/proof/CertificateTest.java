package io.waybill.solver.internal.proof;

import static io.waybill.solver.model.Problem.NO_COST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import io.waybill.solver.testing.Seeds;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Corrupts one short plan, and its proof, in one way at a time. */
class CertificateTest {
  private static final int CELL = -1;
  private static final Network NETWORK =
      new Network(
          Problem.builder()
              .origin("A", 10)
              .origin("B", 10)
              .destination("X", 6)
              .destination("Y", 15)
              .destination(Destination.of("Z", 2).withShortageCost(1))
              .costs(new double[][] {{1, 4, 7}, {5, 2, NO_COST}})
              .lane(Lane.of("A", "Y", NO_COST).withMinimum(1).withCapacity(2))
              .build(),
          Limits.DEFAULT);

  /** Rows of origin, destination, listed lane and quantity above the minimum. */
  private static final int[][] BEST = {{0, 0, CELL, 6}, {0, 1, 0, 1}, {1, 1, CELL, 10}};

  private static final double[] U = {0, -2};
  private static final double[] V = {1, 4, 1};

  @Test
  void theTruePlanPasses() {
    assertThatCode(() -> check(BEST, whole(U, V))).doesNotThrowAnyException();
    assertThatCode(() -> check(BEST, decimal(U, V))).doesNotThrowAnyException();
  }

  @Test
  void aPlanThatBreaksABoundIsCaught() {
    Map.of(
            "exceeds a supply or a demand", new int[][] {{0, 0, CELL, 7}, BEST[1], BEST[2]},
            "more than its capacity", new int[][] {BEST[0], {0, 1, 0, 2}, BEST[2]},
            "minimum is not shipped", new int[][] {BEST[0], BEST[2]},
            "carries too little", new int[][] {BEST[0], BEST[1], {1, 0, CELL, -1}, BEST[2]},
            "\"B\" to \"Z\" does not exist", new int[][] {BEST[1], {1, 2, CELL, 1}},
            "\"A\" to \"Y\" does not exist", new int[][] {BEST[0], {0, 1, CELL, 3}},
            "is repeated", new int[][] {{0, 0, CELL, 3}, {0, 0, CELL, 3}, BEST[1]})
        .forEach((fault, plan) -> assertCaught(plan, U, V, fault));
  }

  @Test
  void aFeasiblePlanThatIsNotTheBestIsCaught() {
    int[][] servesZ = {BEST[0], BEST[1], {0, 2, CELL, 2}, BEST[2]};
    assertCaught(servesZ, U, V, "\"A\" to \"Z\" would gain by carrying less");
    int[][] holdsBack = {BEST[0], BEST[1], {1, 1, CELL, 9}};
    assertCaught(holdsBack, U, V, "\"B\" does not agree with its surplus cost");
  }

  @Test
  void wrongPricesAreCaught() {
    assertCaught(BEST, U, new double[] {2, 4, 1}, "would gain by carrying more");
    assertCaught(BEST, new double[] {0, -1}, new double[] {1, 3, 1}, "carrying less");
    assertCaught(BEST, U, new double[] {1, 4, 0}, "its shortage cost");
    assertCaught(BEST, new double[] {-1, -2}, new double[] {2, 4, 1}, "\"A\"");
  }

  @Test
  void aPriceThatIsWrongFarBeyondTheFifteenthDigitIsCaught() {
    BigDecimal[] prices = prices(NETWORK, U, V, 0);
    prices[NETWORK.layout.ofReceiver(0)] = BigDecimal.ONE.add(new BigDecimal("1e-40"));
    Duals duals = Duals.of(prices, 0);

    assertThatThrownBy(() -> check(BEST, duals)).hasMessageContaining("carrying more");
  }

  @Test
  void aShortPlanThatCouldDeliverMoreHasNoBottleneck() {
    Flow best = plan(NETWORK, BEST);
    Flow holdsBack = plan(NETWORK, new int[][] {BEST[0], BEST[1], {1, 1, CELL, 9}});

    assertThat(new Cut(new Residual(best, 0, Watch.endless())).destinations()).containsExactly(1);
    assertThatThrownBy(() -> new Cut(new Residual(holdsBack, 0, Watch.endless())))
        .hasMessageContaining("\"B\" could relieve the bottleneck");
  }

  @Test
  void anyTariffPairThatWouldSaveACentIsCaught() {
    Seeds.forEach(
        200,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          Problem.Builder problem =
              Problem.builder()
                  .tariff(new Tariff(Leg.DIRECT, 1, 0, 900))
                  .tariff(new Tariff(Leg.DIRECT, 0, 500, Tariff.ANY_DISTANCE));
          problem.origin(Origin.of("A", 1).at(new Location(50, 8)));
          for (int town = 0; town < 600; town++) {
            problem.destination(
                Destination.of("D" + town, 1)
                    .withShortageCost(1e6)
                    .at(new Location(random.nextDouble(35, 65), random.nextDouble(-10, 25))));
          }
          Network network = new Network(problem.build(), Limits.DEFAULT);
          double[] v = new double[600];
          int paying = random.nextInt(v.length);
          Arrays.setAll(
              v,
              to ->
                  (Math.rint(100 * network.arcs.cells.cost(0, to)) + (to == paying ? 1 : 0)) / 100);
          Duals duals = Duals.of(prices(network, new double[1], v, 2), 2);

          assertThatThrownBy(
                  () ->
                      Certificate.checkPrices(
                          new Flow(network), duals, null, new Screen(network, Watch.endless())))
              .hasMessageContaining("\"D" + paying + "\" would gain by carrying more");
        });
  }

  @Test
  void aPlanThatLeavesThePreviousOneForNothingIsCaught() {
    Problem problem =
        Problem.builder()
            .origin("A", 2)
            .origin("B", 2)
            .destination("X", 1)
            .costs(new double[][] {{3}, {3}})
            .previous(List.of(new Load("B", "X", null, 1)))
            .build();
    Network split = new Network(problem, Limits.DEFAULT).split();
    Flow switched = plan(split, new int[][] {{0, 0, CELL, 1}});
    Duals money = Duals.of(prices(split, new double[2], new double[] {3}, 0), 0);

    Certificate.checkPrices(switched, money, null, new Screen(split, Watch.endless()));
    assertThatThrownBy(
            () ->
                Certificate.checkPrices(
                    switched, money, new NodePrices(money), new Screen(split, Watch.endless())))
        .hasMessageContaining("\"B\" to \"X\" would gain by carrying more");
  }

  private static void assertCaught(int[][] plan, double[] u, double[] v, String fault) {
    for (Duals duals : List.of(whole(u, v), decimal(u, v))) {
      assertThatThrownBy(() -> check(plan, duals))
          .isInstanceOf(CertificateFailure.class)
          .hasMessageContaining(fault);
    }
  }

  private static void check(int[][] shipments, Duals duals) {
    Flow plan = plan(NETWORK, shipments);
    Certificate.checkFlows(plan);
    Certificate.checkPrices(plan, duals, null, new Screen(NETWORK, Watch.endless()));
  }

  private static Flow plan(Network network, int[][] shipments) {
    Flow plan = new Flow(network);
    for (int[] row : shipments) {
      plan.ship(row[2] == CELL ? Arcs.cell(row[0], row[1]) : row[2], row[3]);
    }
    return plan;
  }

  private static Duals whole(double[] u, double[] v) {
    return Duals.of(prices(NETWORK, u, v, 0), 0);
  }

  private static Duals decimal(double[] u, double[] v) {
    return Duals.of(prices(NETWORK, u, v, 20), 0);
  }

  private static BigDecimal[] prices(Network network, double[] u, double[] v, int places) {
    BigDecimal[] prices = new BigDecimal[network.layout.nodes];
    prices[network.layout.root] = BigDecimal.ZERO;
    for (int sender = 0; sender < u.length; sender++) {
      prices[network.layout.ofSender(sender)] = BigDecimal.valueOf(u[sender]).setScale(places);
    }
    for (int receiver = 0; receiver < v.length; receiver++) {
      prices[network.layout.ofReceiver(receiver)] =
          BigDecimal.valueOf(v[receiver]).setScale(places);
    }
    return prices;
  }
}
