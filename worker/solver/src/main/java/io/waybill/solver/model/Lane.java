package io.waybill.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way from an origin or a depot to a depot or a destination. Products share its bounds, its lot
 * and its trucks.
 *
 * @param cost the unit cost, or {@link Problem#NO_COST} to take that of the pair's cell
 * @param minimum the least that must be shipped
 * @param capacity the most that may be shipped, or {@link #UNLIMITED}
 * @param carrier with one, the lane stands beside its pair's cell; without, it amends the cell
 * @param truckCost paid for each truck begun
 * @param truckSize what a truck takes; if {@link #UNLIMITED}, its cost is a fixed charge
 * @param minimumLot the lane carries nothing, or at least this much
 * @param products those that have a cost of their own here
 */
public record Lane(
    String origin,
    String destination,
    double cost,
    double minimum,
    double capacity,
    @Nullable String carrier,
    double truckCost,
    double truckSize,
    double minimumLot,
    List<Product> products) {
  /** The capacity of a lane that has none. */
  public static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** A product's cost in place of its lane's. {@link Problem#NO_COST} bars it from the lane. */
  public record Product(String name, double cost) {}

  /** Returns a lane that has only a unit cost. */
  public static Lane of(String origin, String destination, double cost) {
    return new Lane(origin, destination, cost, 0, UNLIMITED, null, 0, UNLIMITED, 0, List.of());
  }

  /** Sets the unit cost. */
  public Lane withCost(double cost) {
    return withTerms(cost, minimum, capacity, carrier);
  }

  /** Sets the minimum. */
  public Lane withMinimum(double minimum) {
    return withTerms(cost, minimum, capacity, carrier);
  }

  /** Sets the capacity. */
  public Lane withCapacity(double capacity) {
    return withTerms(cost, minimum, capacity, carrier);
  }

  /** Sets the carrier. */
  public Lane by(@Nullable String carrier) {
    return withTerms(cost, minimum, capacity, carrier);
  }

  /** Sets what a truck costs, and what it takes. */
  public Lane withTrucks(double truckCost, double truckSize) {
    return withChoices(truckCost, truckSize, minimumLot, products);
  }

  /** Sets the minimum lot. */
  public Lane withMinimumLot(double minimumLot) {
    return withChoices(truckCost, truckSize, minimumLot, products);
  }

  /** Sets the products' own costs. */
  public Lane withProducts(List<Product> products) {
    return withChoices(truckCost, truckSize, minimumLot, products);
  }

  private Lane withTerms(double rate, double least, double most, @Nullable String by) {
    return new Lane(
        origin, destination, rate, least, most, by, truckCost, truckSize, minimumLot, products);
  }

  private Lane withChoices(double perTruck, double size, double lot, List<Product> own) {
    return new Lane(
        origin, destination, cost, minimum, capacity, carrier, perTruck, size, lot, own);
  }
}
