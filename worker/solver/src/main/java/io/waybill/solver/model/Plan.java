package io.waybill.solver.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to ship. Every list is in input order.
 *
 * @param total the exact total with all its parts, without trailing zeros
 * @param breakdown those parts; null only in a stored result of version 1
 * @param shipments by origin, then by destination; positive quantities only, as in the next two
 * @param shortages the demand left unmet
 * @param surpluses the stock left unshipped
 * @param depots all of them
 * @param open the open candidates: origins, then depots
 * @param trucks each lane in use that has a truck cost
 */
public record Plan(
    BigDecimal total,
    @Nullable Breakdown breakdown,
    List<Shipment> shipments,
    List<Shortage> shortages,
    List<Surplus> surpluses,
    List<DepotUse> depots,
    List<String> open,
    List<Trucks> trucks) {
  /** The parts of the total. Under {@link Objective#MAXIMIZE} it is {@code lanes} less the rest. */
  public record Breakdown(
      double lanes,
      double supply,
      double handling,
      double surplus,
      double shortage,
      double fixed,
      double trucks) {}

  /** A quantity sent along one lane, at its product's cost or profit per unit there. */
  public record Shipment(
      String origin,
      String destination,
      @Nullable String carrier,
      @Nullable String product,
      double quantity,
      double unitCost) {}

  /** Demand left unmet at one destination. */
  public record Shortage(String destination, @Nullable String product, double quantity) {}

  /** The trucks begun on one lane. */
  public record Trucks(String origin, String destination, @Nullable String carrier, long count) {}

  /** Stock left unshipped at one origin, of all products. */
  public record Surplus(String origin, double quantity) {}

  /**
   * What passes a depot, and its prices: v for lanes into it, and −u for lanes out of it. The
   * prices are zero where the solution has none.
   */
  public record DepotUse(String name, double handled, double inboundPrice, double outboundPrice) {}

  /** Returns the shipments as the previous plan of the next problem. */
  public List<Load> loads() {
    return shipments.stream()
        .map(it -> new Load(it.origin, it.destination, it.carrier, it.product, it.quantity))
        .toList();
  }
}
