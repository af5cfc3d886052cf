package io.waybill.files;

import io.waybill.files.text.Figures;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every fact of a problem, in no order and whether its lanes came as a matrix or as a list. */
final class Facts {
  private final Map<String, String> facts = new TreeMap<>();

  private Facts() {}

  static Map<String, String> of(Problem problem) {
    Facts all = new Facts();
    problem.origins().forEach(all::add);
    problem.depots().forEach(all::add);
    problem.destinations().forEach(all::add);
    for (int i = 0; i < problem.costs().length; i++) {
      for (int j = 0; j < problem.costs()[i].length; j++) {
        String lane = problem.origins().get(i).name() + ">" + problem.destinations().get(j).name();
        all.put(lane, problem.costs()[i][j], Problem.NO_COST);
      }
    }
    problem.lanes().forEach(all::add);
    for (Tariff tariff : problem.tariffs()) {
      String reach =
          tariff.maxKm() == Tariff.ANY_DISTANCE ? "" : " to " + Figures.plain(tariff.maxKm());
      all.facts.put(
          "tariff " + tariff.leg() + reach,
          Figures.plain(tariff.base()) + "+" + Figures.plain(tariff.perKm()));
    }
    problem
        .previous()
        .forEach(
            load ->
                all.facts.put("previous " + load.withQuantity(0), Figures.plain(load.quantity())));
    all.put("max open", problem.maxOpen() == null ? null : (double) problem.maxOpen());
    all.put("tolerance", problem.tolerance(), Problem.DEFAULT_TOLERANCE);
    all.put("change cost", problem.changeCost(), 0);
    return all.facts;
  }

  /** Returns facts as they are if the files write all names in one letter case. */
  static Map<String, String> upperCase(Map<String, String> facts) {
    Map<String, String> upper = new TreeMap<>();
    facts.forEach((fact, value) -> upper.put(fact.toUpperCase(Locale.ROOT), value));
    return upper;
  }

  /** Reads facts written as "supply A=50, A>P=1". */
  static Map<String, String> parse(String list) {
    Map<String, String> facts = new TreeMap<>();
    Stream.of(list.split(", ", -1))
        .map(fact -> fact.split("=", 2))
        .forEach(fact -> facts.put(fact[0], fact[1]));
    return facts;
  }

  private void add(Origin origin) {
    String name = origin.name();
    put("supply " + name, origin.supply());
    put("supply cost " + name, origin.supplyCost(), 0);
    put("surplus cost " + name, origin.surplusCost(), 0);
    put("fixed " + name, origin.fixedCost());
    for (Origin.Product product : origin.products()) {
      put("supply " + name + " of " + product.name(), product.supply(), 0);
      put("supply cost " + name + " of " + product.name(), product.supplyCost(), 0);
    }
  }

  private void add(Depot depot) {
    put("depot " + depot.name(), depot.throughput());
    put("handling " + depot.name(), depot.handlingCost(), 0);
    put("fixed depot " + depot.name(), depot.fixedCost());
  }

  private void add(Destination destination) {
    String name = destination.name();
    put("demand " + name, destination.demand());
    put("shortage cost " + name, destination.shortageCost());
    put("single " + name, destination.singleSource() ? 1 : 0, 0);
    for (Destination.Product product : destination.products()) {
      put("demand " + name + " of " + product.name(), product.demand(), 0);
      put("shortage cost " + name + " of " + product.name(), product.shortageCost());
    }
  }

  private void add(Lane lane) {
    String name =
        lane.origin()
            + ">"
            + lane.destination()
            + (lane.carrier() == null ? "" : " by " + lane.carrier());
    put(name, lane.cost(), Problem.NO_COST);
    put("minimum " + name, lane.minimum(), 0);
    put("capacity " + name, lane.capacity(), Lane.UNLIMITED);
    put("lot " + name, lane.minimumLot(), 0);
    put("truck " + name, lane.truckCost(), 0);
    put("truck size " + name, lane.truckSize(), Lane.UNLIMITED);
    lane.products().forEach(product -> put(name + " of " + product.name(), product.cost()));
  }

  private void put(String key, double value, double usual) {
    put(key, Double.compare(value, usual) == 0 ? null : value);
  }

  private void put(String key, Double value) {
    if (value != null) {
      facts.put(key, Figures.plain(value));
    }
  }
}
