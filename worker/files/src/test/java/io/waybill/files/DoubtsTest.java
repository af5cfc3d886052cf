package io.waybill.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every word and cell is understood, known to have no bearing, or the cause of a refusal. */
class DoubtsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Plant,Weekly capacity (pallets) / A,50 / B,60 && Store,Pallets per week / P,30 / Q,40 && From,To,EUR/pallet / A,P,1 / A,Q,2 / B,P,3 / B,Q,4",
        "Plant,Supply,Street address,City,Zip,Contact e-mail / A,50,1 Mill Rd,Ulm,89073,a@b.c / B,60,Km 4.5,Ulm,89073, && STORES && RATES",
        "PLANTS && Store,Demand,Wanted on,Status,UoM / P,30,04.01.2027,Open,PAL / Q,40,04.01.2027,Open,PAL && RATES",
        "Plant,Supply,Active,Week / A,50,TRUE,12 / B,60,TRUE,12 && Store,Demand,Week / P,30,12 / Q,40,12 && RATES",
        ",Plant,Supply / 0,A,50 / 1,B,60 && STORES && Lane ID,From,To,Cost,Currency,Rate basis / 7,A,P,1,EUR,per unit / 9,A,Q,2,EUR,per unit / 3,B,P,3,EUR,per unit / 4,B,Q,4,EUR,per unit",
        "Freight for week 12, printed 29.12.2026 /  / TABLEAU /  / Note: ask Anna before gate 2 opens",
        "PLANTS && Region,Customer,Demand / North,P,30 / North,Q,40 && RATES",
        "PLANTS && Region,Demand / P,30 / Q,40 && Plant,Region,Cost / A,P,1 / A,Q,2 / B,P,3 / B,Q,4",
        "PLANTS && Store ID,Name / P,Pau / Q,Quimper && Order no,Store name,Qty / 1,Pau,10 / 2,Quimper,40 / 3,Pau,20 && RATES",
        "PLACES && origin_id,origin_name,dest_id,dest_city,rate / A,Aa,P,Pau,1 / A,Aa,Q,Pau,2 / B,Bb,P,Pau,3 / B,Bb,Q,Pau,4",
        "PLACES && RATES && README: Version 1.2 of the data, 5% sample",
        "PLACES && RATES && ROADS",
        "Details,Values / TABLEAU",
        "PLACES && licensed_lanes: RATES && LICENSE: Version 2.0",
        "PLANTS && Store,Required by,Cases / P,2027-01-04,30 / Q,2027-01-04,40 && RATES",
        "Unit Cost,,Destination (Warehouse) / ,,P,Q / Source,A,$1,$2 / (Cannery),B,$3,$4 /  / Shipment Quantity,,Destination"
            + " / (Truckloads),,P,Q,Total Shipped,,Supply / Source,A,0,0,0,<=,50 / (Cannery),B,0,0,0,<=,60"
            + " / ,Total Received,0,0 / ,,=,=,,,Total Cost / ,Demand,30,40,,,$0",
        "Plant,Supply / -,t / A,50 / B,60 && STORES && RATES",
        "PLACES && km,A,B,P,Q / A,0,9,1,2 / B,9,0,3,4 / P,1,3,0,5 / Q,2,4,5,0",
        "PLACES && Unit cost,,Destination / ,,P,Q / Source,A,1,2 / ,B,3,4 /  / Range name,Cells / Demand,B10:C10 / Supply,F2",
        "RATES && Constraints,LHS,,RHS / A,0,<=,50 / B,0,<=,60 / P,0,=,30 / Q,0,=,40 && Minimum total cost,0",
        "RATES && Node,Quantity / A,50 / B,60 / P,-30 / Q,-40",
        "facility,capacity,provenance / A,50,S / B,60,S && customer,demand,provenance / P,30,S / Q,40,S && RATES",
        "PLACES && RATES && SKU,Description / 17,Milk 1.5%",
        "PLACES && ROADS && Rate per km / 0.1",
        "PLACES && ROADS && Setting,Value,Note / Rate per km,0.1,net / Max open,,none yet"
      })
  void whatHasNoBearingNeedsNoOption(String tables) {
    Attempted outcome = read(tables);
    assertThat(outcome.facts()).isEqualTo(Facts.parse(Small.FACTS));
    assertThat(outcome.reading().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Plant,Supply,Yield / A,50,90% / B,60,80% && STORES && RATES                  | "Yield" is not understood
          PLANTS && Store,Demand last year / P,30 / Q,40 && RATES                      | because of "last"
          PLANTS && Store,Uptake / P,30 / Q,40 && ,P,Q / A,1,2 / B,3,4                 | "Uptake" is not understood
          PLACES && From,To,Outlay / A,P,1 / A,Q,2 / B,P,3 / B,Q,4                       | is the cost as it stands
          PLANTS && Store,Demand,Notes / P,30,add 5% / Q,40, && RATES                  | holds a rate or an amount in C2
          ,P,Q,Supply,Levy / A,1,2,50,7 / B,3,4,60,8 / Demand,30,40                    | "Levy" is not understood
          Solution,P,Q,Levy / A,0,0,7 / B,0,0,8 /  / TABLEAU                           | "Levy" is not understood
          TABLEAU && Allow shortages,No                                                | "Allow shortages" is in no table
          TABLEAU && Setting,Value / Mode,rail only                                    | "Mode" is in no table
          TABLEAU /  / Year,Diesel,Petrol / 2025,1.6,1.7 / 2026,1.5,1.8                | begins a table that is not understood
          Plant,Supply,Trucks / A,50,2 / B,60,6 && STORES && RATES                     | "Trucks" is not understood
          Plant,Supply,Tone / A,50,red / B,60,tan && Store,Demand,Tone / P,30,ash / Q,40, && RATES | Also,
          """)
  void aRefusalEndsWithTheOptionsThatSettleIt(String tables, String cause) {
    Attempted outcome = read(tables);
    assertThat(outcome.rejection()).contains(cause, "waybill template");
    assertThat(outcome.pasted()).isNotEmpty();
    assertThat(Small.read(folder, tables, outcome.pasted()).facts())
        .isEqualTo(Facts.parse(Small.FACTS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TABLEAU /  / ,P,Q / A,30,20 / B,0,20                                         | --sheet, --range
          ,P,Q,,P,Q,Supply / A,1,2,,0,0,50 / B,3,4,,0,0,60 /  / STORES                 | here but
          PLANTS && Store,Demand / P,15 / Q,40 / P,15 && RATES                         | if its rows add up
          PLANTS && Store,Qty,Due date / P,30,2027-01-04 / Q,40,2027-02-01 && RATES    | "Due date" has several periods
          PLANTS && Store,Month,Demand / P,Jan,30 / Q,Feb,40 && RATES                  | "Month" has several periods
          PLANTS && Store,Demand,Order status / P,30,Open / Q,40,Cancelled && RATES    | may switch rows off
          Plant,Supply,is_active / A,50,0 / B,60,0 && STORES && RATES                  | may switch rows off
          PLANTS && Store,Demand,Assigned plant / P,30,A / Q,40,B && RATES             | because of "assigned"
          TABLEAU /  / Fuel surcharge,12                                               | "Fuel surcharge" is in no table
          Freight is 0.25 for each pallet /  / TABLEAU                                 | holds a rate or an amount
          TABLEAU /  / Tolls come to $40 a trip                                        | holds a rate or an amount
          All figures in thousands /  / TABLEAU                                        | may say that figures are scaled
          TABLEAU && Closed lanes / From,To,Cost / A,P,1                               | does not count
          TABLEAU && From,To / A,P                                                     | may be allowed or closed
          PLANTS && Store,Kind,Qty / P,sale,30 / Q,return,40 && RATES                  | needs a role unless
          TABLEAU /  / Total profit,0                                                  | needs --maximize
          TABLEAU /  / Objective: maximize what is left                                | needs --maximize
          RATES && STORES && Plant,Sent,,Supply / A,0,<=,50 / B,0,=,60                 | must be shipped whole
          TABLEAU /  / Shut this week / B                                              | "B" names a place
          PLANTS && Store,Demand,Site / P,30,A / Q,40,B && RATES                       | ties each
          PLANTS && Store,Demand,State / P,30,Open / Q,40,Cancelled && RATES           | may switch rows off
          PLANTS && Order,Store,Qty,Delivered / 1,P,30,5 / 2,Q,40,0 && RATES           | "Delivered" is not understood
          PLACES && From,To,Cost,End / A,P,1,2027-01-01 / A,Q,2, / B,P,3, / B,Q,4,     | "End" has several periods
          PLANTS && Store,Demand,Plant / P,30,A / Q,40,B && RATES                      | ties each
          PLANTS && Store,Code,Qty / P,X,10 / P,Y,20 / Q,Y,40 && RATES                 | "Code" sorts the rows
          PLANTS && Store,Demand,On hand / P,30,10 / Q,40,5 && RATES                   | "On hand"
          Plant,Supply,Storage cost / A,50,900 / B,60,700 && STORES && RATES           | because of "storage"
          Plant,Supply,Capacity / A,50,20 / B,60,60 && STORES && RATES                 | does not agree
          PLANTS && Store,Demand,Fixed cost / P,30,5 / Q,40,5 && RATES                 | is not planned for a place such as "P"
          PLANTS && Store,Demand,Weight / P,30,700 / Q,40,900 && RATES                 | is a second quantity
          TABLEAU && From,To,Max transit time / A,P,9                                  | "Max transit time" is not understood
          TABLEAU /  / Truck size,24                                                    | needs a column or a line "Cost per truck"
          Road km from Acme / TABLEAU                                                  | whose title, "Road km from Acme", is not
          """)
  void whatIsLikelyToBearOnThePlanHasNoOptionToPasteButOneToChoose(String tables, String cause) {
    Attempted outcome = read(tables);
    assertThat(outcome.rejection()).contains(cause);
    assertThat(outcome.pasted()).isEmpty();
    assertThat(Small.read(folder, tables, outcome.offered().subList(0, 1)).facts())
        .isEqualTo(Facts.parse(Small.FACTS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Plant,Supply (t) / A,50 / B,60 && Store,Demand (kg) / P,30 / Q,40 && RATES   | differ in their unit
          Plant,Supply (kg) / A,50 / B,60 && STORES && Cost per ton,P,Q / A,1,2 / B,3,4 | differ in their unit
          Plant,Supply,UoM / A,50,PAL / B,60,CS && STORES && RATES                     | differ in their unit
          Plant,Daily output / A,50 / B,60 && Store,Annual demand / P,30 / Q,40 && RATES | differ in their period
          Plant,Supply,Week / A,50,1 / B,60,1 && Store,Demand,Week / P,30,2 / Q,40,2 && RATES | differ in their week
          Plant,Supply,Fixed cost (USD) / A,50,1 / B,60,1 && STORES && Cost (€),P,Q / A,1,2 / B,3,4 | differ in their currency
          PLACES && From,To,km,Rate per mile / A,P,1,1 / B,Q,4,1                       | differ in their length
          Plant,Supply ('000) / A,50 / B,60 && STORES && RATES                         | is scaled
          PLACES && From,To,Cost,Rate basis / A,P,1,per load / B,Q,4,per load          | "Rate basis: per load" is no unit
          PLACES && From,To,Cost,Rate basis / A,P,1,per km / B,Q,4,per km              | is no unit
          PLACES && From,To,Cost per truck / A,P,100 / B,Q,400                         | "Truck size"
          PLACES && From,To,Cost,Fixed cost / A,P,1,9 / B,Q,4,9                        | belongs in a list of places
          PLACES && From,To,km,Rate per 100 km / A,P,1,1 / B,Q,4,1                     | because of "100"
          PLACES && From,To,Rate per km / A,P,1 / B,Q,4                                | no distance
          PLACES && From,To,km,Rate per km,Cost / A,P,1,1,5 / B,Q,4,1,5                | Base rate
          Plant,Supply,Production cost / A,50,7 / B,60,8 && STORES && ROADS            | --per-km
          PLACES && ,H / A,1 / B,2 && km,P,Q / H,5,6                                   | --per-km
          Plant,Supply,Cost / A,50,7 / B,60,8 && STORES && RATES                       | for each unit or once
          PLACES && ftl_rates: RATES                                                   | stands under the title
          Stock (cases) / Plant,Qty / A,50 / B,60 && Store,Pallets / P,30 / Q,40 && RATES | differ in their unit
          PLACES && From,To,km,Total cost / A,P,1,5 / A,Q,2,6 / B,Q,4,7                | --per-km
          PLACES && From,To,Cost per shipment / A,P,100 / B,Q,400                      | "Truck size"
          TABLEAU && Carrier,Capacity / Acme,60                                        | is a carrier's total
          TABLEAU && From,To,Max / A,Z,5                                               | names no such place
          TABLEAU && From,To,Max / P,A,5                                               | names no such place
          TABLEAU && From,To,Carrier,Max / A,P,Rial,5                                  | by "Rial" has no cost
          TABLEAU && Max open,1 / Max open,2                                           | is set twice
          From,To,Cost,Supply,Demand,From,To,Max / A,P,1,50,30,B,P,4 / B,P,3,60,30,,,  | a second table
          Solution,P,Q,Output,Capacity / A,30,0,30,50 / B,0,40,40,60 / Demand,30,40 && RATES | does not agree
          Shipments,P,Q,Supply / A,30,20,50 / B,0,20,60 / Demand,30,40                 | found no costs
          RATES && STORES && Plant,Sent,,Supply / A,0,>=,50 / B,0,>=,60                | signs the other way round
          data; / param: ORIG: supply := A 50 B 60 ;                                   | AMPL
          """)
  void whatCannotBePlannedAsItStandsIsRefusedByItsName(String tables, String cause) {
    assertThat(read(tables).rejection()).contains(cause);
    assertThat(read(tables).pasted()).noneMatch(option -> option.endsWith("=ignore"));
  }

  @Test
  void oneRefusalListsAllThatIsUnclear() {
    String tables =
        "Plant,Supply (t),Levy / A,1.050,7 / B,60,8 && Store,Demand (kg) / P,30 / Q,40 && RATES && Diesel,161";
    assertThat(read(tables).rejection())
        .contains("\"Levy\"", "\"Diesel\"", "--decimal", "differ in their unit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TABLEAU /  / Plant,Levy / A,7 / B,8              | Levy=supply-cost     | supply cost A | 7
          TABLEAU /  / ,A,B / Levy,7,8                     | A7=supply-cost       | supply cost A | 7
          TABLEAU /  / A,7 / B,8                           | B6=supply-cost       | supply cost B | 8
          TABLEAU /  / ,P,Q / A,9,9 / B,9,8                | B7:C8=capacity       | capacity B>Q  | 8
          TABLEAU /  / Quota / ,P,Q / A,9,9 / B,9,8        | quota=minimum        | minimum A>P   | 9
          TABLEAU && quota: ,P,Q / A,9,9 / B,9,8           | quota:B2=capacity    | capacity A>P  | 9
          TABLEAU && From,To,B2 / A,P,9                    | B2=maximum           | capacity A>P  | 9
          PLACES && From,To,Kind,Cost / A,P,x1,1 / B,Q,,2  | Kind=carrier         | A>P by x1     | 1
          PLACES && From,To,Mode,Min qty,Rate / A,P,x,0,9 / A,P,y,10,7 / B,Q,y,0,2 | Min qty=minimum-lot | A>P by y | 7
          Node,Demand / A,-50 / B,-60 / P,30 / Q,40 && RATES | Demand=balance     | supply B      | 60
          """)
  void anOptionGivesAHeadingOrACellItsRole(
      String tables, String option, String fact, String value) {
    assertThat(read(tables).reading()).isNull();
    assertThat(Small.read(folder, tables, List.of("--heading=" + option)).facts())
        .containsEntry(fact, value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TABLEAU && limits: Shipping plan /  / ,P,Q / A,25,0 / B,20,35           | capacity A>P  | 25
          PLACES && From,To,Mode,Min qty,Rate / A,P,x,5,9 / B,Q,y,0,2             | minimum A>P by x | 5
          TABLEAU && Capacity,From,To / unlimited,A,Q / 20,A,P / no limit,B,P     | capacity A>P  | 20
          PLACES && De,Vers,Distance,Coût au km / A,P,10,2 / B,Q,20,2             | A>P           | 20
          PLACES && i,j,€/pallet / A,H,1 / B,H,2 / H,P,3 / H,Q,4                  | H>Q           | 4
          Plant,Supply,,,P,Q,,Demand,Inn / A,50,,A,1,2,,40,Q / B,60,,B,3,4,,30,P  | demand P      | 30
          From,To,Capacity / A,P,9 && From,To,Cost,Capacity,Demand / A,P,1,50,30  | supply A      | 50
          ,,P,Q / A,50,1,2 / B,60,3,4 / ,,30,40                                   | demand Q      | 40
          Supply,Plant,,Demand,Store,,Cost,From,To / 50,A,,30,P,,1,A,P / ,,,40,Q,,2,A,Q | A>Q     | 2
          supply: Acme 2026 / 50 / 60 && demand: Acme 2026 / 30 / 40 && costs: 1,2 / 3,4 | supply O2 | 60
          From,1,2,Supply / 1,1,2,50 / 2,2,1,60 / Demand,1,2                      | 2>1           | 2
          PLANTS && Store,Demand / Lon,30 / Time,40 && Cost,Lon,Time / A,1,2 / B,3,4 | B>Time     | 4
          Plant,Supply,Total cost per unit / A,50,7 / B,60,8 && STORES && RATES   | supply cost A | 7
          PLANTS && Order,Item,Store,Material,Qty / 1,10,P,x,3 / 1,20,P,y,4 / 2,10,Q,x,5 && RATES | demand P of y | 4
          PLANTS && DC,Capacity / H,9 / K,8 && Store,Demand / P,3 && From,To,Cost / A,H,1 / B,H,1 / H,P,1 / K,P,1 | depot K | 8
          ,H,K,Capacity / A,1,-,50 /  / ,P,Q,Capacity / H,1,1,9 / K,1,1,8 / Demand,3,4 | depot K  | 8
          plants: id,capacity / 1,9 && dcs: id,capacity / 1,8 && stores: id,demand / 1,7 && plant_id,dc_id,cost / 1,1,4 && dc_id,store_id,cost / 1,1,2 | depot 1 (depot) | 8
          Plant,Supply / A,unlimited / B,60 && STORES && RATES                    | supply A      | 1E+30
          PLANTS && Store,Name / P,Pau / Q,Quimper && Order no,Store,Qty / 1,P,10 && RATES | demand Q | 0
          """)
  void otherWordsAndOrdersAreRead(String tables, String fact, String value) {
    assertThat(read(tables).facts()).containsEntry(fact, value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"left", "right", "top", "bottom"})
  void supplyAtNeverTakesCostsForQuantities(String edge) {
    Attempted outcome =
        Small.read(folder, ",,30,40 / ,,P,Q / 50,A,1,2 / 60,B,3,4", List.of("--supply-at=" + edge));
    switch (edge) {
      case "left" -> assertThat(outcome.facts()).isEqualTo(Facts.parse(Small.FACTS));
      case "top" ->
          assertThat(outcome.facts()).containsEntry("supply P", "30").containsEntry("Q>A", "2");
      default -> assertThat(outcome.rejection()).contains("\"50\" has no heading");
    }
  }

  private Attempted read(String tables) {
    return Small.read(folder, tables, List.of());
  }
}
