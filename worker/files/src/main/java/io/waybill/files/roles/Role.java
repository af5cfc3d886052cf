package io.waybill.files.roles;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a heading says of its numbers or names, with the words that say so, less their accents. */
public enum Role {
  ORIGIN(
      "origin from source plant factory supplier mill mine shipper producer vendor src orig"
          + " tail von quelle werk lieferant origine usine origen planta origem fabrica sender"
          + " departure pickup manufacturer refinery cannery brewery fabrik depart fournisseur"
          + " desde proveedor"),
  DESTINATION(
      "destination to market store customer shop client retailer outlet consumer sink dest"
          + " dst head nach ziel kunde markt filiale marche magasin destino cliente mercado"
          + " destinazione receiver consignee arrival dropoff buyer dealer abnehmer empfanger"
          + " arrivee vers hasta tienda"),
  /** A place that lanes may leave, enter, or both. */
  DEPOT("warehouse depot dc hub crossdock terminal transshipment lager entrepot almacen"),
  NAME(
      "name id code location site city town place region country state facility node point"
          + " center centre county province district zone area territory standort ort stadt land"
          + " knoten ville ciudad"),
  CARRIER(
      "carrier mode haulier transporter vehicle forwarder spediteur transporteur transportista"),
  /** Says of each place whether it is an origin, a depot or a destination. */
  TYPE("type kind category role echelon tier layer class typ"),
  SUPPLY(
      "supply available availability avail output stock inventory hand onhand production"
          + " angebot vorrat bestand offre disponible oferta offerta aanbod produktion verfugbar"
          + " disponibilite disponibilidad existencia"),
  DEMAND(
      "demand required requirement req order ordered forecast need needed request requested"
          + " bedarf nachfrage demande besoin demanda domanda vraag wanted consumption bestell"
          + " bestellung auftrag verbrauch commande pedido"),
  /** A supply or a demand, as its sign says. */
  BALANCE("balance net saldo"),
  /** A supply or a demand, as its place says. Several for one place add up. */
  QUANTITY("quantity qty amount volume menge quantite cantidad anzahl"),
  /** A supply at an origin, a throughput at a depot, and a bound on a lane. */
  CAPACITY("capacity cap kapazitat kapazitaten capacite capacidad capacidade"),
  THROUGHPUT("throughput durchsatz"),
  MINIMUM("minimum min lower mindest untergrenze minimo"),
  MAXIMUM(
      "maximum max upper limit ceiling hochst obergrenze maximal maximale maximo"
          + " maxima limite"),
  COST(
      "cost rate price freight tariff fee charge kosten preis fracht cout"
          + " tarif costo coste custo haulage linehaul carriage satz prix flete tarifa precio"),
  PROFIT("profit margin revenue gewinn"),
  /** Serves as the cost where there is no other. */
  DISTANCE(
      "distance dist length km kilometre kilometer mile mileage entfernung distancia tkm"
          + " strecke"),
  PER_KM(""),
  SUPPLY_COST(
      "manufacturing making make produce purchase purchasing procurement"
          + " mfg sourcing buying herstell fertigung fabrication produccion"
          + " manufacture milling brewing mining refining extraction assembly acquisition"),
  /** Paid at a depot or an origin, or on a lane on top of its cost. */
  HANDLING_COST("handling loading unloading umschlag manutention manejo"),
  SURPLUS_COST("surplus holding storage"),
  SHORTAGE_COST("shortage stockout unmet penalty"),
  LATITUDE("latitude lat breitengrad latitud breite"),
  LONGITUDE("longitude lon lng long langengrad longitud"),
  FIXED_COST("fixed setup opening rent fix fixe fijo"),
  PRODUCT(
      "product sku commodity article material grade part goods artikel produkt produit"
          + " producto prod variety brand crop sorte"),
  PERIOD("period quarter periode periodo woche kw monat semaine mois semana wk season"),
  DATE("date datum fecha"),
  /** Says of each row whether it counts. */
  SWITCH("active allowed enabled open closed forbidden blocked status usable feasible permitted"),
  /** What a plan ships, as opposed to what it costs. */
  SHIPPED(
      "shipped shipment flow sent received delivered supplied used allocation allocated"
          + " solution decision variables plan inflow outflow dispatched arrived moved result"
          + " assignment lhs ergebnis"),
  TOTAL("total sum subtotal summe gesamt objective"),
  /** Known to have no bearing on a plan. */
  ASIDE(
      "time transit lead leadtime hour hr minute duration eta zip postcode postal"
          + " plz phone address population co2 emission carbon index idx unnamed ref reference po"
          + " invoice lot batch note comment remark description slack utilization utilisation"
          + " rating reliability easting northing zeit dauer delai duree tiempo"),
  /** What the user has said to pass over. */
  IGNORE(""),
  /** Anything else, such as a place's name. */
  OTHER("");

  private final String words;

  Role(String words) {
    this.words = words;
  }

  /** Returns the role as {@code --heading} and messages spell it. */
  public String option() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  List<String> words() {
    return words.isEmpty() ? List.of() : List.of(words.split(" "));
  }

  boolean isAny(Role... roles) {
    return Arrays.asList(roles).contains(this);
  }

  /** Tells whether the cells under such a heading name places. */
  boolean namesPlaces() {
    return isAny(ORIGIN, DESTINATION, DEPOT, NAME);
  }

  /** Tells whether the cells under such a heading say which row is which, even if by number. */
  boolean isKey() {
    return namesPlaces() || isAny(CARRIER, TYPE, PRODUCT, PERIOD, DATE, SWITCH);
  }

  /** Tells whether such a label makes its row or column the quantities of a tableau. */
  boolean labelsQuantities() {
    return isAny(SUPPLY, DEMAND, CAPACITY, THROUGHPUT);
  }

  /** Tells whether the numbers under such a heading are no part of a problem. */
  boolean isPassedOver() {
    return isAny(TOTAL, SHIPPED, ASIDE, IGNORE);
  }
}
