package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.util.Locale;
import java.util.Random;

/** Freight with 2% spare stock, whose costs come from a tariff. */
public record Continent(Atlas places, Rate rate, int origins, int destinations) implements Recipe {
  /** A rate per kilometre, zones, or one price for any distance. */
  public enum Rate {
    KM,
    ZONE,
    FLAT
  }

  @Override
  public Problem generate(long seed) {
    Random random = new Random(seed * 1_000_003 + lanes());
    Market market = Market.draw(places, origins, destinations, 1.02, random);
    Problem.Builder problem = Problem.builder();
    for (int from = 0; from < origins; from++) {
      Town town = market.origins().get(from);
      problem.origin(Origin.of("O" + from, market.supplies()[from]).at(town.location()));
    }
    market.addDestinations(problem);
    if (rate != Rate.ZONE) {
      double perKm = rate == Rate.KM ? 0.04 : 0;
      return problem.tariff(new Tariff(Leg.DIRECT, perKm, 12, Tariff.ANY_DISTANCE)).build();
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
    return rate.name().toLowerCase(Locale.ROOT) + " tariff " + origins + "×" + destinations;
  }
}
