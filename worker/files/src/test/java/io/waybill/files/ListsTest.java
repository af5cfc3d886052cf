package io.waybill.files;

import static io.waybill.files.Week12.FACTS;
import static io.waybill.files.Week12.LANES;
import static io.waybill.files.Week12.MARKETS;
import static io.waybill.files.Week12.MATRIX;
import static io.waybill.files.Week12.PLANTS;
import static io.waybill.files.Week12.RATES;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Problem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListsTest {
  private static final String HEADER = "From,To,Cost,Supply,Demand";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER,
        "source,destination,unit cost,available,required",
        " PLANT , MARKET , RATE , CAPACITY , ORDERS ",
        "Warehouse,Store,Cost per ton ($),Output,Demand",
        "origin_id,destinationName,unitCost,origin_supply,dest_demand",
        "From warehouse,To plant,Freight rate,Stock,Requirement",
        "Cannery,To,Cost,Supply,Demand",
        "Supply point,Demand point,Distance,Supply,Demand"
      })
  void aLaneListIsKnownByItsHeadings(String header) {
    assertThat(file(LANES.replace(HEADER, header)).facts()).isEqualTo(FACTS);
  }

  @Test
  void titlesGapsTotalsAndRepeatedHeadersChangeNothing() {
    String report =
        """
        Lanes of week 12

        ,Demand,To,Rate,From,Supply,Note
        ,t,,EUR,,t,
        ,700,Bern,4,Köln,1200,new

        ,500,San José,6.5, KÖLN ,,
        ,600,Graz,9,köln,,
        ,Demand,To,Rate,From,Supply,Note
        ,,bern,5,Le Havre,800,
        ,,San José,n/a,Le Havre,800,closed
        ,,Graz,7,Le  Havre,800,
        ,1800,,31.5,Total,2000,

        ,Truck,Tons
        """;
    assertThat(file(report).facts()).isEqualTo(FACTS);
  }

  @Test
  void lanesMayHaveMinimumsAndCapacities() {
    String list =
        """
        From,To,Cost,Supply,Demand,Min,Capacity
        Köln,Bern,4,1200,700,50,300
        Köln,Graz,9,1200,600,,
        Köln,Linz,8,1200,10,-,0
        """;
    assertThat(file(list).facts())
        .containsEntry("minimum Köln>Bern", "50")
        .containsEntry("capacity Köln>Bern", "300")
        .containsEntry("capacity Köln>Linz", "0")
        .doesNotContainKeys("minimum Köln>Graz", "capacity Köln>Graz", "minimum Köln>Linz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9,1200,600    | 9,1300,600        | (D4): the supply of "Köln" is "1300" here but "1200"
          7,800,600     | 7,800,60          | (E6): the demand of "Graz" is "60" here but "600"
          6.5,1200,500  | 6.5,1200,         | the demand of "San José" is missing
          Graz,7,       | Graz,7a,          | (C6): the cost is "7a"
          Graz,7,       | Graz,7,5,         | (F6): "600" has no heading
          Graz,7,800,600| Bern,7,800,700    | to "Bern" is already in row 5
          Le Havre,Graz | ,Graz             | (A6): the name of the origin is missing
          ,Demand       | ,Uptake           | --heading "Uptake=demand"
          ,Cost         | ,Tonnage          | --heading "Tonnage=cost"
          ,Cost         | ,Profit           | --maximize
          """)
  void aSlipIsRejectedWithItsPlaceAndText(String right, String wrong, String message) {
    assertThat(file(LANES.replace(right, wrong)).rejection()).contains(message);
  }

  @Test
  void optionsSettleHeadingsThatAreUnknownOrCompete() {
    assertThat(file(LANES.replace("From", "Cannery"), "--heading=cannery=origin").facts())
        .isEqualTo(FACTS);
    assertThat(file(LANES.replace("Cost", "Profit"), "--maximize").problem().objective())
        .isEqualTo(Objective.MAXIMIZE);
    assertThat(file(withColumn("Rate")).rejection()).contains("--heading \"Rate=ignore\"");
    assertThat(file(withColumn("Rate"), "--heading=Rate=ignore").facts()).isEqualTo(FACTS);
  }

  @Test
  void noColumnOfNumbersIsDroppedInSilence() {
    assertThat(file(withColumn("Capcity")).rejection()).contains("\"Capcity\" is not understood");
    assertThat(file(withColumn("Transit hours")).reading().account())
        .anyMatch(line -> line.contains("no bearing: \"Transit hours\""));
  }

  @Test
  void aNameThatLooksMistypedIsRefusedUntilItIsVouchedFor() {
    String slipped = LANES.replace("Köln,Graz", "Kölm,Graz");
    assertThat(file(slipped).rejection()).contains("(A4): \"Kölm\" may be a slip for \"Köln\"");
    assertThat(file(slipped, file(slipped).pasted().get(0)).facts()).containsKey("supply Kölm");
    String numbered = LANES.replace("Köln,Graz", "Köln 2,Graz").replace("Köln,", "Köln 1,");
    assertThat(file(numbered).notes()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Bern       | Bern.     | 1
          Bern       | Ｂｅｒｎ   | 1
          Bern       | Berm      | 1
          Zürich     | Zuerich   | 1
          Zürich     | Zurich    | 2
          St. Gallen | St Gallen | 2
          DC-7       | DC 7      | 2
          """)
  void twoSpellingsOfOneStoreDoNotDoubleItsDemand(String first, String second, int rowsOfEach) {
    String list = twoStores(first, 5, second, 5, rowsOfEach);
    assertThat(file(list).rejection()).contains('"' + second + "\" may be a slip for \"" + first);
    assertThat(file(list, file(list).pasted().get(0)).problem().destinations()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Bern       | Bern.      | 6 | 1
          Parma      | Palma      | 5 | 2
          Bay 1-12   | Bay 11-2   | 5 | 1
          Store A    | Store B    | 5 | 1
          Store 7    | Store 8    | 5 | 1
          """)
  void storesOfLikeNamesStayApartWhereTheListShowsIt(
      String first, String second, int demand, int rowsOfEach) {
    assertThat(file(twoStores(first, 5, second, demand, rowsOfEach)).problem().destinations())
        .extracting(Destination::name)
        .containsExactlyInAnyOrder("Graz", first, second);
  }

  private static String twoStores(
      String first, int itsDemand, String second, int otherDemand, int rowsOfEach) {
    StringBuilder list = new StringBuilder(HEADER + "\nKöln,Graz,1,20,3\nLyon,Graz,2,30,3\n");
    for (String plant : List.of("Köln,%s,4,20,%d\n", "Lyon,%s,5,30,%d\n").subList(0, rowsOfEach)) {
      list.append(plant.formatted(first, itsDemand)).append(plant.formatted(second, otherDemand));
    }
    return list.toString();
  }

  @Test
  void aSlipIsFoundInAnyOfAStoresProducts() {
    String list =
        """
        From,To,Product,Cost,Supply,Demand
        Köln,Bern,Milk,1,20,3
        Köln,Bern,Eggs,1,25,4
        Lyon,Bern,Milk,2,30,3
        Lyon,Berm,Eggs,2,35,4
        """;
    assertThat(file(list).rejection()).contains("\"Berm\" may be a slip for \"Bern\"");
  }

  @Test
  void threeFilesAreKnownByTheirColumnsAndNotTheirNames() {
    Week12.write(folder, "README.txt", "Exported for week 12.\n");
    Week12.write(folder, "~$a.xlsx", "PK\3\4");
    assertThat(tables(RATES, MARKETS, PLANTS).facts()).isEqualTo(FACTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        MATRIX,
        "Rates\n\nFrom/To,GRAZ,Bern,San José\nLe Havre,7,5,x\n\nKöln,9,4,6.5\nTotal,16,9,6.5\n",
        ",Köln,Le Havre\nBern,4,5\nSan José,6.5,-\nGraz,9,7\n"
      })
  void theThirdTableMayBeAMatrixEitherWayRound(String matrix) {
    assertThat(tables(PLANTS, MARKETS, matrix).facts()).isEqualTo(FACTS);
  }

  @Test
  void aMatrixMayHaveNumbersForNames() {
    String plants = "Plant,Supply\n1,1200\n2,800\n";
    String markets = "Market,Demand\n1,700\n2,500\n3,600\n";
    assertThat(tables(plants, markets, ",1,2,3\n1,4,6.5,9\n2,5,,7\n").facts())
        .isEqualTo(Week12.named("1", "2", "1", "2", "3"));
  }

  @Test
  void threeTablesMayShareASheet() {
    assertThat(file(PLANTS + "\n" + MARKETS + "\nRates\n" + RATES).facts()).isEqualTo(FACTS);
    assertThat(file(PLANTS + "\n" + MARKETS + "\n" + MATRIX).facts()).isEqualTo(FACTS);
    String sideBySide =
        """
        Plant,Supply,,Market,Demand,,From,To,Cost
        Köln,1200,,Bern,700,,Köln,Bern,4
        Le Havre,800,,San José,500,,Köln,San José,6.5
        ,,,Graz,600,,Köln,Graz,9
        ,,,,,,Le Havre,Bern,5
        ,,,,,,Le Havre,Graz,7
        """;
    assertThat(file(sideBySide).facts()).isEqualTo(FACTS);
  }

  @Test
  void aListOfBoundsAddsToAMatrix() {
    assertThat(tables(PLANTS, MARKETS, MATRIX, "From,To,Max\nKöln,Graz,40\n").facts())
        .containsAllEntriesOf(FACTS)
        .containsEntry("capacity Köln>Graz", "40");
  }

  @Test
  void nodesMayHavePenaltiesAndIdsBesideTheirNames() {
    String plants = "ID,Name,Supply,Holding cost\nP1,Köln,1200,2\nP2,Le Havre,800,\n";
    String markets = "Market,Demand,Shortage cost\nBern,700,\nSan José,500,30\nGraz,600,\n";
    Attempted outcome = tables(plants, markets, RATES);
    assertThat(outcome.facts()).containsAllEntriesOf(FACTS).hasSize(FACTS.size() + 2);
    Problem problem = outcome.problem();
    assertThat(problem.origins()).extracting("surplusCost").containsExactly(2.0, 0.0);
    assertThat(problem.destinations()).extracting("shortageCost").containsExactly(null, 30.0, null);
  }

  @Test
  void aMisspeltNameIsNeverAMissingLane() {
    assertThat(tables(PLANTS, MARKETS, RATES.replace("Köln,Graz", "Köln,Gras")).rejection())
        .contains("2.csv, row 4, column 2", "\"Gras\" is not among the destinations");
    assertThat(tables(PLANTS, MARKETS, MATRIX.replace("Graz", "Gras")).rejection())
        .contains("\"Gras\" is not among");
    assertThat(tables(PLANTS, MARKETS, MATRIX.replace("Le Havre", "\nLe Harve")).rejection())
        .contains("\"Le Harve\" is not among");
  }

  @Test
  void aTypoAfterAnEmptyRowDoesNotEndTheList() {
    String rates = RATES.replace("Le Havre,Graz,7", "\nLe Havre,Graz,l");
    assertThat(tables(PLANTS, MARKETS, rates).rejection())
        .contains("(A7): \"Le Havre\" names a place");
    rates = RATES.replace("Le Havre,Bern,5", "\nLe Havre,Bern,tbd");
    assertThat(tables(PLANTS, MARKETS, rates).rejection()).contains("\"Le Havre\"");
    String markets = MARKETS.replace("Graz,600", "\nGraz,6oo");
    assertThat(tables(PLANTS, markets, RATES).rejection()).contains("\"Graz\"");
  }

  @Test
  void aTotalThatDisagreesGetsAWarning() {
    assertThat(tables(PLANTS + "Total,2100\n", MARKETS, RATES).notes())
        .contains("the total is \"2100\", but the supply adds up to 2,000");
  }

  @Test
  void aPlaceThatNoLaneNamesIsRefusedUntilItIsVouchedFor() {
    Attempted outcome = tables(PLANTS, MARKETS + "Linz,5\n", RATES);
    assertThat(outcome.rejection()).contains("no table of lanes names \"Linz\"");
    assertThat(Attempted.of(folder, outcome.pasted().get(0)).facts())
        .containsAllEntriesOf(FACTS)
        .containsEntry("demand Linz", "5");
  }

  @Test
  void aMissingTableIsNamed() {
    assertThat(tables(PLANTS, RATES).rejection()).contains("no demand");
    assertThat(tables(PLANTS, MARKETS).rejection()).contains("no costs");
  }

  @Test
  void twoProblemsInAFolderAreSettledByAnOption() {
    assertThat(tables(LANES, LANES.replace("1200", "1")).rejection()).contains("--sheet");
    assertThat(Attempted.of(folder, "--sheet=0").facts()).isEqualTo(FACTS);
  }

  private static String withColumn(String heading) {
    return LANES.replace("0\n", "0,3\n").replace(HEADER, HEADER + "," + heading);
  }

  private Attempted file(String text, String... options) {
    return Attempted.of(Week12.write(folder, "t.csv", text), options);
  }

  private Attempted tables(String... texts) {
    for (int i = 0; i < texts.length; i++) {
      Week12.write(folder, i + ".csv", texts[i]);
    }
    return Attempted.of(folder);
  }
}
