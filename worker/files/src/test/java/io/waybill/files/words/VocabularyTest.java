package io.waybill.files.words;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ORIGIN        | Ship From; ShipFromLocation; from_warehouse; Supplier No.; Plant Code; Supply point; Werk; Manufacturing site
          DESTINATION   | Ship-To Party; Sold-to; CustomerID; dest_zip; Delivery location; Demand centre; Kundennummer; Cliente
          DEPOT         | Distribution Center; DC #; WH_ID; Cross-dock
          PLACE         | Location ID; Node; City; Postal code; Facility name
          PRODUCT       | Material Number; Item Code; SKU; Artikelnummer
          SUPPLY        | Qty Available; On-hand inventory; Production capacity (t/week); Unrestricted stock; Max output; Bestand
          DEMAND        | Weekly Demand (pallets); Qty ordered; Forecast 2027; demand_units; Required quantity; Bedarfsmenge
          QUANTITY      | Order Quantity; No. of pallets; Volume (m³); Weight (kg); Tonnes
          CAPACITY      | Max capacity; Daily Capacity; capacity_units; Kapazität
          COST          | Shipping cost per unit; Freight Rate ($/ton); UnitCost; transport_cost; Frachtkosten; Coût de transport
          PER_KM        | Cost per ton-mile; €/km; Freight rate per pallet and km; cost_per_km; Freight per km; Transport/mile
          TRUCK_COST    | Rate per load; Truckload rate (USD); Cost per trip; Price per container
          TRUCK_SIZE    | Pallets per truck; Truck capacity (t); Payload; Load size
          MINIMUM_LOT   | Minimum order quantity; Min. lot size; Min shipment size; Mindestbestellmenge
          MINIMUM       | Min qty; lower_bound; Mindestmenge
          MAXIMUM       | Max flow; Route capacity; Flow (max); Upper limit
          FIXED_COST    | Annual fixed cost; Setup cost; FixedCost; Fixed operating cost; Fixkosten; Cost to open
          FIXED_CHARGE  | Fixed cost per lane; Route fixed charge
          SUPPLY_COST   | Unit production cost; prod_cost; Purchase price per tonne; Herstellkosten
          SHORTAGE_COST | Stockout cost; Unmet demand penalty; Lost sales cost
          MAX_OPEN      | Maximum number of open sites; Max warehouses; max_facilities
          MAX_DISTANCE  | Max delivery distance (km); Up to km; Service radius
          DISTANCE      | distance_km; Road distance (miles); Entfernung
          IGNORE        | Transit_Day_Count; Lead time (days); Address line 1; CO2 (kg); Account manager; Store type; Last updated
          UNKNOWN       | Demand last year; Safety stock; Max lead time; Storage cost; Fuel surcharge; Cost per hour; Backorders
          UNKNOWN       | Cases per pallet; Demand 2; Stockton; Portland; T; Price per 100 kg; Capacity %; Cost per truck-km
          UNKNOWN       | Inventory cost; Holding cost per year; Contract end; Minimum shipment
          SINGLE_SOURCE | Single source (Y/N); single_source_flag; Sole supplier; One source only
          """)
  void aHeadingIsUnderstoodOnlyIfEveryWordIs(Role role, String headings) {
    assertThat(headings.split("; "))
        .allSatisfy(text -> assertThat(Vocabulary.heading(text).role()).as(text).isEqualTo(role));
  }

  @Test
  void eachHeadingThatUsersAreShownHasItsRole() {
    for (Glossary.Entry entry : Glossary.ALL.entries()) {
      assertThat(entry.headings())
          .allSatisfy(
              text -> assertThat(Vocabulary.heading(text).role()).as(text).isEqualTo(entry.role()));
    }
  }

  @Test
  void everyTermOfARoleHasWords() {
    Set<String> terms =
        Glossary.ALL.senses.values().stream().map(Glossary.Sense::term).collect(toSet());
    assertThat(Glossary.ALL.combinations)
        .allSatisfy(combination -> assertThat(terms).containsAll(combination.allowed()));
  }

  @Test
  void theManualsTableIsTheVocabularys() throws IOException {
    String table =
        Glossary.ALL.entries().stream()
            .map(
                entry ->
                    "| `%s` | %s | %s |\n"
                        .formatted(
                            entry.role().option(),
                            String.join(", ", entry.headings()),
                            entry.meaning()))
            .collect(joining());
    assertThat(Files.readString(Path.of("../../docs/headings.md")))
        .contains("| --- |\n" + table + "\n");
  }
}
