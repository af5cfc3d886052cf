package io.waybill.solver.model;

/**
 * A cost from distance. The first tariff of a leg that reaches far enough gives a pair the unit
 * cost {@code base + perKm × km}, on the great circle rounded to 0.01 km.
 *
 * @param leg the pairs that it prices
 * @param perKm not negative
 * @param base paid per unit at any distance
 * @param maxKm the longest distance that it prices, or {@link #ANY_DISTANCE}
 */
public record Tariff(Leg leg, double perKm, double base, double maxKm) {
  /** The reach of a tariff that has no limit. */
  public static final double ANY_DISTANCE = Double.POSITIVE_INFINITY;
}
