package io.waybill.files.report.plain;

import static io.waybill.files.report.Reports.network;
import static io.waybill.files.report.Reports.replanned;
import static io.waybill.files.report.Reports.solved;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.report.Report;
import io.waybill.files.report.Reports;
import io.waybill.files.report.plain.PlanText.Detail;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanTextTest {
  @Test
  void aNetworkShowsCarriersEachDepotAgainstItsLimitAndThePartsOfItsTotal() {
    assertThat(text(solved("week", network())))
        .contains("From To Carrier Quantity Unit cost Amount\n", "Lyon Kassel Rail 40 3 120\n")
        .contains("Depot Handled Limit Used\n Kassel 60 60 100%\n")
        .contains("Total cost 600 (shipments 510, supply 60, handling 30)\n");
  }

  @Test
  void aColumnOfCentsIsFilledUp() {
    Problem.Builder problem =
        Reports.serving("Lyon", "Bern")
            .origin("Köln", 2)
            .destination("Graz", 2)
            .lane("Köln", "Graz", 1.25);
    assertThat(text(solved("week", problem)))
        .contains("Lyon Bern 1 2.50 2.5\n", "Köln Graz 2 1.25 2.5\n");
  }

  @Test
  void aBottleneckNamesItsFullDepotsAndWhoIsWorstServed() {
    Problem.Builder cutOff = network().build().without("Köln").toBuilder();
    assertThat(text(solved("week", cutOff)))
        .contains(
            "Bottleneck: 70 needed, at most 60 can arrive\n at Berlin\n from Lyon\n full Kassel\n")
        .contains("Short at 1 of 2 destinations: the worst served, Berlin, gets 85.7%");
  }

  @Test
  void aRePlanIsPrintedAsItsChanges() {
    assertThat(text(solved("week", replanned())))
        .contains("From To Before After Change\n", "Lyon Bern 15 0 -15\n", "Köln Bern 5 20 +15\n")
        .contains("15 moved off the previous plan, with changes on 2 lanes")
        .doesNotContain("Unit cost");
  }

  @Test
  void manyChangesAreCutWithTheLargestFirst() {
    String[] stores = IntStream.range(0, 30).mapToObj(i -> "S" + i).toArray(String[]::new);
    Problem.Builder problem =
        Reports.serving("Lyon", stores).previous(List.of(new Load("Lyon", "S29", null, 9)));
    assertThat(text(solved("week", problem)))
        .contains("Change\n Lyon S29 9 1 -8\n", " and 10 more\n")
        .doesNotContain("S28");
  }

  @Test
  void explainingSaysWhatRoomIsWorthAndWhenALaneWouldPay() {
    assertThat(text(solved("week", network().explain(true))))
        .contains("One more unit through Kassel saves 1.50, for the next 10")
        .contains("Lyon → Bern costs 7.50 and would pay below 4");
  }

  @Test
  void costsLessenAProfitEvenWhereTheProblemIsNotAtHand() {
    Problem.Builder problem =
        Problem.builder()
            .origin(Origin.of("Lyon", 10).withSupplyCost(2))
            .destination("Bern", 10)
            .lane("Lyon", "Bern", 5)
            .objective(Objective.MAXIMIZE);
    Report report = solved("sales", problem);
    assertThat(text(report)).contains("Total profit 30 (shipments 50, supply -20)");
    assertThat(text(Reports.withoutItsProblem(report)))
        .contains("Total 30 (shipments 50, supply -20)");
  }

  private static String text(Report report) {
    StringWriter out = new StringWriter();
    Reports.write(new PlanText(new PrintWriter(out), Detail.PLAN), report);
    return out.toString().replaceAll(" +", " ");
  }
}
