package io.waybill.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import io.waybill.solver.model.Tariff;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ChoiceRulesTest {
  private static final Origin KOELN = Origin.of("Köln", 9);
  private static final Destination LYON = Destination.of("Lyon", 4);
  private static final Lane LANE = Lane.of("Köln", "Lyon", 2);
  private static final Origin.Product HAS_ALE = new Origin.Product("ale", 9, 0);
  private static final Destination.Product NEEDS_ALE = new Destination.Product("ale", 4, null);

  private static Problem.Builder of(Origin origin, Destination destination, Lane lane) {
    return Problem.builder().origin(origin).destination(destination).lane(lane);
  }

  private static Problem.Builder ofAle(
      Origin.Product stock, Destination.Product order, Lane.Product... costs) {
    return of(
        KOELN.withProducts(List.of(stock)),
        LYON.withProducts(List.of(order)),
        LANE.withProducts(List.of(costs)));
  }

  static Stream<Arguments> faults() {
    Origin candidate = KOELN.withFixedCost(1);
    return Stream.of(
        Arguments.of(of(KOELN.withFixedCost(-1), LYON, LANE), "\"Köln\": fixedCost"),
        Arguments.of(
            of(KOELN, LYON, LANE).depot(Depot.of("Metz").withFixedCost(Double.NaN)),
            "\"Metz\": fixedCost"),
        Arguments.of(of(KOELN, LYON, LANE.withTrucks(-1, 3)), "\"Lyon\": truckCost"),
        Arguments.of(of(KOELN, LYON, LANE.withTrucks(1, 0)), "\"Lyon\": truckSize"),
        Arguments.of(of(KOELN, LYON, LANE.withMinimumLot(-1)), "\"Lyon\": minimumLot"),
        Arguments.of(of(KOELN, LYON, LANE).tolerance(-0.1), "tolerance"),
        Arguments.of(of(candidate, LYON, LANE).maxOpen(-1), "maxOpen"),
        Arguments.of(of(KOELN, LYON, LANE).maxOpen(1), "there is no candidate"),
        Arguments.of(of(candidate, LYON, LANE).sharing(Sharing.FAIR), "FAIR"),
        Arguments.of(ofAle(new Origin.Product("", 9, 0), NEEDS_ALE), "empty name"),
        Arguments.of(ofAle(new Origin.Product("ale", -9, 0), NEEDS_ALE), "product \"ale\": supply"),
        Arguments.of(
            ofAle(HAS_ALE, new Destination.Product("ale", 3, null)),
            "demand is 4, but its products add up to 3"),
        Arguments.of(
            of(KOELN.withProducts(List.of(HAS_ALE)), LYON, LANE),
            "demand is 4, but its products add up to 0"),
        Arguments.of(
            of(KOELN.withProducts(List.of(HAS_ALE, HAS_ALE)), LYON, LANE), "\"ale\" is repeated"),
        Arguments.of(
            ofAle(HAS_ALE, NEEDS_ALE, new Lane.Product("ael", 1)), "lists the product \"ael\""),
        Arguments.of(
            ofAle(HAS_ALE, NEEDS_ALE, new Lane.Product("ale", Double.NaN)), "product \"ale\""),
        Arguments.of(of(candidate, LYON, LANE), "needs the jar io.waybill:waybill-choices"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsRejectedByName(Problem.Builder problem, String words) {
    Solution solution = Solver.solve(problem.build());

    assertThat(solution.status()).isEqualTo(Status.REJECTED);
    assertThat(solution.message()).contains(words);
  }

  @Test
  void aSmallProblemThatAsksForAHugeModelIsRejected() {
    Problem.Builder problem =
        Problem.builder().tariff(new Tariff(Leg.DIRECT, 1, 0, Tariff.ANY_DISTANCE));
    for (int place = 0; place < 1001; place++) {
      Location location = new Location(place / 100.0, 0);
      problem
          .origin(Origin.of("W" + place, 9).withFixedCost(1).at(location))
          .destination(Destination.of("S" + place, 1).at(location));
    }

    assertThat(Solver.solve(problem.build()).message()).contains("1002001", "1000000");
  }

  @Test
  void oneProductIsStillALinearProblemWithPrices() {
    Solution solution =
        Solver.solve(
            ofAle(new Origin.Product("ale", 6, 0.5), NEEDS_ALE, new Lane.Product("ale", 3))
                .build());

    assertThat(solution.plan().shipments())
        .containsExactly(new Plan.Shipment("Köln", "Lyon", null, "ale", 4, 3));
    assertThat(solution.plan().total()).isEqualByComparingTo("14");
    assertThat(solution.prices()).isNotNull();
  }
}
