package io.waybill.cli.commands;

import static io.waybill.cli.commands.Networks.WEEK;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.waybill.cli.Call;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Re-plans, fair shares and questions, from the command line. */
class PlanningTest {
  /** Lyon now serves Bern for 1 less than Köln does. */
  private static final String CHEAPER = WEEK.replace("7.5", "4");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.csv", "plan.xlsx"})
  void aWrittenPlanIsReadBackAndMovesOnlyWhereThatPays(String name) throws IOException {
    Path plan = folder.resolve(name);
    Call.of("solve", "--semicolons", "--output", plan, file(WEEK));
    Path next = file(CHEAPER.replace("week", "next-week"));

    assertThat(solve(next, "--previous", plan).get("moved").asDouble()).isEqualTo(20);
    JsonNode kept = solve(next, "--previous", plan, "--change-cost", "1.5");
    assertThat(kept.get("changes")).isEmpty();
    assertThat(kept.get("exactTotalCost").asText()).isEqualTo("510");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plans.json", "plans.csv", "plans.xlsx"})
  void ofSeveralPlansTheLastWithTheProblemsIdIsTaken(String name) throws IOException {
    Path plans = folder.resolve(name);
    Call.of("solve", "--output", plans, file(WEEK + CHEAPER + WEEK.replace("week", "other")));

    assertThat(solve(file(CHEAPER), "--previous", plans).get("moved").asDouble()).isZero();
    JsonNode stranger = solve(file(WEEK.replace("week", "third")), "--previous", plans);
    assertThat(stranger.get("status").asText()).isEqualTo("REJECTED");
    assertThat(stranger.get("message").asText()).contains(name, "\"third\"");
  }

  @Test
  void aPreviousPlanThatCannotBeReadIsNeverTakenForNone() throws IOException {
    Path problem = file(WEEK);
    Path notes = Networks.write(folder, "notes.csv", "a,b\n1,2\n");
    for (Path previous : new Path[] {folder.resolve("gone.json"), problem, notes}) {
      Call call = Call.of("solve", "--previous", previous, problem);
      assertThat(call.status()).isEqualTo(1);
      assertThat(call.out() + call.err())
          .contains("--previous " + previous)
          .doesNotContain("OPTIMAL");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.csv", "plan.xlsx"})
  void namesThatAFormatEscapesAreReadBack(String name) throws IOException {
    Path plan = folder.resolve(name);
    Path week =
        file(
            WEEK.replace("Lyon", "'=Lyon")
                .replace("Köln", "a;=1+1")
                .replace("Rail", "_x0041_")
                .replace("Berlin", "01067"));
    Call.of("solve", "--output", plan, week);
    assertThat(solve(week, "--previous", plan).get("moved").asText()).isIn("0", "0.0");
  }

  /** Names of so few pieces often differ only in what a format could lose. */
  @ParameterizedTest
  @CsvSource({"plan.csv,false", "plan.csv,true", "plan.xlsx,false", "plan.json,false"})
  void everyNameSurvivesTheRoundTrip(String name, boolean semicolons) throws IOException {
    List<String> pieces =
        List.of(
            "A",
            "a",
            " ",
            "  ",
            "\t",
            "\n",
            "\r",
            "\\",
            "n",
            "u000A",
            "'",
            "=",
            "-",
            "\"",
            ",",
            ";",
            "|",
            "#",
            "0",
            "1",
            "_x0041_",
            "_x005F_",
            "\u00A0",
            "\u3000",
            "\u200B",
            "\uFEFF",
            "\u202E",
            "\u00E9",
            "e\u0301",
            "\uFF11",
            "\0",
            "\uFFFF",
            "\uD83D\uDE9A",
            "Total",
            "<&>",
            " -   ");
    Random random = new Random(7);
    Set<String> names = new LinkedHashSet<>(pieces);
    while (names.size() < 1500) {
      names.add(
          random
              .ints(2 + random.nextInt(2), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining()));
    }
    ObjectNode problem = new ObjectMapper().createObjectNode().put("id", "week  1");
    for (String place : names) {
      problem.withArray("origins").addObject().put("name", place).put("supply", 1);
      problem.withArray("destinations").addObject().put("name", place).put("demand", 1);
      problem
          .withArray("lanes")
          .addObject()
          .put("origin", place)
          .put("destination", place)
          .put("carrier", place)
          .put("cost", 1);
    }
    Path plan = folder.resolve(name);
    Call.of(
        "solve",
        "--semicolons=" + semicolons,
        "--output",
        plan,
        file(problem + WEEK.replace("week", "week 1")));

    JsonNode again = solve(file(problem.toString()), "--previous", plan);

    assertThat(again.get("message").textValue()).isNull();
    assertThat(again.get("changes")).isEmpty();
    assertThat(again.get("moved").asText()).isIn("0", "0.0");
  }

  @Test
  void aWarehouseWithStockOfItsOwnIsClosedWhole() throws IOException {
    Path tables =
        Networks.write(
            folder,
            "t.csv",
            """
      Place,Supply
      Plant,100
      East,10

      Customer,Demand
      Store,50

      From,To,Cost
      Plant,East,3
      East,Store,2
      Plant,Store,21
      """);

    assertThat(Call.of("solve", "--without", "East", tables).out())
        .contains("from 220 to 1,050 (+830)");
    assertThat(Call.of("outages", tables).out().replaceAll(" +", " "))
        .contains("2 outages", "East depot 0 1,050 +830\n");
  }

  @Test
  void anotherNetworksPlanGetsAWarning() throws IOException {
    Path plan = folder.resolve("plan.csv");
    Call.of("solve", "--output", plan, file(WEEK));
    assertThat(solve(file(CHEAPER), "--previous", plan).get("warnings")).isEmpty();
    assertThat(
            solve(file(WEEK.replace("Ber", "Tur")), "--previous", plan).get("warnings").toString())
        .contains("plan.csv ships to none of this problem's destinations");
  }

  @Test
  void aLostDepotIsNotCalledFull() throws IOException {
    assertThat(Call.of("solve", "--without", "Kassel", file(WEEK)).out())
        .contains("Bottleneck: 70 needed, at most 30")
        .doesNotContain("full  Kassel");
  }

  @Test
  void compareKeepsTheReadersWarnings() throws IOException {
    Path table =
        Networks.write(
            folder,
            "t.csv",
            ",Bern,Graz,Supply\nKöln, -   , 6.00 ,100\nLyon, 2.00 , 3.00 ,100\nDemand,50,50,7\n");
    JsonNode warnings = solve(table).get("warnings");
    assertThat(warnings).isNotEmpty();
    assertThat(
            Call.of("compare", "--methods=vogel", "--repeat=1", "--format=json", table)
                .json()
                .get(0)
                .get("warnings"))
        .isEqualTo(warnings);
  }

  @Test
  void fairSharingEvensOutAShortage() throws IOException {
    Path table =
        Networks.write(folder, "t.csv", ",Bern,Graz,Supply\nKöln,1,9,100\nDemand,100,100,\n");
    assertThat(solve(table).get("shortages").findValuesAsText("destination"))
        .containsExactly("Graz");
    assertThat(solve(table, "--sharing", "fair").get("shortages"))
        .map(shortage -> shortage.get("quantity").asDouble())
        .containsExactly(50.0, 50.0);
  }

  @Test
  void explainingSpeaksOfOneMoreUnit() throws IOException {
    assertThat(Call.of("solve", "--explain", file(WEEK)).out())
        .contains("One more unit through Kassel saves 3, for the next 10");
  }

  @Test
  void aLossIsShownAsChangesFromThePlanWithIt() throws IOException {
    assertThat(Call.of("solve", "--without", "Rail", file(WEEK)).out().replaceAll(" +", " "))
        .contains("Lyon Kassel Rail 40 0 -40\n", "Lyon Kassel 20 60 +40\n")
        .contains("Without Rail, the total cost goes from 510 to 550 (+40)\n");
    assertThat(Call.of("solve", "--without", "Rail", "--without", "Köln", file(WEEK)).out())
        .contains("stays at 510", "unmet demand goes from 0 to 10 (+10)");
  }

  @Test
  void aMisspeltLossIsRejected() throws IOException {
    Call call = Call.of("solve", "--without", "Kasel", file(WEEK));
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).contains("REJECTED", "\"Kasel\"");
  }

  @Test
  void outagesComeWorstFirstAndEachIsWhatSolvingWithoutItGives() throws IOException {
    Path week = file(WEEK);
    Call call = Call.of("outages", "--format=json", week);
    assertThat(call.status()).isZero();
    assertThat(call.json())
        .map(line -> line.get("unmet").asDouble())
        .containsExactly(60.0, 40.0, 10.0, 0.0);
    for (JsonNode line : call.json()) {
      assertThat(line.fieldNames())
          .toIterable()
          .containsExactly("kind", "name", "status", "exactTotalCost", "unmet");
      JsonNode without = solve(week, "--without", line.get("name").asText());
      assertThat(line.get("exactTotalCost")).isEqualTo(without.get("exactTotalCost"));
      assertThat(line.get("status")).isEqualTo(without.get("status"));
    }
    assertThat(Call.of("outages", week).out().replaceAll(" +", " "))
        .contains("Rail carrier 0 550 +40\n");
    assertThat(Call.of("outages", "--format=csv", week).csv().get(3))
        .containsEntry("kind", "CARRIER")
        .containsEntry("change", "40");
  }

  @Test
  void outagesOfAnInvalidProblemSayWhyThereAreNone() throws IOException {
    Call call = Call.of("outages", "--format=json", file(WEEK.replace("100", "-100")));
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains("week: REJECTED", "Lyon");
  }

  @Test
  void compareKeepsCarriersAndDepots() throws IOException {
    JsonNode line =
        Call.of("compare", "--methods=vogel", "--repeat=1", "--format=json", file(WEEK))
            .json()
            .get(0);
    assertThat(line.get("shipments").findValuesAsText("carrier")).contains("Rail");
    assertThat(line.get("depots").get(0).get("handled").asDouble()).isEqualTo(60);
  }

  private static JsonNode solve(Object... args) throws IOException {
    return Call.of(Stream.concat(Stream.of("solve", "--format=json"), Stream.of(args)).toArray())
        .json()
        .get(0);
  }

  private Path file(String json) throws IOException {
    return Networks.write(folder, "problem.json", json);
  }
}
