package io.waybill.benchmarks.instances;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Warehouses in large towns serve stores. As candidates they have room for three times the demand,
 * and the larger ones cost less for each pallet; otherwise they have 3% to spare.
 */
public record Siting(Atlas places, Shape shape, int sites, int stores, double tolerance)
    implements Recipe {
  private static final int PLANTS = 6;
  private static final int PRODUCTS = 12;

  /** What there is to choose. */
  public enum Shape {
    /** Candidates. */
    SITES,
    /** One warehouse for each store. */
    SINGLE_SOURCE,
    /** Both. */
    SITES_SINGLE_SOURCE,
    /** Candidates that six plants feed, which have 25% to spare. */
    DEPOTS,
    /** All that, with twelve products, each made at three of the plants. */
    GROCER
  }

  @Override
  public Problem generate(long seed) {
    Random random = new Random(seed * 1_000_003 + lanes());
    Market market =
        Market.draw(places, sites, stores, shape == Shape.SINGLE_SOURCE ? 1.03 : 3, random);
    boolean hasPlants = shape == Shape.DEPOTS || shape == Shape.GROCER;
    Problem.Builder problem = Problem.builder().tolerance(tolerance);
    double meanRoom = Arrays.stream(market.supplies()).average().orElseThrow();
    for (int site = 0; site < sites; site++) {
      int room = market.supplies()[site];
      Location at = market.origins().get(site).location();
      double fixedCost = Math.rint(random.nextDouble(9.6, 14.4) * Math.sqrt(room * meanRoom));
      if (hasPlants) {
        problem.depot(Depot.of("W" + site).withThroughput(room).withFixedCost(fixedCost).at(at));
      } else {
        Origin origin = Origin.of("W" + site, room).at(at);
        problem.origin(shape == Shape.SINGLE_SOURCE ? origin : origin.withFixedCost(fixedCost));
      }
    }
    int[] needs = new int[shape == Shape.GROCER ? PRODUCTS : 0];
    for (int to = 0; to < stores; to++) {
      Town town = market.destinations().get(to);
      problem.destination(
          Destination.of("D" + to, town.demand())
              .withSingleSource(shape != Shape.SITES && shape != Shape.DEPOTS)
              .withProducts(needs.length == 0 ? List.of() : orders(town, needs, random))
              .at(town.location()));
    }
    if (hasPlants) {
      problem.origins(plants(market.demand(), needs, random));
      problem.tariff(new Tariff(Leg.INBOUND, 0.012, 3, Tariff.ANY_DISTANCE));
    }
    Leg leg = hasPlants ? Leg.OUTBOUND : Leg.DIRECT;
    return problem.tariff(new Tariff(leg, 0.043, 12, Tariff.ANY_DISTANCE)).build();
  }

  @Override
  public long lanes() {
    return (long) sites * stores;
  }

  @Override
  public String toString() {
    String name = shape.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return name
        + " "
        + sites
        + "×"
        + stores
        + " to "
        + BigDecimal.valueOf(tolerance).movePointRight(2).stripTrailingZeros()
        + "%";
  }

  /** Draws a store's own mix, and adds it to the needs of all. */
  private static List<Destination.Product> orders(Town town, int[] needs, Random random) {
    int[] mix = Generator.split(town.demand(), random.doubles(PRODUCTS, 0.05, 1).toArray());
    Arrays.setAll(needs, product -> needs[product] + mix[product]);
    return IntStream.range(0, PRODUCTS)
        .mapToObj(product -> new Destination.Product("G" + product, mix[product], null))
        .toList();
  }

  private List<Origin> plants(int demand, int[] needs, Random random) {
    int[] supplies = Generator.split(demand * 5 / 4, random.doubles(PLANTS, 0.3, 1).toArray());
    List<List<Origin.Product>> made = new ArrayList<>();
    IntStream.range(0, PLANTS).forEach(plant -> made.add(new ArrayList<>()));
    for (int product = 0; product < needs.length; product++) {
      Origin.Product stock =
          new Origin.Product("G" + product, Math.floor(needs[product] / 2.0) + 1, 0);
      random.ints(0, PLANTS).distinct().limit(3).forEach(plant -> made.get(plant).add(stock));
    }
    List<Origin> plants = new ArrayList<>();
    for (Town town : places.draw(PLANTS, 4 * PLANTS, random)) {
      int plant = plants.size();
      plants.add(
          Origin.of("P" + plant, supplies[plant])
              .withSupplyCost(random.nextInt(9))
              .withProducts(made.get(plant))
              .at(town.location()));
    }
    return plants;
  }
}
