package io.waybill.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * A place that needs stock.
 *
 * @param name not empty, and unique among the destinations
 * @param demand the quantity wanted
 * @param shortageCost the price per unit of unmet demand, or null if the demand is firm
 * @param location needed only on a leg that has a tariff
 */
public record Destination(
    String name, double demand, @Nullable Double shortageCost, @Nullable Location location) {
  /** Returns a destination whose demand is firm. */
  public static Destination of(String name, double demand) {
    return new Destination(name, demand, null, null);
  }

  /** Lets demand go unmet, at a price. */
  public Destination withShortageCost(double shortageCost) {
    return new Destination(name, demand, shortageCost, location);
  }

  /** Sets the location. */
  public Destination at(@Nullable Location location) {
    return new Destination(name, demand, shortageCost, location);
  }
}
