package io.waybill.choices;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Problems that mix all kinds of choices, and are small enough to list every plan of. */
final class TinyProblems {
  private static final double MOST_PLANS = 40_000;

  private final Random random;
  private final List<String> products;

  /** Quantities are whole numbers divided by this. */
  private final double parts;

  private final int cent;
  private final int sign;
  private final boolean hasStandIns;

  private TinyProblems(Random random) {
    this.random = random;
    products = List.of("ale", "bread", "cheese").subList(0, random.nextInt(4));
    parts = oneIn(4) ? 10 : 1;
    cent = oneIn(3) ? 100 : 1;
    sign = oneIn(5) ? -1 : 1;
    hasStandIns = oneIn(6);
  }

  static Enumeration of(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    while (true) {
      TinyProblems maker = new TinyProblems(random);
      Enumeration plans = new Enumeration(maker.problem(), (int) maker.parts);
      if (plans.size() <= MOST_PLANS && plans.size() > 8) {
        return plans;
      }
    }
  }

  private Problem problem() {
    List<Origin> origins =
        IntStream.range(0, 1 + random.nextInt(3)).mapToObj(this::origin).toList();
    List<Depot> depots =
        IntStream.range(0, oneIn(2) ? 0 : 1 + random.nextInt(2)).mapToObj(this::depot).toList();
    List<Destination> stores =
        IntStream.range(0, 1 + random.nextInt(3)).mapToObj(this::store).toList();
    Problem.Builder problem =
        Problem.builder().origins(origins).depots(depots).destinations(stores).tolerance(0);
    List<String> listed = problem.build().products();
    List<String> senders = new ArrayList<>(origins.stream().map(Origin::name).toList());
    List<Lane> lanes = new ArrayList<>();
    for (Depot depot : depots) {
      senders.forEach(from -> addLanes(from, depot.name(), listed, lanes));
      senders.add(depot.name());
    }
    stores.forEach(to -> senders.forEach(from -> addLanes(from, to.name(), listed, lanes)));
    if (oneIn(3) && !problem.build().candidates().isEmpty()) {
      problem.maxOpen(random.nextInt(3));
    }
    if (oneIn(4)) {
      problem.previous(previous(lanes, listed)).changeCost(money(4));
    }
    return problem
        .lanes(lanes)
        .objective(sign > 0 ? Objective.MINIMIZE : Objective.MAXIMIZE)
        .build();
  }

  private Origin origin(int index) {
    boolean isUnlimited = hasStandIns && oneIn(2);
    Origin origin =
        Origin.of("P" + index, isUnlimited ? 1e30 : quantity(1, 7))
            .withSupplyCost(oneIn(3) ? money(5) : 0)
            .withSurplusCost(oneIn(4) && !isUnlimited ? money(5) : 0)
            .withProducts(
                products.stream()
                    .filter(name -> !oneIn(5))
                    .map(name -> new Origin.Product(name, quantity(0, 4), oneIn(3) ? money(5) : 0))
                    .toList());
    return oneIn(2) ? origin.withFixedCost(money(20)) : origin;
  }

  private Depot depot(int index) {
    Depot depot = Depot.of("W" + index).withHandlingCost(oneIn(2) ? money(3) : 0);
    depot = oneIn(2) ? depot.withThroughput(quantity(1, 5)) : depot;
    return oneIn(2) ? depot.withFixedCost(money(20)) : depot;
  }

  private Destination store(int index) {
    List<Destination.Product> orders =
        products.stream()
            .filter(name -> !oneIn(4))
            .map(name -> new Destination.Product(name, quantity(0, 2), oneIn(6) ? money(30) : null))
            .toList();
    double demand =
        products.isEmpty()
            ? quantity(0, 4)
            : Math.rint(parts * orders.stream().mapToDouble(Destination.Product::demand).sum())
                / parts;
    Destination store =
        Destination.of("S" + index, demand).withProducts(orders).withSingleSource(oneIn(3));
    return oneIn(5) ? store.withShortageCost(hasStandIns ? 1e15 : money(30)) : store;
  }

  private void addLanes(String from, String to, List<String> listed, List<Lane> lanes) {
    int count = oneIn(4) ? 0 : oneIn(8) ? 2 : 1;
    for (int carrier = 0; carrier < count; carrier++) {
      double cost = hasStandIns && oneIn(5) ? 1e32 : money(15) * (oneIn(12) ? -1 : 1);
      Lane lane = Lane.of(from, to, sign * cost).by(count > 1 ? "C" + carrier : null);
      lane = oneIn(4) ? lane.withCapacity(quantity(1, 3)) : lane;
      lane = oneIn(15) ? lane.withMinimum(quantity(1, 1)) : lane;
      lane = oneIn(5) ? lane.withMinimumLot(quantity(2, 3)) : lane;
      lane =
          oneIn(4) ? lane.withTrucks(money(12), oneIn(3) ? Lane.UNLIMITED : quantity(1, 3)) : lane;
      lanes.add(
          lane.withProducts(
              listed.stream()
                  .filter(name -> oneIn(6))
                  .map(
                      name -> new Lane.Product(name, oneIn(2) ? Problem.NO_COST : sign * money(15)))
                  .toList()));
    }
  }

  private List<Load> previous(List<Lane> lanes, List<String> listed) {
    List<Load> loads = new ArrayList<>();
    for (Lane lane : lanes) {
      for (int product = 0; product < Math.max(1, listed.size()); product++) {
        if (oneIn(2)) {
          String name = listed.isEmpty() ? null : listed.get(product);
          loads.add(
              new Load(lane.origin(), lane.destination(), lane.carrier(), name, quantity(1, 3)));
        }
      }
    }
    return loads;
  }

  private double quantity(int least, int most) {
    return (least + random.nextInt(most - least + 1)) / parts;
  }

  private double money(int most) {
    return (double) random.nextInt(cent * most + 1) / cent;
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
