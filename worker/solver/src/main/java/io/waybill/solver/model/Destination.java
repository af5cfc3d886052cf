package io.waybill.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place that needs stock.
 *
 * @param name not empty, and unique among the destinations
 * @param demand the quantity wanted; if any place lists products, the sum of its own
 * @param shortageCost the price per unit of unmet demand, or null if the demand is firm
 * @param location needed only on a leg that has a tariff
 * @param singleSource whether all that it gets comes from one place
 * @param products what it needs of each
 */
public record Destination(
    String name,
    double demand,
    @Nullable Double shortageCost,
    @Nullable Location location,
    boolean singleSource,
    List<Product> products) {
  /** What a destination needs of one product. A null cost takes the destination's own. */
  public record Product(String name, double demand, @Nullable Double shortageCost) {}

  /** Returns a destination whose demand is firm. */
  public static Destination of(String name, double demand) {
    return new Destination(name, demand, null, null, false, List.of());
  }

  /** Lets demand go unmet, at a price. */
  public Destination withShortageCost(double shortageCost) {
    return new Destination(name, demand, shortageCost, location, singleSource, products);
  }

  /** Sets the location. */
  public Destination at(@Nullable Location location) {
    return new Destination(name, demand, shortageCost, location, singleSource, products);
  }

  /** Sets whether it has a single source. */
  public Destination withSingleSource(boolean singleSource) {
    return new Destination(name, demand, shortageCost, location, singleSource, products);
  }

  /** Sets the products. */
  public Destination withProducts(List<Product> products) {
    return new Destination(name, demand, shortageCost, location, singleSource, products);
  }
}
