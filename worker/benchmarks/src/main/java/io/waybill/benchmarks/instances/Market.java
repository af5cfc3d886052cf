package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Problem;
import java.util.List;
import java.util.Random;

/** Origins in large towns with uneven stock, and destinations whose demand grows with size. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Market(List<Town> origins, int[] supplies, List<Town> destinations) {

  /** Draws a market whose whole supply is {@code stock} times its demand. */
  static Market draw(Atlas places, int origins, int destinations, double stock, Random random) {
    List<Town> stores = places.draw(destinations, 2 * destinations, random);
    int supply = (int) (stock * stores.stream().mapToInt(Town::demand).sum());
    return new Market(
        places.draw(origins, 4 * origins, random),
        Generator.split(supply, random.doubles(origins, 0.3, 1).toArray()),
        stores);
  }

  /** Adds the destinations with their locations. */
  void addDestinations(Problem.Builder problem) {
    for (int to = 0; to < destinations.size(); to++) {
      Town town = destinations.get(to);
      problem.destination(Destination.of("D" + to, town.demand()).at(town.location()));
    }
  }

  int demand() {
    return destinations.stream().mapToInt(Town::demand).sum();
  }
}
