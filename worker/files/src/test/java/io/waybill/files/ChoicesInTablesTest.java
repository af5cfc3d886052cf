package io.waybill.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.problem.DistanceRate;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sites to open, single sources, lots, trucks, products, settings and tariffs, as tables state
 * them.
 */
class ChoicesInTablesTest {
  private static final String BY_PRODUCT =
      "supply A of Ale=20, supply A of Ice=30, supply B of Ale=60, demand P of Ale=10, demand P of Ice=20, demand Q of Ale=40";
  private static final String LOCATED =
      "Plant,Supply,Lat,Lon / A,50,50,7 && Store,Demand,Lat,Lon / P,30,50,8 / Q,40,50,12";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Plant,Supply,Fixed cost / A,50,0 / B,60, && STORES && RATES                | fixed A=0
          ,P,Q,Supply,Annual rent / A,1,2,50,700 / B,3,4,60,800 / Demand,30,40       | fixed A=700, fixed B=800
          TABLEAU /  / Plant,A,B / Opening cost,7,8 /  / Max sites open,1            | fixed A=7, fixed B=8, max open=1
          PLANTS && Store,Demand,Single source / P,30,Yes / Q,40,no && RATES         | single P=1
          TABLEAU && Store,Single sourcing / Q,TRUE                                  | single Q=1
          TABLEAU && Single source,yes / Tolerance,0.5% / Shortage cost,9            | single P=1, single Q=1, tolerance=0.005, shortage cost P=9, shortage cost Q=9
          TABLEAU && From,To,MOQ / A,P,12                                            | lot A>P=12
          TABLEAU && From,To,Min order qty / A,P,12 / A,Q,0                          | lot A>P=12
          TABLEAU && From,To,Fixed charge / A,P,90                                   | truck A>P=90
          TABLEAU /  / Fixed costs / ,P,Q / A,9, / B,,8                              | truck A>P=9, truck B>Q=8
          TABLEAU && From,To,FTL rate,Vehicle capacity / A,P,600,33                  | truck A>P=600, truck size A>P=33
          TABLEAU /  / Cost per truck,P,Q / A,600, / B,,700 /  / Pallets per truck,26 | truck A>P=600, truck size A>P=26, truck B>Q=700, truck size B>Q=26
          """)
  void eachChoiceHasItsHeading(String tables, String more) {
    assertThat(read(tables).facts()).isEqualTo(Facts.parse(Small.FACTS + ", " + more));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Plant,SKU,Supply / A,Ale,20 / A,Ice,30 / B,Ale,60 && Store,SKU,Demand / P,Ale,10 / P,ICE,20 / Q,Ale,40",
        "Plant,Item,Capacity / A,Ale,20 / A,Ice,30 / B,Ale,60 && Order,Store,Item,Qty / 1,P,Ale,4 / 2,P,Ice,20 / 3,Q,Ale,40 / 4,P,Ale,6",
        "supply: Plant,Ale,Ice / A,20,30 / B,60, && demand: Store,Ale,Ice / P,10,20 / Q,40,-",
        "Stock / ,Ale,Ice / A,20,30 / B,60,0 /  / Orders / ,Ice,Ale / P,20,10 / Q,0,40",
        "supply: Product,A,B / Ale,20,60 / Ice,30, && demand: Product,P,Q / Ale,10,40 / Ice,20,0"
      })
  void productsMayStandInRowsOrInColumns(String tables) {
    assertThat(read(tables + " && RATES").facts())
        .isEqualTo(Facts.parse(Small.FACTS + ", " + BY_PRODUCT));
  }

  @Test
  void originsThatListNoProductsCanShipAnyAndALaneCarriesOnlyThoseItPrices() {
    String places =
        "Plant,Supply / A,50 && Store,Product,Demand / P,Ale,10 / P,Ice,20 / Q,Ale,5 && ";
    assertThat(read(places + "From,To,Product,Cost / A,P,Ale,1 / A,P,Ice,2 / A,Q,Ale,3").facts())
        .containsAllEntriesOf(
            Facts.parse(
                "supply A=50, supply A of Ale=50, supply A of Ice=50, A>P of Ice=2, A>Q of Ale=3, A>Q of Ice=NaN"));
    assertThat(read(places + "From,To,Ale,Ice / A,P,1,2 / A,Q,3,").facts())
        .containsAllEntriesOf(Facts.parse("A>P of Ice=2, A>Q of Ale=3, A>Q of Ice=NaN"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Plant,SKU,Supply / A,x,50 / B,y,60 && STORES && RATES                          | this demand names no product
          Plant,SKU,Supply / A,x,50 / B,y,60 && Store,SKU,Demand / P,x,3 / Q,z,4 && RATES | no origin lists "z"
          PLANTS && Store,SKU,Demand / P,x,3 / Q,y,4 && From,To,SKU,Cost / A,P,z,1        | has or needs the product "z"
          PLANTS && Store,SKU,Demand / P,x,3 / Q,y,4 && From,To,SKU,Cost,Max / A,P,x,1,5  | holds for all products together
          TABLEAU && Store,Single source / P,perhaps                                     | neither yes nor no
          TABLEAU && Max open,1.5                                                        | must be a whole number
          TABLEAU && Objective,fastest                                                   | is none of minimize, maximize
          PLACES && ROADS && Up to km,Rate / 20,5 / 20,6                                 | no gap or overlap
          PLACES && ROADS && From km,To km,Rate / 0,15,5 / 25,50,6                       | no gap or overlap
          PLANTS && Store,Demand,Max km / P,30,20 / Q,40, && RATES                       | nothing says how far
          TABLEAU && Rate per km,2                                                       | costs of their own
          """)
  void whatDoesNotFitTogetherIsRefused(String tables, String cause) {
    assertThat(read(tables).rejection()).contains(cause);
  }

  @Test
  void aTableOfTariffsPricesTheRoadDistancesByBand() {
    assertThat(
            read("PLACES && ROADS && Zone,From km,To km,Rate,Rate per km / near,0,15,5, / far,16,30,1,0.3")
                .facts())
        .isEqualTo(Facts.parse(Small.QUANTITIES + ", A>P=5, A>Q=7, B>P=10"));
  }

  @Test
  void eachLegHasItsOwnTariffAndOneWithoutAnyHasNoLanes() {
    String tables =
        "Plant,Supply / A,50 && Depot,Throughput / H,45 && Store,Demand / P,30 && km,A,H,P / A,0,10,25 / H,10,0,20 / P,25,20,0"
            + " && Leg,Max km,Rate per km / Outbound,,2 / inbound,99,0.5 / Outbound,5,9";
    assertThat(read(tables).facts())
        .isEqualTo(Facts.parse("supply A=50, demand P=30, depot H=45, A>H=5, H>P=40"));
  }

  @Test
  void withDepotsARatePricesTheLegsInAndOutUnlessTheTariffsAskForMore() {
    String tables = LOCATED + " && Depot,Lat,Lon / H,50,9";
    assertThat(Small.read(folder, tables, List.of("--per-km=2")).problem().tariffs())
        .extracting(Tariff::leg)
        .containsExactly(Leg.INBOUND, Leg.OUTBOUND);
    assertThat(read(tables + " && Leg,Rate per km / direct,3 / inbound,1 / outbound,2").facts())
        .containsAllEntriesOf(
            Facts.parse("tariff DIRECT=0+3, tariff INBOUND=0+1, tariff OUTBOUND=0+2"));
    Problem unpriced = read(tables).problem().toBuilder().tariffs(List.of()).build();
    assertThat(new DistanceRate(2, 0).applyTo(unpriced).tariffs())
        .extracting(Tariff::leg)
        .containsExactly(Leg.INBOUND, Leg.OUTBOUND);
  }

  @Test
  void aStoresGreatestDistanceClosesItsLongerLanes() {
    assertThat(
            read("PLANTS && Store,Demand,Max distance (km) / P,30,10 / Q,40, && RATES && ROADS")
                .facts())
        .isEqualTo(Facts.parse(Small.QUANTITIES + ", A>P=1, A>Q=2, B>Q=4"));
    assertThat(read(LOCATED + " && Max km,100 / Rate per km,1").facts())
        .containsEntry("capacity A>Q", "0")
        .doesNotContainKey("capacity A>P");
  }

  @Test
  void headingsTellApartAPlantADepotAndAStoreOfOneNumber() {
    String places =
        "Plant,Supply / 1,50 && DC,Capacity / 1,45 && Store,Demand / 1,30 && Plant,DC,Cost / 1,1,2 && ";
    assertThat(read(places + "DC,Store,Cost / 1,1,3").facts())
        .isEqualTo(
            Facts.parse(
                "supply 1=50, demand 1=30, depot 1 (depot)=45, 1>1 (depot)=2, 1 (depot)>1=3"));
    assertThat(read(places + "From,To,Cost / 1,1,3").rejection())
        .contains("names a depot and another place");
  }

  @Test
  void oneNameIsOnePlaceOnlyUnderANeutralHeading() {
    String lanes = " && From,To,Cost / A,X,1 / X,P,2";
    assertThat(read("Place,Supply / A,50 / X,5 && Place,Demand / X,7 / P,30" + lanes).facts())
        .containsAllEntriesOf(
            Facts.parse("A>X (depot)=1, X>X (depot)=0, X (depot)>X=0, X (depot)>P=2"));
    assertThat(read("Plant,Supply / A,50 / X,5 && Store,Demand / X,7 / P,30" + lanes).facts())
        .isEqualTo(Facts.parse("supply A=50, supply X=5, demand X=7, demand P=30, A>X=1, X>P=2"));
  }

  private Attempted read(String tables) {
    return Small.read(folder, tables, List.of());
  }
}
