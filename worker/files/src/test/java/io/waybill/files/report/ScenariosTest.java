package io.waybill.files.report;

import static io.waybill.files.report.Reports.network;
import static io.waybill.files.report.Reports.serving;
import static io.waybill.files.report.Reports.solved;
import static io.waybill.files.report.Reports.without;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Problem;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScenariosTest {
  @Test
  void aPlanDoesNotWinByLeavingDemandUnmet() {
    Scenarios scenarios = of(without("Kassel", network()), solved("whole", network()));

    assertThat(scenarios.winners()).extracting(Scenarios.Scenario::id).containsExactly("whole");
    assertThat(scenarios.all().get(0).id()).isEqualTo("week without Kassel");
    assertThat(scenarios.all().get(0).outcome().unmet()).isEqualByComparingTo("40");
    assertThat(scenarios.all().get(1).outcome().difference()).isPositive();
    assertThat(scenarios.all().get(1).outcome().sites()).isEqualTo("opens Kassel");
    assertThat(scenarios.table().orElseThrow().note())
        .isEqualTo("Lowest cost of those that leave the least unmet: whole (plan 2).");
  }

  @Test
  void theHighestProfitWinsAndEqualsShare() {
    Report more =
        solved(
            "more",
            serving("Lyon", "Bern")
                .lane(Lane.of("Lyon", "Bern", 3).by("Rail"))
                .objective(Objective.MAXIMIZE));
    Report less = solved("less", serving("Lyon", "Bern").objective(Objective.MAXIMIZE));

    assertThat(of(more, less, more).winners())
        .extracting(Scenarios.Scenario::number)
        .containsExactly(1, 3);
  }

  @Test
  void neitherAProfitNorAnotherDemandIsARival() {
    Report cost = solved("cost", serving("Lyon", "Bern"));
    Scenarios mixed =
        of(cost, solved("profit", serving("Lyon", "Bern").objective(Objective.MAXIMIZE)));

    assertThat(mixed.winners()).isEmpty();
    assertThat(mixed.all().get(1).outcome().difference()).isNull();
    Scenarios grown = of(cost, solved("more", serving("Lyon", "Bern", "Linz")));
    assertThat(grown.winners()).isEmpty();
    assertThat(grown.all().get(1).outcome().delivered()).isEqualByComparingTo("2");
    assertThat(grown.table().orElseThrow().note()).startsWith("The demands differ");
  }

  @Test
  void aProblemWithoutAPlanKeepsItsRowAndTheNextIsTheFirst() {
    Report bad = solved("bad", Problem.builder());
    Scenarios scenarios =
        of(bad, solved("a", serving("Lyon", "Bern")), solved("b", serving("Lyon", "Bern", "Graz")));

    assertThat(scenarios.table().orElseThrow().rows()).isEqualTo(3);
    assertThat(scenarios.all().get(2).outcome().difference()).isEqualByComparingTo("2.5");
    assertThat(of(bad, bad).table()).isEmpty();
  }

  private static Scenarios of(Report... reports) {
    Scenarios scenarios = new Scenarios();
    Stream.of(reports).forEach(scenarios::add);
    return scenarios;
  }
}
