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
 */
public record Plan(
    BigDecimal total,
    @Nullable Breakdown breakdown,
    List<Shipment> shipments,
    List<Shortage> shortages,
    List<Surplus> surpluses,
    List<DepotUse> depots) {
  /** The parts of the total. Under {@link Objective#MAXIMIZE} it is {@code lanes} less the rest. */
  public record Breakdown(
      double lanes, double supply, double handling, double surplus, double shortage) {}

  /** A quantity sent along one lane, at that lane's cost or profit per unit. */
  public record Shipment(
      String origin,
      String destination,
      @Nullable String carrier,
      double quantity,
      double unitCost) {}

  /** Demand left unmet at one destination. */
  public record Shortage(String destination, double quantity) {}

  /** Stock left unshipped at one origin. */
  public record Surplus(String origin, double quantity) {}

  /**
   * What passes a depot, and its prices: v for lanes into it, and −u for lanes out of it. The
   * prices are zero where the solution has none.
   */
  public record DepotUse(String name, double handled, double inboundPrice, double outboundPrice) {}
}
