package io.waybill.files.report;

import io.waybill.files.text.Figures;
import io.waybill.solver.model.Location;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An origin, a depot or a destination, as its problem states it.
 *
 * @param limit its supply, throughput or demand; null if there is none, or it is not known
 * @param unitCost its supply cost or handling cost
 * @param fixedCost null unless it is a candidate
 * @param products its supply or demand of each
 */
public record Place(
    String name,
    @Nullable Double limit,
    double unitCost,
    @Nullable Double fixedCost,
    @Nullable Location location,
    Map<String, Double> products) {
  /** Takes a stand-in for no limit. */
  public Place {
    limit = limit == null || isStandIn(limit) ? null : limit;
  }

  /** Tells whether a quantity, such as 1e30, only says that there is no limit. */
  public static boolean isStandIn(double quantity) {
    return quantity >= 1e15;
  }

  /** Returns the place as it is for one of its products. */
  Place of(String product) {
    double own = products.getOrDefault(product, 0.0);
    return new Place(
        name, limit == null ? own : Math.min(limit, own), unitCost, fixedCost, location, products);
  }

  /** What a plan does at a place: the amount that it ships, handles or receives, and the rest. */
  public record Use(Place place, double amount, @Nullable Double rest) {
    /** Takes the rest to be the limit less the amount. */
    Use(Place place, BigDecimal amount) {
      this(
          place,
          amount.doubleValue(),
          place.limit == null ? null : Figures.decimal(place.limit).subtract(amount).doubleValue());
    }

    /** Returns the amount as a share of the limit, if there is a positive one. */
    public @Nullable Double share() {
      Double limit = place.limit();
      return limit == null || limit == 0 ? null : amount / limit;
    }
  }
}
