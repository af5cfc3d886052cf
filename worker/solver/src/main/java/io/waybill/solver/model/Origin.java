package io.waybill.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * A place that has stock.
 *
 * @param name not empty, and unique among the origins
 * @param supply the most that it can ship
 * @param surplusCost paid per unit left unshipped
 * @param supplyCost paid per unit shipped
 * @param location needed only on a leg that has a tariff
 */
public record Origin(
    String name,
    double supply,
    double surplusCost,
    double supplyCost,
    @Nullable Location location) {
  /** Returns an origin that has no costs of its own. */
  public static Origin of(String name, double supply) {
    return new Origin(name, supply, 0, 0, null);
  }

  /** Sets the supply. */
  public Origin withSupply(double supply) {
    return new Origin(name, supply, surplusCost, supplyCost, location);
  }

  /** Sets the surplus cost. */
  public Origin withSurplusCost(double surplusCost) {
    return new Origin(name, supply, surplusCost, supplyCost, location);
  }

  /** Sets the supply cost. */
  public Origin withSupplyCost(double supplyCost) {
    return new Origin(name, supply, surplusCost, supplyCost, location);
  }

  /** Sets the location. */
  public Origin at(@Nullable Location location) {
    return new Origin(name, supply, surplusCost, supplyCost, location);
  }
}
