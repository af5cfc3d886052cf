package io.waybill.files;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A small random network, as a problem and as the figures that a planner would write down. */
final class DrawnNetwork {
  private static final List<String> TOWNS =
      List.of(
          "Köln",
          "Lyon",
          "Gävle",
          "Le Havre",
          "Porto",
          "Århus",
          "Nîmes",
          "San José",
          "St. Louis",
          "Graz",
          "Linz",
          "Bern",
          "Long Beach",
          "Oslo, East",
          "Store 7",
          "Plant B",
          "North",
          "New York",
          "K2",
          "Milano");

  /** Lanes from each of some places to each of others. A null is no lane, or no limit. */
  @SuppressWarnings("ArrayRecordComponent") // Tiers are never compared.
  record Tier(
      List<String> from,
      List<String> to,
      Integer[][] costs,
      Integer[][] capacities,
      int[][] plan) {}

  final Map<String, Integer> supplies = new LinkedHashMap<>();
  final Map<String, Integer> supplyCosts = new LinkedHashMap<>();
  final Map<String, Integer> demands = new LinkedHashMap<>();
  final Map<String, Integer> throughputs = new LinkedHashMap<>();
  final Map<String, Integer> handlingCosts = new LinkedHashMap<>();
  final List<String> depots;
  final List<Tier> tiers = new ArrayList<>();
  final boolean bounded;

  /** How the places are named. */
  enum Naming {
    TOWNS,
    /** Towns, or in one network of eight, codes. */
    MIXED,
    /** Numbers of three digits. */
    CODES,
    /** Numbers from 1 to 20, which costs often match. */
    SMALL_NUMBERS
  }

  DrawnNetwork(Random random) {
    this(random, Naming.MIXED);
  }

  DrawnNetwork(Random random, Naming naming) {
    List<String> names = new ArrayList<>(TOWNS);
    Collections.shuffle(names, random);
    if (naming == Naming.SMALL_NUMBERS) {
      names.replaceAll(name -> Integer.toString(1 + TOWNS.indexOf(name)));
    } else if (naming == Naming.CODES || (naming == Naming.MIXED && random.nextInt(8) == 0)) {
      names.replaceAll(name -> Integer.toString(101 + 7 * TOWNS.indexOf(name)));
    }
    List<String> origins = names.subList(0, 2 + random.nextInt(3));
    List<String> destinations = names.subList(5, 7 + random.nextInt(4));
    depots = names.subList(12, random.nextInt(3) == 0 ? 14 + random.nextInt(2) : 12);
    fill(supplies, origins, 200, true, random);
    fill(demands, destinations, 50, true, random);
    fill(supplyCosts, origins, 10, random.nextInt(4) == 0, random);
    fill(throughputs, depots, 150, random.nextBoolean(), random);
    fill(handlingCosts, depots, 3, random.nextBoolean(), random);
    bounded = random.nextInt(4) == 0;
    Map<String, Integer> needs = new HashMap<>(demands);
    tiers.add(tier(depots.isEmpty() ? origins : depots, destinations, needs, random));
    if (!depots.isEmpty()) {
      tiers.add(tier(origins, depots, needs, random));
    }
  }

  Problem problem() {
    Problem.Builder problem = Problem.builder();
    supplies.forEach(
        (name, supply) ->
            problem.origin(
                Origin.of(name, supply).withSupplyCost(supplyCosts.getOrDefault(name, 0))));
    demands.forEach((name, demand) -> problem.destination(name, demand));
    for (String name : depots) {
      problem.depot(
          Depot.of(name)
              .withThroughput(limit(throughputs.get(name)))
              .withHandlingCost(handlingCosts.getOrDefault(name, 0)));
    }
    for (Tier tier : tiers) {
      for (int i = 0; i < tier.from().size(); i++) {
        for (int j = 0; j < tier.to().size(); j++) {
          if (tier.costs()[i][j] != null) {
            problem.lane(
                Lane.of(tier.from().get(i), tier.to().get(j), tier.costs()[i][j])
                    .withCapacity(limit(tier.capacities()[i][j])));
          }
        }
      }
    }
    return problem.build();
  }

  /** The first row and column are whole, so that every place has its lanes. */
  private Tier tier(List<String> from, List<String> to, Map<String, Integer> needs, Random random) {
    Integer[][] costs = new Integer[from.size()][to.size()];
    Integer[][] capacities = new Integer[from.size()][to.size()];
    int[][] plan = new int[from.size()][to.size()];
    for (int j = 0; j < to.size(); j++) {
      for (int i = 0; i < from.size(); i++) {
        boolean open = i == 0 || j == 0 || random.nextInt(6) > 0;
        costs[i][j] = open ? Integer.valueOf(1 + random.nextInt(40)) : null;
        capacities[i][j] = open && bounded ? Integer.valueOf(20 + random.nextInt(99)) : null;
      }
      int sender = random.nextInt(from.size());
      plan[sender][j] = needs.getOrDefault(to.get(j), 0);
      needs.merge(from.get(sender), plan[sender][j], Integer::sum);
    }
    return new Tier(from, to, costs, capacities, plan);
  }

  private static double limit(Integer limit) {
    return limit == null ? Lane.UNLIMITED : limit;
  }

  private static void fill(
      Map<String, Integer> figures, List<String> names, int least, boolean wanted, Random random) {
    if (wanted) {
      names.forEach(name -> figures.put(name, least + random.nextInt(2 * least)));
    }
  }
}
