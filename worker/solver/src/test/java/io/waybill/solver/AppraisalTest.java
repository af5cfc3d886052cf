package io.waybill.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Appraisal;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AppraisalTest {
  private static final Problem NETWORK =
      Problem.builder()
          .origin(Origin.of("Köln", 10).withSurplusCost(0.5).withFixedCost(100))
          .origin(Origin.of("Gent", 10).withFixedCost(50))
          .depot(Depot.of("Metz").withThroughput(5).withHandlingCost(1))
          .destination(Destination.of("Lyon", 8).withSingleSource(true))
          .lane(Lane.of("Köln", "Lyon", 3).withTrucks(20, 5).withMinimumLot(4))
          .lane(Lane.of("Gent", "Metz", 1).withCapacity(6))
          .lane("Metz", "Lyon", 2)
          .maxOpen(1)
          .build();

  private static Appraisal of(Load... loads) {
    return Solver.appraise(
        NETWORK.toBuilder().previous(List.of(loads)).build(), SolveOptions.DEFAULT);
  }

  private static Load load(String from, String to, double quantity) {
    return new Load(from, to, null, quantity);
  }

  @Test
  void aSoundPlanHasItsPriceAndNoFaults() {
    assertThat(of(load("Köln", "Lyon", 8)))
        .isEqualTo(new Appraisal(100 + 24 + 40 + 1.0, List.of()));
  }

  @Test
  void eachBrokenLimitIsNamedWithItsAmount() {
    Appraisal appraisal =
        of(load("Köln", "Lyon", 1), load("Gent", "Metz", 7), load("Metz", "Lyon", 6));

    assertThat(appraisal.total()).isEqualTo(150 + (3 + 7 + 12) + 20 + 6 + 4.5);
    assertThat(appraisal.faults())
        .containsExactlyInAnyOrder(
            "\"Metz\" handles 6, but its throughput is 5",
            "\"Metz\" sends out 6, but takes in 7",
            "lane \"Köln\" to \"Lyon\" carries 1, but its minimum lot is 4",
            "lane \"Gent\" to \"Metz\" carries 7, but its capacity is 6",
            "\"Lyon\" has 2 sources, but may have only one",
            "2 candidates are open, but maxOpen is 1",
            "\"Lyon\" gets only 7, but needs 8");
  }

  @Test
  void overrunStockLeavesNoSurplus() {
    Appraisal appraisal = of(load("Köln", "Lyon", 11));

    assertThat(appraisal.total()).isEqualTo(100 + 33 + 60);
    assertThat(appraisal.faults())
        .containsExactly(
            "\"Köln\" ships 11, but its supply is 10", "\"Lyon\" gets 11, but needs 8");
  }

  @Test
  void aPlanOnALaneThatIsGoneHasNoPrice() {
    Appraisal appraisal = of(load("Köln", "Lyon", 8), load("Graz", "Lyon", 2));

    assertThat(appraisal.total()).isNull();
    assertThat(appraisal.faults())
        .singleElement()
        .asString()
        .contains("\"Graz\"", "no longer there");
  }

  @Test
  void faultsPastTheHundredthAreCounted() {
    Load[] gone =
        IntStream.range(0, 130).mapToObj(it -> load("P" + it, "Lyon", 1)).toArray(Load[]::new);

    assertThat(of(gone).faults()).hasSize(101).endsWith("and 31 more");
  }

  @Test
  void aLinearReplanTellsWhatThePreviousPlanCosts() {
    Problem problem =
        Problem.builder()
            .origin("Köln", 9)
            .origin("Gent", 9)
            .destination("Lyon", 4)
            .costs(new double[][] {{5}, {3}})
            .previous(List.of(load("Köln", "Lyon", 4)))
            .build();

    assertThat(Solver.solve(problem).replan().previous()).isEqualTo(new Appraisal(20.0, List.of()));
  }
}
