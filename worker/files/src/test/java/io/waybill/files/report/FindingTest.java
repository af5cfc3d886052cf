package io.waybill.files.report;

import static io.waybill.solver.model.Margin.Kind.CAPACITY;
import static io.waybill.solver.model.Margin.Kind.DEMAND;
import static io.waybill.solver.model.Margin.Kind.SUPPLY;
import static io.waybill.solver.model.Margin.Kind.THROUGHPUT;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Margin;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Range;
import io.waybill.solver.model.Solution;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FindingTest {
  private static final List<Margin> MARGINS =
      List.of(
          new Margin(SUPPLY, "Köln", null, null, 0, 0, null),
          new Margin(CAPACITY, "Lyon", "Bern", "Rail", -1, 0, null),
          new Margin(SUPPLY, "Lyon", null, null, -3.2, 0, 140.0),
          new Margin(THROUGHPUT, "Kassel", null, null, 12, -1, 1500.0),
          new Margin(DEMAND, "Bern", null, null, 7, 0, 30.0),
          new Margin(DEMAND, "Linz", null, null, 0, 1, null),
          new Margin(DEMAND, "Graz", null, null, 9.25, 0, 5.0));

  @Test
  void whatMeetsMoreDemandComesFirstAndThenWhatSavesMost() {
    List<Finding> findings = Finding.explaining(report(Objective.MINIMIZE, MARGINS, List.of()));
    assertThat(findings.get(0).lines())
        .containsExactly(
            "One more unit through Kassel cuts the shortage and costs 12, for the next 1,500",
            "One more unit at Lyon saves 3.20, for the next 140",
            "One more unit on Lyon → Bern by Rail saves 1, without limit");
    assertThat(findings.get(1).lines())
        .containsExactly(
            "One more unit for Linz adds to the shortage, without limit",
            "One more unit for Graz costs 9.25, for the next 5",
            "One more unit for Bern costs 7, for the next 30");
  }

  @Test
  void aFallingProfitIsNoSaving() {
    Report profits = report(Objective.MAXIMIZE, MARGINS, List.of());
    assertThat(Finding.explaining(profits).get(0).lines())
        .endsWith("One more unit at Lyon loses 3.20, for the next 140");
    assertThat(Finding.explaining(Reports.withoutItsProblem(profits)).get(0).lines())
        .contains("One more unit at Lyon lowers the total by 3.20, for the next 140");
  }

  @Test
  void theDemandThatEarnsMostComesFirst() {
    assertThat(Finding.explaining(report(Objective.MAXIMIZE, MARGINS, List.of())).get(1).lines())
        .endsWith(
            "One more unit for Graz earns 9.25, for the next 5",
            "One more unit for Bern earns 7, for the next 30");
  }

  @Test
  void aLongListIsCutWithACount() {
    List<Margin> many =
        IntStream.rangeClosed(1, 2000)
            .mapToObj(i -> new Margin(DEMAND, "S" + i, null, null, i, 0, 1.0))
            .toList();
    Finding finding = Finding.explaining(report(Objective.MINIMIZE, many, List.of())).get(0);
    assertThat(finding.lines()).hasSize(6).first().asString().contains("S2000");
    assertThat(finding.rest()).isEqualTo("and 1,994 more");
  }

  @Test
  void theEndOfARangeThatMattersDependsOnTheObjective() {
    List<Range> ranges = List.of(new Range("Lyon", "Bern", null, 1.0, 4.1));
    assertThat(Finding.explaining(report(Objective.MINIMIZE, List.of(), ranges)).get(0).lines())
        .containsExactly("Lyon → Bern costs 2.50 and keeps its 1 up to 4.10");
    assertThat(Finding.explaining(report(Objective.MAXIMIZE, List.of(), ranges)).get(0).lines())
        .containsExactly("Lyon → Bern earns 2.50 and keeps its 1 down to 1");
  }

  @Test
  void aShareIsNeverRoundedToFullOrToEmpty() {
    assertThat(List.of(0.0, 1e-9, 0.85, 0.99999, 1.0))
        .map(Wording::percent)
        .containsExactly("0%", "0.1%", "85%", "99.9%", "100%");
  }

  private static Report report(Objective objective, List<Margin> margins, List<Range> ranges) {
    Report plain = Reports.solved("p", Reports.serving("Lyon", "Bern").objective(objective));
    Solution best = plain.solution();
    Solution solution =
        new Solution(
            best.status(),
            null,
            List.of(),
            best.plan(),
            best.prices(),
            null,
            null,
            null,
            margins,
            ranges,
            best.effort());
    return new Report("p", plain.status(), null, solution, plain.outline(), null);
  }
}
