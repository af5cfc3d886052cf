package io.waybill.choices;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Choices of sites and sources that are too many to list, and that the engine solves at once. */
final class SmallNetworks {
  private final Random random;
  private final List<String> products;
  private final int dearest;
  private final int sign;
  private final boolean hasStandIns;
  private final boolean pricesShortages;
  private final int singleInTen;

  private SmallNetworks(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    products = oneIn(4) ? List.of("ale", "bread") : List.of();
    // Few costs make many ties.
    dearest = oneIn(3) ? 3 : 100;
    sign = oneIn(6) ? -1 : 1;
    hasStandIns = oneIn(4);
    pricesShortages = oneIn(4);
    singleInTen = 5 * random.nextInt(3);
  }

  static Problem of(long seed) {
    return new SmallNetworks(seed).problem();
  }

  private Problem problem() {
    Problem.Builder problem =
        Problem.builder().objective(sign > 0 ? Objective.MINIMIZE : Objective.MAXIMIZE);
    List<Destination> stores =
        IntStream.range(0, random.nextInt(6, 18)).mapToObj(this::store).toList();
    double demand = stores.stream().mapToDouble(Destination::demand).sum();
    int sites = random.nextInt(3, 8);
    int plants = oneIn(3) ? random.nextInt(1, 4) : 0;
    double room = demand / sites * List.of(0.9, 1.1, 1.5, 2.0, 3.0).get(random.nextInt(5));
    for (int plant = 0; plant < plants; plant++) {
      Origin origin = origin("P" + plant, 1.3 * demand / plants);
      problem.origin(oneIn(4) ? origin.withFixedCost(money(10)) : origin);
    }
    for (int site = 0; site < sites; site++) {
      String name = "W" + site;
      Double fixedCost = site > 0 && oneIn(8) ? null : hasStandIns && oneIn(8) ? 1e15 : money(30);
      if (plants == 0) {
        Origin origin = origin(name, room);
        problem.origin(fixedCost == null ? origin : origin.withFixedCost(fixedCost));
      } else {
        Depot depot = Depot.of(name).withThroughput(about(room));
        problem.depot(fixedCost == null ? depot : depot.withFixedCost(fixedCost));
      }
      IntStream.range(0, plants).forEach(plant -> addLane(problem, "P" + plant, name));
      stores.forEach(store -> addLane(problem, name, store.name()));
    }
    if (oneIn(4)) {
      problem.maxOpen(random.nextInt(2, sites));
    }
    return problem.destinations(stores).tolerance(oneIn(2) ? 0 : 0.01).build();
  }

  private Origin origin(String name, double supply) {
    double own = about(supply);
    return Origin.of(name, own)
        .withSupplyCost(oneIn(2) ? money(1) : 0)
        .withProducts(
            products.stream().map(it -> new Origin.Product(it, about(0.7 * supply), 0)).toList());
  }

  private Destination store(int index) {
    List<Destination.Product> orders =
        products.stream()
            .map(it -> new Destination.Product(it, random.nextInt(1, 10), null))
            .toList();
    double demand =
        orders.isEmpty()
            ? random.nextInt(1, 20)
            : orders.stream().mapToDouble(Destination.Product::demand).sum();
    Destination store =
        Destination.of("S" + index, demand)
            .withProducts(orders)
            .withSingleSource(random.nextInt(10) < singleInTen);
    return pricesShortages && oneIn(2) ? store.withShortageCost(money(2)) : store;
  }

  private void addLane(Problem.Builder problem, String from, String to) {
    Lane lane = Lane.of(from, to, hasStandIns && oneIn(8) ? sign * 1e32 : money(1));
    if (!oneIn(10)) {
      problem.lane(oneIn(10) ? lane.withCapacity(random.nextInt(1, 20)) : lane);
    }
  }

  private double about(double quantity) {
    return hasStandIns && oneIn(8) ? 1e30 : Math.ceil(quantity * random.nextDouble(0.7, 1.3));
  }

  private double money(int times) {
    return random.nextInt(times * dearest + 1);
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
