package io.waybill.solver.testing;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Tariff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** Seeded networks that mix depots, carriers, tariffs, previous plans and fair shares. */
public final class RandomNetworks {
  private static final List<String> CARRIERS = Arrays.asList(null, "rail", "road");

  private final SplittableRandom random;
  private final Problem.Builder problem = Problem.builder();
  private final List<String> senders = new ArrayList<>();
  private final List<String> receivers = new ArrayList<>();
  private final DoubleSupplier cost;
  private final double unit;
  private final boolean isProfit;

  private RandomNetworks(long seed) {
    random = new SplittableRandom(seed);
    cost =
        switch (random.nextInt(6)) {
          case 0, 1 -> () -> random.nextInt(3);
          case 2 -> () -> random.nextInt(2000) / 100.0;
          case 3 -> () -> Math.sqrt(random.nextInt(200));
          case 4 -> () -> chance(0.2) ? 1e32 : random.nextInt(12) * 1.25;
          default -> () -> random.nextInt(1, 30);
        };
    unit = chance(0.2) ? 0.1 : 1;
    isProfit = chance(0.15);
  }

  /** A valid network with up to this many places on its larger side. */
  public static Problem any(long seed, int most) {
    return new RandomNetworks(seed).make(most).build();
  }

  /** The same, without what keeps a plan from being explained. */
  public static Problem plain(long seed, int most) {
    return new RandomNetworks(seed).make(most).sharing(Sharing.CHEAPEST).changeCost(0).build();
  }

  private Problem.Builder make(int most) {
    int few = random.nextInt(1, most < 50 ? 5 : 12);
    int many = random.nextInt(most < 50 ? 1 : most - most / 8, most + 1);
    boolean isTall = chance(0.25);
    int origins = isTall ? many : few;
    int destinations = isTall ? few : many;
    int depots = chance(0.7) ? random.nextInt(1, 5) : 0;
    addPlaces(origins, destinations, depots);
    boolean hasMatrix = chance(0.35);
    if (hasMatrix) {
      double missing = pick(0, 0.3, 0.8);
      double[][] costs = new double[origins][destinations];
      for (double[] row : costs) {
        Arrays.setAll(row, to -> chance(missing) ? Problem.NO_COST : cost.getAsDouble());
      }
      problem.costs(costs);
    }
    boolean hasTariffs = !isProfit && chance(0.5);
    for (Leg leg : Leg.values()) {
      if (hasTariffs && chance(0.7) && !(hasMatrix && leg == Leg.DIRECT)) {
        addTariffs(leg);
      }
    }
    addLanes(hasMatrix || hasTariffs ? pick(0, 0.03, 0.3) : pick(0.2, 0.5), 1.0 / (many * few));
    if (chance(0.4)) {
      addPrevious();
    }
    return problem
        .objective(isProfit ? Objective.MAXIMIZE : Objective.MINIMIZE)
        .sharing(chance(0.4) ? Sharing.FAIR : Sharing.CHEAPEST);
  }

  private void addPlaces(int origins, int destinations, int depots) {
    double penalties = pick(0, 0, 0.4);
    double fewer = Math.min(origins, destinations);
    double plenty = pick(0.6, 1, 1.5);
    for (int index = 0; index < origins; index++) {
      senders.add("O" + index);
      double supply = quantity(plenty * destinations / fewer);
      problem.origin(
          Origin.of("O" + index, supply)
              .withSurplusCost(sometimes(penalties))
              .withSupplyCost(sometimes(0.3))
              .at(location()));
    }
    for (int index = 0; index < destinations; index++) {
      receivers.add("D" + index);
      Double shortageCost = chance(penalties) ? Double.valueOf(3 * cost.getAsDouble()) : null;
      problem.destination(
          new Destination(
              "D" + index, quantity(origins / fewer), shortageCost, location(), false, List.of()));
    }
    for (int index = 0; index < depots; index++) {
      senders.add("H" + index);
      receivers.add("H" + index);
      double throughput =
          chance(0.4) ? Lane.UNLIMITED : quantity(origins * destinations / fewer / depots);
      problem.depot(
          Depot.of("H" + index)
              .withThroughput(throughput)
              .withHandlingCost(sometimes(0.5))
              .at(location()));
    }
  }

  private void addTariffs(Leg leg) {
    double reach = 0;
    for (int band = random.nextInt(3); band >= 0; band--) {
      reach += random.nextInt(100, 500);
      double maxKm = band == 0 && chance(0.6) ? Tariff.ANY_DISTANCE : reach;
      problem.tariff(new Tariff(leg, pick(0, 0, 0.043, 1 / 30.0), random.nextInt(9), maxKm));
    }
  }

  /** Lanes between depots never gain, so no cycle does. */
  private void addLanes(double share, double minimums) {
    double capacities = pick(0, 0.5, 1);
    for (String from : senders) {
      for (String to : receivers) {
        for (String carrier : CARRIERS) {
          boolean isFirst = from.equals("O0") && to.equals("D0") && carrier == null;
          if (!from.equals(to) && (isFirst || chance(carrier == null ? share : share / 2))) {
            double minimum = chance(minimums / 2) ? quantity(0.3) : 0;
            double capacity = chance(capacities) ? minimum + quantity(0.7) : Lane.UNLIMITED;
            boolean isTransfer = from.startsWith("H") && to.startsWith("H");
            double own = (isProfit && isTransfer ? -1 : 1) * cost.getAsDouble();
            problem.lane(
                Lane.of(from, to, own).withMinimum(minimum).withCapacity(capacity).by(carrier));
          }
        }
      }
    }
  }

  private void addPrevious() {
    Map<List<String>, Load> loads = new LinkedHashMap<>();
    senders.add("Gone");
    for (int count = senders.size() + receivers.size(); count > 0; count--) {
      String from = senders.get(random.nextInt(senders.size()));
      String to = receivers.get(random.nextInt(receivers.size()));
      String carrier = chance(0.7) ? null : CARRIERS.get(random.nextInt(3));
      loads.put(Arrays.asList(from, to, carrier), new Load(from, to, carrier, quantity(1)));
    }
    problem.previous(List.copyOf(loads.values())).changeCost(pick(0, 0, 0.5, 1 / 3.0, 40));
  }

  private Location location() {
    return new Location(random.nextDouble(45, 52), random.nextDouble(0, 10));
  }

  private double quantity(double scale) {
    return (double) Math.round(scale * random.nextInt(13)) / Math.rint(1 / unit);
  }

  private double sometimes(double probability) {
    return chance(probability) ? cost.getAsDouble() : 0;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
