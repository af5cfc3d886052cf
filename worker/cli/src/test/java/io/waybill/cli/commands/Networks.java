package io.waybill.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small problem file to plan with. */
final class Networks {
  /**
   * Lyon sends 60 through Kassel to Berlin, 40 of it by rail. Köln sends Berlin the other 10, and
   * Bern its 20. The total is 510.
   */
  static final String WEEK =
      """
      {"id": "week",
       "origins": [{"name": "Lyon", "supply": 100}, {"name": "Köln", "supply": 30}],
       "depots": [{"name": "Kassel", "throughput": 60}],
       "destinations": [{"name": "Berlin", "demand": 70}, {"name": "=Bern", "demand": 20}],
       "lanes": [
         {"origin": "Lyon", "destination": "Kassel", "cost": 4},
         {"origin": "Lyon", "destination": "Kassel", "cost": 3, "capacity": 40, "carrier": "Rail"},
         {"origin": "Kassel", "destination": "Berlin", "cost": 2},
         {"origin": "Köln", "destination": "Berlin", "cost": 9},
         {"origin": "Köln", "destination": "=Bern", "cost": 5},
         {"origin": "Lyon", "destination": "=Bern", "cost": 7.5}]}
      """;

  private Networks() {}

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
