package io.waybill.files;

import java.nio.file.Path;
import java.util.List;

/** Two plants and two stores, for tests in which words such as PLANTS stand for their tables. */
final class Small {
  static final String QUANTITIES = "supply A=50, supply B=60, demand P=30, demand Q=40";
  static final String FACTS = QUANTITIES + ", A>P=1, A>Q=2, B>P=3, B>Q=4";

  private Small() {}

  /** Reads tables that are written as {@link Attempted#tables} says. */
  static Attempted read(Path folder, String tables, List<String> options) {
    return Attempted.tables(
        folder,
        tables
            .replace("TABLEAU", ",P,Q,Supply / A,1,2,50 / B,3,4,60 / Demand,30,40")
            .replace("PLACES", "PLANTS && STORES")
            .replace("PLANTS", "Plant,Supply / A,50 / B,60")
            .replace("STORES", "Store,Demand / P,30 / Q,40")
            .replace("RATES", "From,To,Cost / A,P,1 / A,Q,2 / B,P,3 / B,Q,4")
            .replace("ROADS", "From,To,km / A,P,10 / A,Q,20 / B,P,30 / B,Q,40"),
        options.toArray(String[]::new));
  }
}
