package io.waybill.files.layout;

import java.util.List;

/** What a heading says of its row or column, with the words that say so, less their accents. */
public enum Role {
  ORIGIN(
      "origin from source plant factory supplier mill mine shipper producer vendor src orig"
          + " von quelle werk lieferant origine usine origen planta origem fabrica"),
  DESTINATION(
      "destination to market store customer shop client retailer outlet consumer sink dest dst"
          + " nach ziel kunde markt filiale marche magasin destino cliente mercado destinazione"),
  SUPPLY(
      "supply available availability avail output stock inventory"
          + " production angebot vorrat bestand offre disponible oferta offerta aanbod"),
  DEMAND(
      "demand required requirement req order ordered need needed request requested"
          + " bedarf nachfrage demande besoin demanda domanda vraag"),
  /** A supply in a tableau or a list of origins, and a bound in a list of lanes. */
  CAPACITY("capacity cap kapazitat capacite capacidad capacidade"),
  MINIMUM("minimum min lower"),
  MAXIMUM("maximum max upper limit"),
  COST("cost rate price freight tariff kosten preis fracht frachtkosten cout tarif costo custo"),
  PROFIT("profit margin revenue gewinn"),
  /** Serves as the cost where there is no other. */
  DISTANCE("distance km mile entfernung distancia"),
  SURPLUS_COST("surplus holding storage"),
  SHORTAGE_COST("shortage stockout unmet penalty"),
  /** An origin or a destination, whichever the other end of the lane is not. */
  DEPOT("warehouse depot dc hub lager entrepot"),
  NAME("name id code location site city node point center centre"),
  QUANTITY("quantity qty amount volume menge"),
  /** What a plan ships, as opposed to what it costs. */
  SHIPPED(
      "shipped shipment flow sent received delivered used allocation allocated solution decision"
          + " plan"),
  TOTAL("total sum subtotal summe gesamt"),
  /** A row or column that the user has said to pass over. */
  IGNORE(""),
  /** Anything else, such as a place's name. */
  OTHER("");

  private final String words;

  Role(String words) {
    this.words = words;
  }

  List<String> words() {
    return words.isEmpty() ? List.of() : List.of(words.split(" "));
  }

  /** Tells whether the numbers under such a heading are no part of a problem. */
  boolean isPassedOver() {
    return this == TOTAL || this == SHIPPED || this == IGNORE;
  }
}
