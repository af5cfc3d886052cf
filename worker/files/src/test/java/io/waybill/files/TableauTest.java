package io.waybill.files;

import static io.waybill.files.Week12.FACTS;
import static io.waybill.files.Week12.TABLEAU;
import static io.waybill.files.Week12.UNNAMED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables " / " ends a row. */
class TableauTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",Bern,San José,Graz,Supply / Köln,4,6.5,9,1200 / Le Havre,5,,7,800 / Demand,700,500,600",
        ",Supply,Bern,San José,Graz / Demand,,700,500,600 / Köln,1200,4,6.5,9 / Le Havre,800,5,,7",
        "Demand,,700,500,600 / ,Supply,Bern,San José,Graz / Köln,1200,4,6.5,9 / Le Havre,800,5,,7",
        "Supply,,Bern,San José,Graz / 1200,Köln,4,6.5,9 / 800,Le Havre,5,,7 / ,Demand,700,500,600",
        ",Bern,San José,Graz,Supply / Demand,700,500,600, / Köln,4,6.5,9,1200 / Le Havre,5,,7,800",
        "Supply,Graz,San José,Bern, / 1200,9,6.5,4,Köln / 800,7,,5,Le Havre / ,600,500,700,Demand",
        ",Köln,Le Havre,Demand / Bern,4,5,700 / San José,6.5,,500 / Graz,9,7,600 / Supply,1200,800",
        ",Köln,Le Havre, / Bern,4,5,700 / San José,6.5,,500 / Graz,9,7,600 / Capacity,1200,800,",
        ",Bern,San José,Graz, / Köln,4,6.5,9,1200 / Le Havre,5,,7,800 / ,700,500,600,",
        ",,Bern,San José,Graz / ,,700,500,600 / Köln,1200,4,6.5,9 / Le Havre,800,5,,7",
        ",Bern,San José,Graz,Supply / Köln,4,6.5,9,1200 / Le Havre,5,,7,800 / ,700,500,600,1800",
      })
  void theQuantitiesMayStandOnAnyEdge(String table) {
    assertThat(read(table).facts()).isEqualTo(FACTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4,6.5,9,1200 / 5,,7,800 / 700,500,600",
        "4,6.5,9,1200 / 5,,7,800 / 700,500,600,2000",
        "Week,12 /  / ,,4,6.5,9,1200 / ,,5,,7,800 / ,,700,500,600,",
        "Plan 2026 / 4,6.5,9,1200 / 5,,7,800 / 700,500,600",
        ",700,500,600 / 1200,4,6.5,9 / 800,5,,7",
        "1800,700,500,600 / 1200,4,6.5,9 /  / 800,5,,7",
        ",,,,Supply / ,4,6.5,9,1200 / ,5,,7,800 / Demand,700,500,600,",
        ",,,Supply / 4,6.5,9,1200 / 5,,7,800 / 700,500,600,"
      })
  void numbersAloneAreEnough(String table) {
    assertThat(read(table).facts()).isEqualTo(UNNAMED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Plant,1,2,3,Supply / 1,4,6.5,9,1200 / 2,5,,7,800 / Demand,700,500,600",
        ",1,2,3, / 1,4,6.5,9,1200 / 2,5,,7,800 / ,700,500,600,",
        ",1,2,3,Supply / 1,4,6.5,9,1200 / 2,5,,7,800 / ,700,500,600,",
        ",Supply,1,2,3 / Demand,,700,500,600 / 1,1200,4,6.5,9 / 2,800,5,,7"
      })
  void namesMayBeNumbers(String table) {
    assertThat(read(table).facts()).isEqualTo(Week12.named("1", "2", "1", "2", "3"));
  }

  @Test
  void namesMayLookLikeLabelsOrMarks() {
    String table =
        ",X,Demand 2,NA,Supply / Supply Depot,4,6.5,9,1200 / M,5,,7,800 / Demand,700,500,600";
    assertThat(read(table).facts())
        .isEqualTo(Week12.named("Supply Depot", "M", "X", "Demand 2", "NA"));
  }

  @ParameterizedTest
  @CsvSource({
    "Capacity,Required",
    "AVAILABLE,orders",
    "Output (t),Requirements [t]",
    "Plant capacity,Total demand",
    "supply_units,Demand per week",
    "Angebot,Bedarf"
  })
  void theUsualSynonymsAreLabels(String supply, String demand) {
    Attempted outcome = read(TABLEAU.replace("Supply", supply).replace("Demand", demand));
    assertThat(outcome.facts()).isEqualTo(FACTS);
    assertThat(outcome.notes()).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Rates for week 12 / Total demand,1800 /  / ,,Bern,San José,Graz,,Supply"
            + " / ,Köln,4,6.5,9,,1200 /  / ,Le Havre,5,,7,,800 / ,Demand,700,500,600",
        "From,To,,,Supply / ,Bern,San José,Graz, / Köln,4,6.5,9,1200 / Le Havre,5,,7,800"
            + " / Demand,700,500,600",
        ",,Bern,San José,Graz,Supply / Plants,Köln,4,6.5,9,1200 / ,Le Havre,5,,7,800"
            + " / Demand,,700,500,600",
        ",Bern,San José,Graz,Supply,Notes / ,EUR,EUR,EUR,t, / Köln,4,6.5,9,1200,new"
            + " / Le Havre,5,,7,800, / Demand,700,500,600 / Total,709,506.5,616,2000",
        ",Bern,San José,Graz,Supply,,Solution,Bern,San José,Graz / Köln,4,6.5,9,1200,,Köln,0,0,0"
            + " / Le Havre,5,,7,800,,Le Havre,0,0,0 / Demand,700,500,600",
        "Shipping plan / " + TABLEAU
      })
  void titlesUnitsGapsAndOtherBlocksChangeNothing(String table) {
    assertThat(read(table).facts()).isEqualTo(FACTS);
  }

  @Test
  void aSolverSheetGivesItsCostsAndNotItsShipments() {
    String table =
        """
        Unit cost,Bern,San José,Graz
        Köln,4,6.5,9
        Le Havre,5,,7

        Shipments,Bern,San José,Graz,,Total out,,Supply
        Köln,500,500,0,,1000,<=,1200
        Le Havre,200,0,600,,800,<=,800

        Total in,700,500,600
        ,=,=,=
        Demand,700,500,600
        """;
    assertThat(read(table).facts()).isEqualTo(FACTS);
  }

  @Test
  void aSolvedPlanBelowIsPassedOverOnlyIfATitleOrAnOptionSaysSo() {
    String plan = ",Bern,San José,Graz / Köln,500,500,0 / Le Havre,200,0,600";
    Attempted outcome = read(TABLEAU + " / Shipment plan / " + plan);
    assertThat(outcome.facts()).isEqualTo(FACTS);
    assertThat(outcome.reading().account())
        .contains("Passed over as shipments: \"Shipment plan\", B8:D9");
    String untitled = "Shipment plan / " + TABLEAU + " / " + plan;
    assertThat(read(untitled, read(untitled).offered().get(0)).facts()).isEqualTo(FACTS);
  }

  @Test
  void theAccountGivesSizeTotalsAndMissingLanes() {
    assertThat(read(TABLEAU).notes())
        .contains("2 origins with supply 2,000, 3 destinations with demand 1,800")
        .contains("5 lanes, 1 missing")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"1800,false", "2000,false", "2000/1800,false", "1900,true"})
  void aTotalThatDisagreesGetsAWarning(String total, boolean warned) {
    Path file = Week12.write(folder, "t.csv", TABLEAU.replace("600,", "600," + total));
    Attempted outcome = Attempted.of(file);
    assertThat(outcome.facts()).isEqualTo(FACTS);
    assertThat(outcome.notes().contains("(E4): the total is \"" + total)).isEqualTo(warned);
  }

  @Test
  void unknownLabelsNeedOptions() {
    String table = TABLEAU.replace("Supply", "Tarjonta").replace("Demand", "Kysyntä");
    assertThat(read(table).rejection()).contains("found no supply", "--heading TEXT=demand");
    assertThat(read(table, "--heading=Tarjonta=supply", "--heading=kysyntä=demand").facts())
        .isEqualTo(FACTS);
  }

  @Test
  void aCaptionOfProfitsAsksForMaximize() {
    assertThat(read("Profit" + TABLEAU).pasted()).containsExactly("--maximize");
    assertThat(read("Profit" + TABLEAU, "--maximize").notes()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5,,7,800     | 5,1o,7,800     | row 3, column 3 (C3): the cost is "1o"
          5,,7,800     | 5,#REF!,7,800  | (C3): the cost is "#REF!"
          5,,7,800     | 5,NaN,7,800    | (C3): the cost is "NaN"
          5,,7,800     | 5,,7,8OO       | (E3): the supply of "Le Havre" is "8OO"
          5,,7,800     | 5,,7,          | (E3): the supply of "Le Havre" is missing
          5,,7,800     | -,,-,tbd       | (E3): the supply of "Le Havre" is "tbd"
          4,6.5,9,1200 | -,-,-,l200     | (E2): the supply of "Köln" is "l200"
          5,,7,800     | 5,,7,-800      | must not be negative
          5,,7,800     | 5,7,800        | (E3): the row ends before the supply
          9,1200       | 9,1,200        | (F2): "200" has no heading
          9,1200       | 9,             | (E2): the supply of "Köln" is missing
          700,500,600  | 700,,600       | (C4): the demand of "San José" is missing
          700,500,600  | 700,500,6oo    | (D4): the demand of "Graz" is "6oo"
          Le Havre     | Köln           | (A3): the origin "Köln" is already in row 2
          Le Havre,    | ,              | (B3): "5" has no heading or name
          Graz         | Bern           | (D1): the destination "Bern" is already in
          """)
  void aSlipIsRejectedWithItsPlaceAndText(String right, String wrong, String message) {
    assertThat(read(TABLEAU.replace(right, wrong)).rejection()).contains("t.csv", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4,6.5,9,1200 / 5,,7,8oo / 700,500,600                          | "8oo"
          4,6.5,12oo / 700,500                                           | not understood
          ,A,B,Supply / Köln,4,-,1200 / Demand,700,tbd                   | "tbd"
          4,6.5,9,1200 / 5,8,7,tbd /  / 700,500,600                      | "tbd"
          4o,6.5,9,1200 / 5,,7,800 / 700,500,600                         | "4o"
          4,6.5,9,12oo / 5,,7,800 / 700,500,600                          | "12oo"
          4,6.5,9, / 5,,7,800 / 3,3,3,100 / 700,500,600                  | cannot tell
          4,6.5,9,1200 / 5,,7,800 / ,500,600                             | cannot tell
          ,700,500,600 / 1200,4,6.5,9 / 800,5,7                          | cannot tell
          ,Supply,A,B / Demand,,7,5 / Köln,12,4,6 / Lyon,8,5             | (D4): the row ends
          700,500,600 / 1200,4,6.5,9 / 800,5,3,7                         | cannot tell
          ,700,500,600 / 1200,4,6.5,9 / 8oo,5,,7                         | "8oo"
          ,A,B,C / Köln,4,6.5,9 / Lyon,5,8,7 / Bonn,1,2,4                | found no
          ,A,B,C / Köln,4,6.5,9 / Lyon,5,8,7 / Bonn,1,2,M                | found no
          ,A,B,Supply / Köln,4,6,100 / Lyon,5,8,200 / Bonn,1,2,300       | found no
          ,A,B,C / Köln,4,6.5,9 / Lyon,5,8,7 / Bonn,1,2,3                | found no
          ,70,50 / 350,4,6 / 340,5,8 / 1o,M,M                            | "1o"
          ,Supply,A,,B / Demand,,70,,5o / Köln,350,4,,6                  | (E3)
          ,A,B,Supply / Köln,4,6,1200 / Lyon,5,8,800 / Bonn,1,2,40       | found no
          ,A,B,C / Köln,4,6.5,9 / Lyon,5,8,7 / Demand,700,500,600        | found no
          ,A,B,Supply,Stock / Köln,4,6,12,10 / Lyon,5,8,8,8 / Demand,7,5 | --heading
          """)
  void aBrokenTableauIsNeverReadAsAnother(String table, String message) {
    assertThat(read(table).rejection()).contains(message);
  }

  @Test
  void twoBlankCornersAreSettledByAnOption() {
    String table = ",6,90 / 5,7,80 / 70,50,";
    assertThat(read(table).rejection()).contains("--supply-at");
    assertThat(read(table, "--supply-at=right").facts()).containsEntry("supply O1", "90");
    assertThat(read(table, "--supply-at=left").facts()).containsEntry("supply O1", "5");
    assertThat(read(table, "--supply-at=bottom").facts()).containsEntry("supply O1", "70");
  }

  @Test
  void aRangePicksOneOfTwoTableaux() {
    String two = TABLEAU.replace("1200", "1") + "\n" + TABLEAU;
    assertThat(read(two).rejection()).contains("--range");
    assertThat(read(two, "--range=A6:E9").facts()).isEqualTo(FACTS);
  }

  private Attempted read(String table, String... options) {
    return Attempted.of(Week12.write(folder, "t.csv", table.replace(" / ", "\n")), options);
  }
}
