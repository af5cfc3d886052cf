package io.waybill.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * A way from an origin or a depot to a depot or a destination.
 *
 * @param cost the unit cost, or {@link Problem#NO_COST} to take that of the pair's cell
 * @param minimum the least that must be shipped
 * @param capacity the most that may be shipped, or {@link #UNLIMITED}
 * @param carrier with one, the lane stands beside its pair's cell; without, it amends the cell
 */
public record Lane(
    String origin,
    String destination,
    double cost,
    double minimum,
    double capacity,
    @Nullable String carrier) {
  /** The capacity of a lane that has none. */
  public static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** Returns a lane without bounds or a carrier. */
  public static Lane of(String origin, String destination, double cost) {
    return new Lane(origin, destination, cost, 0, UNLIMITED, null);
  }

  /** Sets the minimum. */
  public Lane withMinimum(double minimum) {
    return new Lane(origin, destination, cost, minimum, capacity, carrier);
  }

  /** Sets the capacity. */
  public Lane withCapacity(double capacity) {
    return new Lane(origin, destination, cost, minimum, capacity, carrier);
  }

  /** Sets the carrier. */
  public Lane by(@Nullable String carrier) {
    return new Lane(origin, destination, cost, minimum, capacity, carrier);
  }
}
