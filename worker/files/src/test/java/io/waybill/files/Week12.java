package io.waybill.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** One small problem, which the tests write in every layout and expect back unchanged. */
final class Week12 {
  static final String TABLEAU =
      """
      ,Bern,San José,Graz,Supply
      Köln,4,6.5,9,1200
      Le Havre,5,,7,800
      Demand,700,500,600,
      """;

  static final String LANES =
      """
      From,To,Cost,Supply,Demand
      Köln,Bern,4,1200,700
      Köln,San José,6.5,1200,500
      Köln,Graz,9,1200,600
      Le Havre,Bern,5,800,700
      Le Havre,Graz,7,800,600
      """;

  static final String PLANTS = "Plant,Capacity\nKöln,1200\nLe Havre,800\n";
  static final String MARKETS = "Market,Orders\nBern,700\nSan José,500\nGraz,600\n";
  static final String RATES = LANES.replaceAll("(?m)(,[^,\n]*){2}$", "");
  static final String MATRIX = ",Bern,San José,Graz\nKöln,4,6.5,9\nLe Havre,5,,7\n";

  static final Map<String, String> FACTS = named("Köln", "Le Havre", "Bern", "San José", "Graz");
  static final Map<String, String> UNNAMED = named("O1", "O2", "D1", "D2", "D3");

  private Week12() {}

  static Map<String, String> named(String o1, String o2, String d1, String d2, String d3) {
    Map<String, String> facts = new TreeMap<>();
    facts.putAll(Map.of("supply " + o1, "1200", "supply " + o2, "800"));
    facts.putAll(Map.of("demand " + d1, "700", "demand " + d2, "500", "demand " + d3, "600"));
    facts.putAll(Map.of(o1 + ">" + d1, "4", o1 + ">" + d2, "6.5", o1 + ">" + d3, "9"));
    facts.putAll(Map.of(o2 + ">" + d1, "5", o2 + ">" + d3, "7"));
    return facts;
  }

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
