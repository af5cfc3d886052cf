package io.waybill.benchmarks.instances;

import static io.waybill.benchmarks.instances.Freight.cents;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.util.List;
import java.util.Random;

/**
 * Plants with 10% spare stock supply stores through depots with 5% spare throughput. A third of the
 * pairs have a second carrier, which is cheaper but takes only half of a load.
 *
 * @param listed whether each pair's own lane is listed, rather than priced by a tariff
 */
public record Distribution(Atlas places, boolean listed, int plants, int depots, int stores)
    implements Recipe {
  private static final Tariff TRUNK = new Tariff(Leg.INBOUND, 0.02, 5, Tariff.ANY_DISTANCE);
  private static final Tariff LOCAL = new Tariff(Leg.OUTBOUND, 0.05, 8, Tariff.ANY_DISTANCE);

  @Override
  public Problem generate(long seed) {
    Random random = new Random(seed * 1_000_003 + lanes());
    Market market = Market.draw(places, plants, stores, 1.1, random);
    List<Town> hubs = places.draw(depots, 4 * depots, random);
    int[] throughputs =
        Generator.split((int) (1.05 * market.demand()), random.doubles(depots, 0.3, 1).toArray());
    Problem.Builder problem = Problem.builder();
    for (int plant = 0; plant < plants; plant++) {
      double production = cents(random.nextDouble(20, 40));
      Town town = market.origins().get(plant);
      problem.origin(
          Origin.of("O" + plant, market.supplies()[plant])
              .withSupplyCost(production)
              .at(town.location()));
    }
    market.addDestinations(problem);
    for (int depot = 0; depot < depots; depot++) {
      Town hub = hubs.get(depot);
      String name = "H" + depot;
      double handling = cents(random.nextDouble(1, 4));
      problem.depot(
          Depot.of(name)
              .withThroughput(throughputs[depot])
              .withHandlingCost(handling)
              .at(hub.location()));
      for (int plant = 0; plant < plants; plant++) {
        double cost = rate(TRUNK, market.origins().get(plant), hub);
        connect(problem, "O" + plant, name, cost, throughputs[depot], random);
      }
      for (int store = 0; store < stores; store++) {
        Town town = market.destinations().get(store);
        connect(problem, name, "D" + store, rate(LOCAL, hub, town), town.demand(), random);
      }
    }
    return (listed ? problem : problem.tariff(TRUNK).tariff(LOCAL)).build();
  }

  @Override
  public long lanes() {
    return (long) depots * (plants + stores) * 4 / 3;
  }

  @Override
  public String toString() {
    return (listed ? "depots, listed " : "depots, tariff ") + plants + "×" + depots + "×" + stores;
  }

  private void connect(
      Problem.Builder problem, String from, String to, double cost, int load, Random random) {
    if (listed) {
      problem.lane(from, to, cents(cost));
    }
    if (random.nextInt(3) == 0) {
      problem.lane(
          Lane.of(from, to, cents(0.9 * cost)).withCapacity(Math.ceil(load / 2.0)).by("contract"));
    }
  }

  private static double rate(Tariff tariff, Town from, Town to) {
    return tariff.base() + tariff.perKm() * from.kmTo(to);
  }
}
