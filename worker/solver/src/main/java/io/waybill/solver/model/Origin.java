package io.waybill.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place that has stock.
 *
 * @param name not empty, and unique among the origins
 * @param supply the most that it can ship, of all products together
 * @param surplusCost paid per unit of that supply left unshipped
 * @param supplyCost paid per unit shipped
 * @param location needed only on a leg that has a tariff
 * @param fixedCost with one, 0 too, it is a candidate, and pays this once if it ships anything
 * @param products what it has of each; if any place lists products, it has no others
 */
public record Origin(
    String name,
    double supply,
    double surplusCost,
    double supplyCost,
    @Nullable Location location,
    @Nullable Double fixedCost,
    List<Product> products) {
  /** What an origin has of one product, whose cost is added to the origin's own. */
  public record Product(String name, double supply, double supplyCost) {}

  /** Returns an origin that has no costs of its own. */
  public static Origin of(String name, double supply) {
    return new Origin(name, supply, 0, 0, null, null, List.of());
  }

  /** Sets the supply. */
  public Origin withSupply(double supply) {
    return new Origin(name, supply, surplusCost, supplyCost, location, fixedCost, products);
  }

  /** Sets the surplus cost. */
  public Origin withSurplusCost(double surplusCost) {
    return new Origin(name, supply, surplusCost, supplyCost, location, fixedCost, products);
  }

  /** Sets the supply cost. */
  public Origin withSupplyCost(double supplyCost) {
    return new Origin(name, supply, surplusCost, supplyCost, location, fixedCost, products);
  }

  /** Sets the location. */
  public Origin at(@Nullable Location location) {
    return new Origin(name, supply, surplusCost, supplyCost, location, fixedCost, products);
  }

  /** Makes it a candidate. */
  public Origin withFixedCost(double fixedCost) {
    return new Origin(name, supply, surplusCost, supplyCost, location, fixedCost, products);
  }

  /** Sets the products. */
  public Origin withProducts(List<Product> products) {
    return new Origin(name, supply, surplusCost, supplyCost, location, fixedCost, products);
  }
}
