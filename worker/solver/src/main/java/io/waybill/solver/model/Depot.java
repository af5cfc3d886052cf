package io.waybill.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * A place that sends out what it takes in. Stock at a depot is an origin with a lane to it.
 *
 * @param name not empty, and unique among all places
 * @param throughput the most that may pass, or {@link Lane#UNLIMITED}
 * @param handlingCost paid per unit that passes
 * @param location needed only on a leg that has a tariff
 */
public record Depot(
    String name, double throughput, double handlingCost, @Nullable Location location) {
  /** Returns a depot that passes any quantity at no cost. */
  public static Depot of(String name) {
    return new Depot(name, Lane.UNLIMITED, 0, null);
  }

  /**
   * Returns the name for the depot of a site that is an origin or a destination too. A loss takes
   * the two together.
   */
  public static String nameAt(String site) {
    return site + " (depot)";
  }

  /** Sets the throughput. */
  public Depot withThroughput(double throughput) {
    return new Depot(name, throughput, handlingCost, location);
  }

  /** Sets the handling cost. */
  public Depot withHandlingCost(double handlingCost) {
    return new Depot(name, throughput, handlingCost, location);
  }

  /** Sets the location. */
  public Depot at(@Nullable Location location) {
    return new Depot(name, throughput, handlingCost, location);
  }
}
