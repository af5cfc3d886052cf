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
        "PLANTS && STORES && From,To,Total cost / A,P,1 / A,Q,2 / B,P,3 / B,Q,4",
        "Plant,Supply,Blend / A,50,E5 / B,60,E10 && Store,Demand,Blend / P,30,E5 / Q,40,E10 && RATES",
        "Plant,Supply,Time / A,50,1 / B,60,2 && Store,Demand,Time / P,30,1 / Q,40,2 && RATES",
        "PLANTS && Order,Plant,Store,Qty / 1,A,P,10 / 2,B,P,20 / 3,A,Q,40 && RATES",
        "Plant,Supply,Currency / A,50,EUR / B,60,SEK && STORES && RATES",
        "Plant,Supply,Available / A,50,yes / B,60,no && STORES && RATES"
      })
  void theOneHintOfARefusalLeadsToTheRightProblem(String tables) {
    List<String> hints = hints(read(tables).rejection());
    assertThat(hints).hasSize(1);
    assertThat(read(tables, hints.get(0)).facts()).isEqualTo(read("TABLEAU").facts());
  }

  @Test
  void ofTwoColumnsThatDisagreeEitherCanBeLeftOut() {
    String tables = "PLANTS && STORES && From,To,Cost,Rate / A,P,1,9 / A,Q,2,9 / B,P,3,9 / B,Q,4,9";
    List<String> hints = hints(read(tables).rejection());
    assertThat(read(tables, hints.get(0)).facts()).containsEntry("A>P", "9");
    assertThat(read(tables, hints.get(1)).facts()).isEqualTo(read("TABLEAU").facts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      From,To,km,Rate / A,P,10,2 / B,Q,20,2       | A>P          | 20
      From,To,Cost,Volume / A,P,1,35 / B,Q,4,45   | capacity A>P | 35
      """)
  void theHintOfAWarningGivesTheOtherReading(String lanes, String fact, String value) {
    String tables = "PLANTS && STORES && " + lanes;
    Attempted told = read(tables, hints(read(tables).notes()).get(0));
    assertThat(told.facts()).containsEntry(fact, value);
    assertThat(told.notes()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TABLEAU /  / Committed shipments / ,P,Q / A,5,0 / B,0,10                 | "Committed shipments" belong
      TABLEAU /  / Network plan 2026 / ,P,Q / A,25,30 / B,20,35                | "Network plan 2026" belong
      TABLEAU /  / Routes / ,P,Q / A,yes,no / B,yes,yes                        | allowed or closed
      TABLEAU && From,To,Pallets per day / A,P,20                              | "Pallets per day" belong
      Plant,Supply,Yield / A,50,90% / B,60,80% && STORES && RATES              | "Yield" belong
      Plant,Supply,Levy / A,50,7 EUR/t / B,60,8 EUR/t && STORES && RATES       | "Levy" belong
      PLANTS && Store,Demand,On hand / P,30,10 / Q,40,5 && RATES               | "On hand" belong
      PLANTS && Store,Demand,Back order / P,30,10 / Q,40,5 && RATES            | "Back order"
      TABLEAU && Plant,Production cost per month / A,500 / B,700               | is a fixed charge
      TABLEAU && Plant,Production cost (fixed) / A,500 / B,700                 | is a fixed charge
      PLANTS && STORES && From,To,Cost per truck,Truck capacity / A,P,100,20   | is a fixed charge
      PLANTS && STORES && From,To,Hours,Cost per hour / A,P,10,2 / B,Q,20,2    | "Cost per hour"
      From,To,Cost,Supply,Demand,From,To,Max / A,P,1,50,30,B,P,4 / B,P,3,60,30,,, | a second table
      ,P,Q,Supply,Plant / B,3,4,50,A / A,1,2,60,B / Demand,30,40               | a second table
      supply: 50,60 && demand: 30,40 && cost: 1,2 / 3,4 && levy: 7,8           | may bear on the plan
      TABLEAU /  / Flow bounds / ,P,Q / A,25,0 / B,20,35                       | "Flow bounds" belong
      TABLEAU && From,To,Max distance / A,P,20                                 | "Max distance" belong
      Plant,Rye,Oats / A,5,5 / B,6,6 && Store,Rye,Oats / P,3,3 / Q,4,2 && RATES | "Rye", "Oats" may be products
      From,71,72,Supply / 81,1,2,50 / 82,3,4,60 / Demand,30,40 && Notes,,,,Quota / Diesel,161,,,,71,72 / Drivers,12,,,81,9,9 / ,,,,82,8,8 | names of the places
      Plant,Supply (t) / A,50 / B,60 && Store,Demand (kg) / P,30 / Q,40 && RATES | not in the same unit
      Plant,Code,Qty / A,X9,20 / A,Y7,30 / B,Y7,60 && Store,Code,Qty / P,X9,30 / Q,Y7,40 && RATES | "Code" sorts
      """)
  void whatWouldChangeThePlanIsNotPassedOver(String tables, String cause) {
    assertThat(read(tables).rejection()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TABLEAU && limits: Shipping plan /  / ,P,Q / A,25,0 / B,20,35           | capacity A>P  | 25
      TABLEAU && From,To,Flow (max) / A,P,20                                  | capacity A>P  | 20
      TABLEAU && From,To,Mindestmenge / A,P,20                                | minimum A>P   | 20
      TABLEAU && Capacity,From,To / unlimited,A,Q / 20,A,P / no limit,B,P     | capacity A>P  | 20
      TABLEAU && Werk,Fertigungskosten / A,7 / B,8                            | supply cost A | 7
      PLANTS && STORES && De,Vers,Distance,Coût au km / A,P,10,2 / B,Q,20,2   | A>P           | 20
      PLANTS && STORES && i,j,€/pallet / A,H,1 / B,H,2 / H,P,3 / H,Q,4        | H>Q           | 4
      PLANTS && STORES && From,To,Type,Cost / A,P,road,1 / A,P,rail,2         | A>P by rail   | 2
      PLANTS && STORES && From,To,Cost,Load / A,P,1,30 / A,Q,2,0 / B,Q,4,40   | B>Q           | 4
      Plant,Supply,,,P,Q,,Demand,Inn / A,50,,A,1,2,,40,Q / B,60,,B,3,4,,30,P  | demand P      | 30
      Manufacturing site,Supply,Milling cost / A,50,7 / B,60,8 && STORES && RATES | supply cost B | 8
      From,P,Q,Supply,Note / A,1,2,50,ok / B,3,4,60,ok / Demand,30,40,,ok /  / Plan,P,Q,, / A,0,0,,ok / B,0,0,,ok | B>Q | 4
      Plant,Opening stock,prod_cost / A,50,7 / B,60,8 && STORES && RATES      | supply cost B | 8
      PLANTS && STORES && From,To,Haul (km),Cost a km / A,P,10,2 / B,Q,20,2   | A>P           | 20
      Plant,Production rate / A,50 / B,60 && STORES && RATES                  | supply B      | 60
      From,To,Capacity / A,P,9 && From,To,Cost,Capacity,Demand / A,P,1,50,30  | supply A      | 50
      PLANTS && Store,Demand / X,30 && From,x,To,Cost / A,,X,1 / B,,X,3       | B>X           | 3
      Costs,,,,,Max / ,71,72,Supply,,,71,72 / 81,1,2,50,,82,7,8 / 82,3,4,60,,81,5,6 / Demand,30,40 | capacity 81>72 | 6
      j,i,Cost,Supply,Demand / P,A,1,50,30 / Q,A,2,50,40 / P,B,3,60,30        | B>P           | 3
      ,,P,Q / A,50,1,2 / B,60,3,4 / ,,30,40                                   | demand Q      | 40
      Supply,Plant,,Demand,Store,,Cost,From,To / 50,A,,30,P,,1,A,P / ,,,40,Q,,2,A,Q | A>Q     | 2
      Network plan /  / ,H,K,Supply / A,1,2,90 / B,2,3,9 /  / ,P,Q / H,3,4 / K,5,6 / Demand,30,40 | A>H | 1
      supply: Acme 2026 / 50 / 60 && demand: Acme 2026 / 30 / 40 && costs: 1,2 / 3,4 | supply O2 | 60
      ,P,Q,,,P,Q,Supply / A,1,2,,X,0,0,60 / X,3,4,,A,0,0,50 / ,,,,Demand,30,40 | supply A     | 50
      """)
  void otherWordsAndOrdersAreRead(String tables, String fact, String value) {
    assertThat(read(tables).facts()).containsEntry(fact, value);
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TABLEAU && Plant,Yield / A,90% / B,80%",
        "TABLEAU /  / Plant,Yield / A,90% / B,80%",
        "TABLEAU && ,A,B / Yield,90%,80%",
        "TABLEAU && Loss / ,P,Q / A,1%,2% / B,3%,4%",
        "TABLEAU && From,To,Toll / A,P,7 EUR/t"
      })
  void percentagesOfThePlacesAreRefusedUntilTheyAreIgnored(String tables) {
    Attempted ignored = read(tables, hints(read(tables).rejection()).get(0));
    assertThat(ignored.facts()).isEqualTo(read("TABLEAU").facts());
    assertThat(ignored.notes()).doesNotContain("warning");
  }

  @Test
  void strayPercentagesAreAWarning() {
    Attempted outcome = read("TABLEAU && Tax,Share / VAT,19% / Duty,4%");
    assertThat(outcome.facts()).isEqualTo(read("TABLEAU").facts());
    assertThat(outcome.notes()).contains("(B2): \"19%\" and any like it below were not read");
  }

  @Test
  void figuresThatSpellOutThePlacesAreRefusedUntilTheNamesHaveALetter() {
    String tableau = "From,71,72,Supply / 801,1,2,50 / 802,3,4,60 / Demand,30,40";
    String costs = "Plant,Production cost / 801,802 / 802,801";
    assertThat(read(tableau + " && " + costs).rejection()).contains("put a letter before");
    assertThat(read((tableau + " && " + costs).replace("/ 80", "/ P80")).facts())
        .containsEntry("supply cost P801", "802");
  }

  @Test
  void smallCostsMayMatchTheNamesOfPlaces() {
    assertThat(read("From,1,2,Supply / 1,1,2,50 / 2,2,1,60 / Demand,1,2").facts())
        .containsEntry("2>1", "2");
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
