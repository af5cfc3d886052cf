package io.waybill.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * A place that sends out what it takes in. Stock at a depot is an origin with a lane to it.
 *
 * @param name not empty, and unique among all places
 * @param throughput the most that may pass, or {@link Lane#UNLIMITED}
 * @param handlingCost paid per unit that passes
 * @param location needed only on a leg that has a tariff
 * @param fixedCost with one, 0 too, it is a candidate, and pays this once if anything passes
 */
public record Depot(
    String name,
    double throughput,
    double handlingCost,
    @Nullable Location location,
    @Nullable Double fixedCost) {
  /** Returns a depot that passes any quantity at no cost. */
  public static Depot of(String name) {
    return new Depot(name, Lane.UNLIMITED, 0, null, null);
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
    return new Depot(name, throughput, handlingCost, location, fixedCost);
  }

  /** Sets the handling cost. */
  public Depot withHandlingCost(double handlingCost) {
    return new Depot(name, throughput, handlingCost, location, fixedCost);
  }

  /** Sets the location. */
  public Depot at(@Nullable Location location) {
    return new Depot(name, throughput, handlingCost, location, fixedCost);
  }

  /** Makes it a candidate. */
  public Depot withFixedCost(double fixedCost) {
    return new Depot(name, throughput, handlingCost, location, fixedCost);
  }
}
