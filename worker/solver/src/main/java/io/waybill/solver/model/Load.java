package io.waybill.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * A quantity on one lane, as in the plan in force.
 *
 * @param carrier null for the pair's own cell
 * @param product null unless the problem has products
 */
public record Load(
    String origin,
    String destination,
    @Nullable String carrier,
    @Nullable String product,
    double quantity) {
  /** A load of a problem without products. */
  public Load(String origin, String destination, @Nullable String carrier, double quantity) {
    this(origin, destination, carrier, null, quantity);
  }

  /** Returns another quantity of the same product on the same lane. */
  public Load withQuantity(double quantity) {
    return new Load(origin, destination, carrier, product, quantity);
  }

  /** Returns the same quantity of another product. */
  public Load withProduct(@Nullable String product) {
    return new Load(origin, destination, carrier, product, quantity);
  }
}
