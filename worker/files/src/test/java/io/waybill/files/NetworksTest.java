package io.waybill.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.model.Location;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Depots, carriers, costs in parts and order lines. Tables are written as {@link Attempted#tables}
 * says.
 */
class NetworksTest {
  private static final String PLANTS = "Plant,Supply / A,50 / B,60";
  private static final String STORES = "Store,Demand / P,30 / Q,40";
  private static final String PLACES = PLANTS + " && " + STORES + " && ";
  private static final String RATES = "From,To,Cost / A,P,1 / A,Q,2 / B,P,3 / B,Q,4";
  private static final String TABLEAU = ",P,Q,Supply / A,1,2,50 / B,3,4,60 / Demand,30,40";
  private static final String STAGES =
      "From,To,Cost / A,H,1 / A,K,2 / B,H,3 / B,K,4 / H,P,5 / H,Q,6 / K,P,7 / K,Q,8";
  private static final String QUANTITIES = "supply A=50, supply B=60, demand P=30, demand Q=40";
  private static final String DIRECT = QUANTITIES + ", A>P=1, A>Q=2, B>P=3, B>Q=4";
  private static final String STAGED =
      QUANTITIES + ", A>H=1, A>K=2, B>H=3, B>K=4, H>P=5, H>Q=6, K>P=7, K>Q=8";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cost: 1,2 / 3,4 && supply: 50 / 60 && " + STORES,
        "cost: ,P,Q / A,1,2 / B,3,4 && supply: 50,60 && demand: 30,40",
        "cost: ,A,B / P,1,3 / Q,2,4 && supply: A,50 / B,60 && demand: P,30 / Q,40",
        "Supply,50,60 / Demand,30,40 /  / ,P,Q / A,1,2 / B,3,4",
        "Plant,A,B / Capacity,50,60 /  / Store,P,Q / Demand,30,40 /  / Rates,P,Q / A,1,2 / B,3,4",
        "Supply,,,Demand / A,B,,P,Q / 50,60,,30,40 /  / ,P,Q / A,1,2 / B,3,4",
        "Supply / A,50 / B,60 /  / Demand / P,30 / Q,40 /  / Costs / A,P,1 / A,Q,2 / B,P,3 / B,Q,4",
        "Plant,Supply / A,50 / B,60 / Store,Demand / P,30 / Q,40 / " + RATES,
        "mill,tons / A,50 / B,60 && buyer,tons / P,30 / Q,40 && buyer,mill,freight / P,A,1 / Q,A,2 / P,B,3 / Q,B,4",
        "i,capacity / A,50 / B,60 && j,demand / P,30 / Q,40 && j,i,cost / P,A,1 / Q,A,2 / P,B,3 / Q,B,4",
        "Node,Supply,Demand / A,50,0 / B,60, / P,0,30 / Q,,40 && " + RATES,
        "Node,Quantity / A,50 / B,60 / P,30 / Q,40 && " + RATES,
        "Name,Type,Amount / A,supply,50 / B,supply,60 / P,demand,30 / Q,demand,40 && ,P,Q / A,1,2 / B,3,4",
        "node,rhs / A,50 / B,60 / P,-30 / Q,-40 && " + RATES,
        "Prepared by,Anna / Week,12 / " + TABLEAU + " / Week,12 /  / Version,1.2,draft",
        "#,Plant,Supply,Zip code / 7,A,50,50667 / 9,B,60,69001 && " + STORES + " && " + RATES,
        "Plant,Supply,Capacity / A,50,100 / B,60,60 && " + STORES + " && " + RATES,
        "Plant,Product,Supply / A,salt,50 / B,salt,60 && " + STORES + " && " + RATES,
        PLACES
            + "From,To,Cost,Distance (km),Transit days,CO2 (kg) / A,P,1,9,9,9 / A,Q,2,8,8,8 / B,P,3,7,7,7 / B,Q,4,6,6,6",
        PLACES + "From,To,Cost / A,P,1 / A,Q,2 && From,To,Cost / B,P,3 / B,Q,4",
        PLACES
            + "costs: ,P,Q / A,1,2 / B,3,4 && lead_times: ,P,Q / A,9,9 / B,8,8 && km: ,P,Q / A,7,7 / B,6,6",
        TABLEAU + " / Total cost,170 /  / Shadow prices / Plant,Dual value / A,0 / B,2",
        PLANTS + " && Order,Customer,Demand / 17,P,10 / 12,Q,40 / 30,P,20 && " + RATES,
        PLANTS + " && PO,Ship to,Units / X-1,P,10 / X-2,Q,40 / X-3,P,20 && " + RATES,
        PLANTS
            + " && Line,Store,Qty,Due date / 1,P,10,2026-01-05 / 2,Q,40,2026-01-05 / 3,P,20,2026-01-05 && "
            + RATES,
        PLANTS + " && Invoice,Store,Demand / 881,P,10 / 905,Q,40 / 911,P,20 && " + RATES,
        "Lot,Warehouse,Qty / L1,A,20 / L2,A,30 / L3,B,60 && " + STORES + " && " + RATES,
        PLACES + "From,To,km,EUR/km / A,P,10,0.1 / A,Q,20,0.1 / B,P,10,0.3 / B,Q,8,0.5",
        PLACES
            + "From,To,Miles,Cost per ton-mile / A,P,10,0.1 / A,Q,20,0.1 / B,P,10,0.3 / B,Q,8,0.5",
        PLACES
            + "From,To,Distance,Rate / ,,km,per km / A,P,10,0.1 / A,Q,20,0.1 / B,P,10,0.3 / B,Q,8,0.5",
        PLACES
            + "From,To,Rate per km / A,P,0.1 / A,Q,0.1 / B,P,0.3 / B,Q,0.5 && Distance,P,Q / A,10,20 / B,10,8",
        "Rate per km,0.1 /  / Distance,P,Q,Supply / A,10,20,50 / B,30,40,60 / Demand,30,40",
        PLACES + "From,To,Freight,Handling / A,P,0.9,0.1 / A,Q,2, / B,P,2.8,0.2 / B,Q,1,3"
      })
  void oneNetworkIsFoundInManyLayouts(String tables) {
    Map<String, String> facts = read(tables).facts();
    String expected =
        facts.containsKey("supply O1") ? DIRECT.replace("A", "O1").replace("B", "O2") : DIRECT;
    assertThat(facts).isEqualTo(Facts.parse(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLACES + STAGES,
        PLACES + ",H,K / A,1,2 / B,3,4 && ,P,Q / H,5,6 / K,7,8",
        PLACES + ",A,B / H,1,3 / K,2,4 && ,H,K / P,5,7 / Q,6,8",
        PLACES + ",H,K / A,1,2 / B,3,4 && ,H,K / P,5,7 / Q,6,8",
        PLACES
            + "Plant,DC,Cost / A,H,1 / A,K,2 / B,H,3 / B,K,4 && DC,Store,Cost / H,P,5 / H,Q,6 / K,P,7 / K,Q,8",
        ",P,Q / H,5,6 / K,7,8 / Demand,30,40 /  / ,H,K,Supply / A,1,2,50 / B,3,4,60",
        ",H,K,P,Q,Supply / A,1,2,-,-,50 / B,3,4,-,-,60 / H,-,-,5,6, / K,-,-,7,8, / Demand,,,30,40",
        ",H,K,P,Q,Supply / A,1,2,,,50 / B,3,4,,,60 / H,0,,5,6,0 / K,,0,7,8,0 / Demand,0,0,30,40",
        "Node,Net supply / A,50 / B,60 / H,0 / K,0 / P,-30 / Q,-40 && " + STAGES,
        "Node,Kind,Quantity / A,plant,50 / B,plant,60 / H,hub,0 / K,hub, / P,store,30 / Q,store,40 && "
            + STAGES,
        "Node,Capacity,Demand / A,50,0 / B,60,0 / H,, / K,, / P,0,30 / Q,0,40 && " + STAGES
      })
  void aPlaceThatLanesEnterAndLeaveIsADepot(String tables) {
    assertThat(read(tables).facts())
        .isEqualTo(Facts.parse(STAGED + ", depot H=Infinity, depot K=Infinity"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLACES + STAGES + " && Depot,Throughput,Handling cost / H,45,9 / K,55,",
        PLACES + STAGES + " && Warehouse,Capacity,Cost per pallet / H,45,9 / K,55,0",
        PLACES + STAGES + " && Site,Max throughput / H,45 / K,55 && Site,Handling fee / H,9",
        ",H,K,Capacity / A,1,2,50 / B,3,4,60 /  / ,P,Q,Capacity,Handling / H,5,6,45,9 / K,7,8,55,0 / Demand,30,40",
        ",H,K,Capacity / A,1,2,50 / B,3,4,60 / Capacity,45,55 / Handling cost,9,0 /  / ,P,Q / H,5,6 / K,7,8 / Demand,30,40"
      })
  void aDepotMayHaveAThroughputAndAHandlingCost(String tables) {
    assertThat(read(tables).facts())
        .isEqualTo(Facts.parse(STAGED + ", depot H=45, depot K=55, handling H=9"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",P,Q,Supply,Production cost / A,1,2,50,7 / B,3,4,60,8 / Demand,30,40",
        ",Unit production cost,P,Q,Supply / A,7,1,2,50 / B,8,3,4,60 / Demand,,30,40",
        ",A,B,Demand / P,1,3,30 / Q,2,4,40 / Supply,50,60 / Manufacturing cost,7,8",
        TABLEAU + " /  / Purchase price / A,B / 7,8",
        TABLEAU + " /  / Plant,Variable cost / B,8 / A,7",
        "Plant,Capacity,Unit cost / A,50,7 / B,60,8 && " + STORES + " && " + RATES,
        "Plant,Supply,Production cost,Handling / A,50,5,2 / B,60,8, && " + STORES + " && " + RATES,
        PLACES + "From,To,Cost,Production cost / A,P,1,7 / A,Q,2,7 / B,P,3,8 / B,Q,4,"
      })
  void aProductionCostIsTheOriginsSupplyCost(String tables) {
    assertThat(read(tables).facts())
        .isEqualTo(Facts.parse(DIRECT + ", supply cost A=7, supply cost B=8"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TABLEAU + " /  / Route capacities / ,P,Q / A,,15 / B,25,",
        TABLEAU + " && limits: ,A,B / P,,25 / Q,15,",
        "Max shipment,P,Q / A,,15 / B,25, /  / " + TABLEAU,
        TABLEAU + " /  / From,To,Limit / A,Q,15 / B,P,25",
        PLACES + RATES + " && Origin,Destination,Capacity / A,Q,15 / B,P,25"
      })
  void capacitiesMayStandInATableOfTheirOwn(String tables) {
    assertThat(read(tables).facts())
        .isEqualTo(Facts.parse(DIRECT + ", capacity A>Q=15, capacity B>P=25"));
  }

  @Test
  void carriersStandSideBySide() {
    String lanes = "Mode,From,To,Rate,Max / road,A,P,1, / rail,A,P,0.5,10 / road,B,Q,4,";
    assertThat(read(PLACES + lanes + " && From,To,Min / B,Q,5").facts())
        .isEqualTo(
            Facts.parse(
                QUANTITIES
                    + ", A>P by road=1, A>P by rail=0.5, capacity A>P by rail=10, B>Q by road=4, minimum B>Q by road=5"));
    assertThat(read(PLACES + lanes + " && From,To,Min / A,P,5").rejection())
        .contains("several carriers");
  }

  @Test
  void aPlaceWithStockThatPassesGoodsOnIsAnOriginAndADepot() {
    Attempted outcome = read(PLACES + RATES + " / A,B,9");
    assertThat(outcome.facts())
        .containsEntry("supply B", "60")
        .containsEntry("B>B (depot)", "0")
        .containsEntry("A>B (depot)", "9")
        .containsEntry("B (depot)>P", "3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",A,B,Supply / A,0,9,50 / B,9,0,60 / Demand,30,40",
        ",A,B,Capacity / A,0,9,50 / B,9,0,0 / Demand,0,40",
        ",1,2,3,Supply / 1,1,2,3,50 / 2,3,4,5,0 / Demand,30,0,5",
        "From,To,Cost,Supply,Demand / 1,2,4,50,0 / 2,1,3,0,30 / 1,1,5,50,30"
      })
  void anOriginAndADestinationMayShareANameWithoutBeingADepot(String tables) {
    assertThat(read(tables).problem().depots()).isEmpty();
  }

  @Test
  void coordinatesGiveATariffOrElseOnlyTheMap() {
    String places =
        "Plant,Supply,Lat,Lng / A,50,50.9,7 && Store,Demand / P,30 && City,Latitude,Longitude / P,48.125,-11 / Z,1,1";
    assertThat(read(places).facts()).containsEntry("tariff DIRECT", "0+1");
    assertThat(read(places).problem().destinations().get(0).location())
        .isEqualTo(new Location(48.125, -11));
    assertThat(read(places + " && Hub,Lat,Lon / H,49,0", "--per-km=2", "--base=3").facts())
        .containsEntry("tariff INBOUND", "3+2")
        .containsKey("depot H");
    assertThat(read(places + " && From,To,Cost / A,P,1").problem().tariffs()).isEmpty();
    assertThat(read(places.replace("48.125", "148")).rejection())
        .contains("the latitude of \"P\" is \"148\"");
    assertThat(read(places.replace("P,48", "R,48")).rejection())
        .contains("the latitude of \"P\" is missing");
  }

  @Test
  void aRatePricesATableOfDistancesAndNoTableOfCosts() {
    assertThat(read("km" + TABLEAU, "--per-km=0.1", "--base=0.2").facts())
        .containsEntry("A>P", "0.3");
    assertThat(read("Miles" + TABLEAU, "--per-km=2").rejection()).contains("in miles");
    assertThat(read(TABLEAU, "--per-km=2").rejection()).contains("costs of their own");
  }

  @Test
  void dimacsIsRead() {
    String file =
        "c week 12 / p min 4 4 / n 1 5 / n 4 -5 / a 1 2 0 9 3 / c again / a 1 2 1 2 4 / a 2 4 0 9 1 / a 2 3 0 9 1";
    assertThat(read(file).facts())
        .isEqualTo(
            Facts.parse(
                "supply 1=5, demand 4=5, demand 3=0, depot 2=Infinity, 1>2=3, capacity 1>2=9, 1>2 by line 7=4, minimum 1>2 by line 7=1, capacity 1>2 by line 7=2, 2>4=1, capacity 2>4=9, 2>3=1, capacity 2>3=9"));
    assertThat(read(file.replace("4 4", "4 5")).rejection()).contains("arcs are announced");
    assertThat(read(file.replace("min", "max")).rejection()).contains("only min files");
  }

  private Attempted read(String tables, String... options) {
    return Attempted.tables(folder, tables, options);
  }
}
