package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.Random;

/**
 * A matrix of freight costs between clustered towns. All forms of one seed share their towns.
 *
 * @param stock the whole supply as a multiple of the whole demand
 */
public record Freight(Atlas places, Form form, int origins, int destinations, double stock)
    implements Recipe {
  static final int ZONES = 12;
  static final int ZONE_KM = 200;
  private static final int REGION_KM = 1200;

  @Override
  public Problem generate(long seed) {
    Random random = new Random(seed * 1_000_003 + lanes());
    Market market = Market.draw(places, origins, destinations, stock, random);
    Problem.Builder problem = Problem.builder();
    for (int from = 0; from < origins; from++) {
      problem.origin("O" + from, market.supplies()[from]);
    }
    double[] production = random.doubles(origins, 200, 900).toArray();
    double[][] costs = new double[origins][destinations];
    for (int to = 0; to < destinations; to++) {
      Town store = market.destinations().get(to);
      problem.destination("D" + to, store.demand());
      double handling = random.nextDouble(50, 400);
      double[] km = market.origins().stream().mapToDouble(store::kmTo).toArray();
      double reach = Math.max(REGION_KM, Arrays.stream(km).min().orElseThrow());
      for (int from = 0; from < origins; from++) {
        costs[from][to] = cost(km[from], production[from] + handling, reach, random);
      }
    }
    return problem.costs(costs).build();
  }

  @Override
  public long lanes() {
    return (long) origins * destinations;
  }

  @Override
  public String toString() {
    return form + " " + origins + "×" + destinations;
  }

  static double zoneRate(int zone) {
    return 20 + 7.5 * zone;
  }

  static double cents(double amount) {
    return Math.rint(100 * amount) / 100;
  }

  private double cost(double km, double atBothEnds, double reach, Random random) {
    double pallet = cents(12 + 0.043 * km);
    return switch (form) {
      case KM -> Math.rint(km);
      case PALLET_CENTS -> pallet;
      case TRUCK_CENTS -> cents(150 + 1.94 * km);
      case UNROUNDED -> 0.0431 * km;
      case ZONES -> zoneRate(Math.min((int) (km / ZONE_KM), ZONES - 1));
      case BIG_M -> random.nextDouble() < 0.3 ? 1e9 : pallet;
      case PLANT_AND_STORE -> cents(atBothEnds + 0.004 * km);
      case REGIONS -> km <= reach ? pallet : Problem.NO_COST;
    };
  }
}
