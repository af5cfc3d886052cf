package io.waybill.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every number is used, known to have no bearing, unrelated, or the cause of a refusal. */
class AccountingTest {
  private static final String PLANTS = "Plant,Supply / A,50 / B,60";
  private static final String STORES = "Store,Demand / P,30 / Q,40";
  private static final String RATES = "From,To,Cost / A,P,1 / A,Q,2 / B,P,3 / B,Q,4";
  private static final String TABLEAU = ",P,Q,Supply / A,1,2,50 / B,3,4,60 / Demand,30,40";
  private static final Pattern HINT = Pattern.compile("--heading \"([^\"]+)\"");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ,P,Q,Supply,Overhead / A,1,2,50,7 / B,3,4,60,8 / Demand,30,40    | (E1) | supply-cost | supply cost A
      TABLEAU /  / Plant,Levy / A,7 / B,8                              | (B6) | supply-cost | supply cost A
      TABLEAU /  / Plant,Cost / A,7 / B,8                              | (B6) | supply-cost | supply cost A
      TABLEAU /  / ,A,B / Levy,7,8                                     | (A7) | supply-cost | supply cost A
      TABLEAU /  / A,7 / B,8                                           | (B6) | supply-cost | supply cost A
      TABLEAU /  / ,P,Q / A,9,9 / B,9,8                                | (B7) | capacity    | capacity A>P
      TABLEAU /  / Quota / ,P,Q / A,9,9 / B,9,8                        | (A6) | minimum     | minimum A>P
      TABLEAU && quota: ,P,Q / A,9,9 / B,9,8                           | (B2) | capacity    | capacity A>P
      TABLEAU && From,To,Quota / A,P,9                                 | (C1) | capacity    | capacity A>P
      TABLEAU && From,To,Max transit time / A,P,9                      | (C1) | maximum     | capacity A>P
      """)
  void numbersOfThePlacesAreRefusedUntilAnOptionSettlesThem(
      String tables, String place, String role, String fact) {
    String refusal = read(tables).rejection();
    assertThat(refusal).contains(place, "may bear on the plan");
    List<String> hints = hints(refusal);
    assertThat(read(tables, hints.get(0).replace("ROLE", role)).facts()).containsKey(fact);
    assertThat(read(tables, hints.get(1)).facts()).isEqualTo(read("TABLEAU").facts());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Plant,Tonnage / A,50 / B,60 && STORES && RATES",
        "PLANTS && Store,Tonnage / P,30 / Q,40 && RATES",
        "PLANTS && STORES && From,To,Tonnage / A,P,1 / A,Q,2 / B,P,3 / B,Q,4",
        "PLANTS && P,30 / Q,40 && RATES",
        "PLANTS && Store,Tonnage / P,30 / Q,40 && ,P,Q / A,1,2 / B,3,4",
        "PLANTS && Store,Demand / P,15 / Q,40 / P,15 && RATES",
        "PLANTS && STORES && From,To,Cost,Rate / A,P,1,9 / A,Q,2,9 / B,P,3,9 / B,Q,4,9"
      })
  void theOneHintOfARefusalLeadsToTheRightProblem(String tables) {
    List<String> hints = hints(read(tables).rejection());
    assertThat(hints).hasSize(1);
    assertThat(read(tables, hints.get(0)).facts()).isEqualTo(read("TABLEAU").facts());
  }

  @Test
  void distancesThatPassForCostsAreSettledByTheHint() {
    String hint = hints(read("TABLEAU", "--per-km=2").rejection()).get(0);
    assertThat(read("TABLEAU", "--per-km=2", hint).facts()).containsEntry("B>Q", "8");
  }

  @Test
  void aSupplyAtDepotsMayBeStockOrThroughput() {
    String tables = ",H,Supply / A,1,50 /  / ,P,Q,Supply / H,5,6,45 / Demand,30,40";
    String hint = hints(read(tables).rejection()).get(0);
    assertThat(read(tables, hint.replace("ROLE", "throughput")).facts())
        .containsEntry("depot H", "45");
    assertThat(read(tables, hint.replace("ROLE", "supply")).facts())
        .containsEntry("supply H", "45");
  }

  @Test
  void aNoteThatPassesForAProductIsSettledByTheHint() {
    String tables = "PLANTS && Store,Clerk,Qty / P,Ann,10 / P,Bob,20 / Q,Ann,40 && RATES";
    assertThat(read(tables, hints(read(tables).rejection()).get(0)).facts())
        .isEqualTo(read("TABLEAU").facts());
  }

  @Test
  void aColumnThatSwitchesRowsOffIsNotPassedOver() {
    String tables =
        "PLANTS && STORES && From,To,Cost,Active / A,P,1,yes / A,Q,2,no / B,P,3,yes / B,Q,4,yes";
    assertThat(read(tables, hints(read(tables).rejection()).get(0)).facts())
        .isEqualTo(read("TABLEAU").facts());
    assertThat(read(tables.replace("no", "yes")).facts()).isEqualTo(read("TABLEAU").facts());
  }

  @ParameterizedTest
  @ValueSource(strings = {"left", "right", "top", "bottom"})
  void supplyAtNeverTakesCostsForQuantities(String edge) {
    Attempted outcome = read(",,30,40 / ,,P,Q / 50,A,1,2 / 60,B,3,4", "--supply-at=" + edge);
    switch (edge) {
      case "left" -> assertThat(outcome.facts()).isEqualTo(read("TABLEAU").facts());
      case "top" ->
          assertThat(outcome.facts()).containsEntry("supply P", "30").containsEntry("Q>A", "2");
      default -> assertThat(outcome.rejection()).contains("leave the option out");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ,P,Q,Supply,Annual fixed cost / A,1,2,50,700 / B,3,4,60,800 / Demand,30,40   | "Annual fixed cost" is a fixed charge
      TABLEAU /  / Setup costs / ,P,Q / A,9,9 / B,9,8                              | "Setup costs" is a fixed charge
      TABLEAU /  / Plant,A,B / Opening cost,700,800                                | "Opening cost" is a fixed charge
      PLANTS && Store,Item,Qty / P,nuts,30 / Q,bolts,40 && RATES                   | "Item" has several products
      PLANTS && Order no,Store,Product code,Qty / 1,P,7,30 / 2,P,8,40 && RATES     | "Product code" has several products
      Plant,SKU,Supply / A,x1,50 && Store,SKU,Demand / P,x2,30 && RATES            | "SKU" has several products
      PLANTS && Store,Month,Demand / P,Jan,30 / P,Feb,40 && RATES                  | "Month" has several periods
      PLANTS && Store,Week 1,Week 2 / P,30,30 / Q,40,40 && RATES                   | "Week 1" looks like one of several
      PLANTS && Store,Demand nuts,Demand bolts / P,30,30 / Q,40,40 && RATES        | Several products or periods
      PLANTS && Store,Colour,Qty / P,red,30 / P,blue,40 / Q,red,5 && RATES         | "Colour"
      PLANTS && Store,Colour,Demand / P,red,30 / P,blue,30 / Q,red,5 && RATES      | "Colour"
      data; / param: ORIG: supply := A 50 B 60 ;                                           | AMPL
      ,A,B,C / Köln,4,6,9 / Lyon,5,8,7 / Demand,700,500,600                        | cannot tell
      Shipments,P,Q,Supply / A,30,20,50 / B,0,20,60 / Demand,30,40                 | found no costs
      PLANTS && STORES && From,To,Rate per km / A,P,1 / B,Q,4                      | no distance
      PLANTS && STORES && From,To,km,Rate per 100 km / A,P,1,1 / B,Q,4,1           | "Rate per 100 km"
      PLANTS && STORES && From,To,km,Rate per mile / A,P,1,1 / B,Q,4,1             | each mile
      TABLEAU && ,R,S,Supply / C,1,2,50 / D,3,4,60 / Demand,30,40                  | a second table
      TABLEAU /  / Closed lanes / From,To / A,P                                    | allowed or closed
      Plant,Supply,Vehicles / A,50,2 / B,60,6 && STORES && RATES                   | "Vehicles"
      Plant,Supply,Capacity / A,50,20 / B,60,60 && STORES && RATES                 | less than its supply
      """)
  void whatCannotBePlannedIsRefusedByNameAndNeverWithAHintToIgnoreIt(
      String tables, String message) {
    String refusal = read(tables).rejection();
    assertThat(refusal)
        .contains(message)
        .doesNotContain("--supply-at", "Demand=ignore", "Qty=ignore");
  }

  @Test
  void strayNumbersAreAWarning() {
    Attempted outcome =
        read("TABLEAU /  /  / Fuel / Year,Diesel,Petrol / 2025,1.6,1.7 / 2026,1.5,1.8");
    assertThat(outcome.facts()).isEqualTo(read("TABLEAU").facts());
    assertThat(outcome.notes()).contains("the numbers in rows 9 to 10 were not read");
  }

  private static List<String> hints(String refusal) {
    return HINT.matcher(refusal).results().map(hint -> "--heading=" + hint.group(1)).toList();
  }

  private Attempted read(String tables, String... options) {
    return Attempted.tables(
        folder,
        tables
            .replace("TABLEAU", TABLEAU)
            .replace("PLANTS", PLANTS)
            .replace("STORES", STORES)
            .replace("RATES", RATES),
        options);
  }
}
