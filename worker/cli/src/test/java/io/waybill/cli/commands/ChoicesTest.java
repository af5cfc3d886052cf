package io.waybill.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import io.waybill.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on a problem with choices. */
class ChoicesTest {
  /** Köln and Gent each serve their near store: 18 for shipments, 20 fixed and 3 for trucks. */
  private static final String PROBLEM =
      """
      {"id": "sites", "tolerance": 0,
       "origins": [
        {"name": "Köln", "fixedCost": 10, "products": [{"name": "=Milk", "supply": 9}, {"name": "007", "supply": 9}]},
        {"name": "Gent", "fixedCost": 10, "products": [{"name": "=Milk", "supply": 6}, {"name": "007", "supply": 6}]},
        {"name": "Bern", "fixedCost": 99, "products": [{"name": "=Milk", "supply": 1}]}],
       "destinations": [
        {"name": "Bonn", "products": [{"name": "=Milk", "demand": 5}, {"name": "007", "demand": 5}]},
        {"name": "Lille", "products": [{"name": "=Milk", "demand": 4}, {"name": "007", "demand": 4, "shortageCost": 50}]}],
       "costs": [[1, 5], [5, 1], [9, 9]],
       "lanes": [{"origin": "Köln", "destination": "Bonn", "truckCost": 1, "truckSize": 4}]}
      """;

  @TempDir Path folder;
  private Path problem;

  @BeforeEach
  void writeProblem() throws IOException {
    problem = Files.writeString(folder.resolve("sites.json"), PROBLEM);
  }

  @Test
  void theTextSaysWhatWasDecided() {
    assertThat(Call.of("solve", problem).out())
        .containsPattern("Köln +Bonn +=Milk +5 ")
        .containsPattern("Fill +Amount\\s+Köln +Bonn +3 +4 +10 +83.3% +3\\n")
        .contains("Open 2 of 3: Köln, Gent; proven best\n")
        .contains("Total cost 41 (shipments 18, trucks 3, fixed 20)\n");
  }

  @Test
  void severalProblemsBeginWithTheirComparison() throws IOException {
    Path one =
        Files.writeString(
            folder.resolve("one.json"), PROBLEM.replace("\"sites\",", "\"one\", \"maxOpen\": 1,"));

    assertThat(Call.of("solve", problem, one).out())
        .startsWith("Comparison\n")
        .containsPattern("2 +one +OPTIMAL +63 +\\+22 .* closes Gent\n")
        .containsSubsequence("Lowest cost: sites (plan 1).", "sites: OPTIMAL", "one: OPTIMAL");
    assertThat(Call.of("solve", problem).out()).startsWith("sites: OPTIMAL");
  }

  @Test
  void theCsvHasTheSameWithProductsAsText() throws IOException {
    assertThat(Call.of("solve", "--format=csv", problem).csv())
        .extracting("kind", "origin", "product", "trucks", "fixed_cost", "truck_cost", "bound")
        .contains(
            tuple("shipment", "Köln", "'=Milk", "", "", "", ""),
            tuple("open", "Gent", "", "", "", "", ""),
            tuple("trucks", "Köln", "", "3", "", "", ""),
            tuple("result", "", "", "", "20", "3", "41"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.csv", "plan.xlsx"})
  void aPlanWithProductsIsReadBackAsThePreviousOne(String name) {
    Path plan = folder.resolve(name);
    assertThat(Call.of("solve", "--max-open=1", "--output", plan, problem).status()).isZero();

    assertThat(Call.of("solve", "--previous", plan, problem).out())
        .contains("8 moved off the previous plan, with changes on 2 lanes")
        .contains("The previous plan costs 63 at these rates; this one saves 22\n");
  }

  @Test
  void aPreviousPlansFaultsAreNamed() throws IOException {
    Path plan = folder.resolve("plan.json");
    Call.of("solve", "--output", plan, problem);

    assertThat(Call.of("solve", "--previous", plan, "--max-open=1", problem).out())
        .containsPattern(
            "costs 41 at these rates; this one costs 22 more. Its faults:\\s+2 .*maxOpen");
    assertThat(Call.of("solve", "--previous", plan, "--max-open=1", "--format=csv", problem).csv())
        .extracting("kind", "previous_total")
        .contains(tuple("previous_fault", ""), tuple("result", "41"));
  }

  @Test
  void aLossCountsOnlyFirmDemandAsUnmetAndItsPageAddsUpTheProducts() {
    Path page = folder.resolve("plan.html");
    Call call = Call.of("solve", "--without=Köln", "--single-source", "--output", page, problem);

    assertThat(call.out()).contains("sites: SHORT", "unmet demand goes from 0 to 3 (+3)");
    assertThat(page).content().contains("[\"destination\",\"Bonn\",", "\"heading\":\"Product\"");
  }

  @Test
  void outagesChooseAnewAndCompareSearchesOnce() throws IOException {
    assertThat(Call.of("outages", "--format=csv", problem).csv())
        .extracting("name", "unmet")
        .containsExactly(tuple("Köln", "2"), tuple("Gent", "0"), tuple("Bern", "0"));
    assertThat(Call.of("compare", problem).out()).contains("total 41", "no starts to compare");
    assertThat(Call.of("compare", "--format=csv", problem).csv()).hasSize(1);
  }

  @Test
  void singleSourcingIsAnOptionOfAnyProblem() throws IOException {
    Path linear =
        Files.writeString(folder.resolve("p.csv"), ",B,Supply\nA,1,5\nC,2,9\nDemand,8,\n");

    JsonNode result = Call.of("solve", "--single-source", "--format=json", linear).json().get(0);

    assertThat(result.get("exactTotalCost").asText()).isEqualTo("16");
  }

  @Test
  void aToleranceIsAShareOrAPercentage() {
    String loose = Call.of("solve", "--tolerance=90%", problem).out();

    assertThat(loose).containsPattern("proven within [\\d.]+%\\n.*the optimum is no better than");
    assertThat(Call.of("solve", "--tolerance=0.9%", problem).out()).contains("proven best");
    assertThat(Call.of("solve", "--tolerance=-1", problem).status()).isEqualTo(2);
  }
}
