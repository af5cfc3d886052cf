package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.util.Random;

/** Freight with 2% spare stock, whose costs come from a rate per kilometre or from zones. */
public record Continent(Atlas places, boolean zones, int origins, int destinations)
    implements Recipe {

  @Override
  public Problem generate(long seed) {
    Random random = new Random(seed * 1_000_003 + lanes());
    Market market = Market.draw(places, origins, destinations, 1.02, random);
    Problem.Builder problem = Problem.builder();
    for (int from = 0; from < origins; from++) {
      Town town = market.origins().get(from);
      problem.origin("O" + from, market.supplies()[from], 0, 0, town.location());
    }
    market.addDestinations(problem);
    if (!zones) {
      return problem.tariff(new Tariff(Leg.DIRECT, 0.04, 12, Tariff.ANY_DISTANCE)).build();
    }
    for (int zone = 0; zone < Freight.ZONES; zone++) {
      double reach = zone < Freight.ZONES - 1 ? Freight.ZONE_KM * (zone + 1) : Tariff.ANY_DISTANCE;
      problem.tariff(new Tariff(Leg.DIRECT, 0, Freight.zoneRate(zone), reach));
    }
    return problem.build();
  }

  @Override
  public long lanes() {
    return (long) origins * destinations;
  }

  @Override
  public String toString() {
    return (zones ? "zone tariff " : "km tariff ") + origins + "×" + destinations;
  }
}
