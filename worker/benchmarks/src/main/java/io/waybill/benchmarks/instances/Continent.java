package io.waybill.benchmarks.instances;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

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

  /** Returns the problem as a JSON event, which any release can read. */
  public String json(long seed) {
    Problem problem = generate(seed);
    return new ObjectMapper()
        .valueToTree(
            Map.of(
                "origins",
                    problem.origins().stream()
                        .map(it -> place(it.name(), "supply", it.supply(), it.location()))
                        .toList(),
                "destinations",
                    problem.destinations().stream()
                        .map(it -> place(it.name(), "demand", it.demand(), it.location()))
                        .toList(),
                "tariffs", problem.tariffs().stream().map(Continent::tariff).toList()))
        .toString();
  }

  private static Map<String, Double> tariff(Tariff tariff) {
    double reach = Math.min(tariff.maxKm(), 1e5);
    return Map.of("base", tariff.base(), "perKm", tariff.perKm(), "maxKm", reach);
  }

  private static Map<String, Object> place(
      String name, String field, double quantity, @Nullable Location at) {
    return Map.of("name", name, field, quantity, "location", Objects.requireNonNull(at));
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
