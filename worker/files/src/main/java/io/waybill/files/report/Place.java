package io.waybill.files.report;

import io.waybill.files.text.Figures;
import io.waybill.solver.model.Location;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An origin, a depot or a destination, as its problem states it.
 *
 * @param limit its supply, throughput or demand; null if there is none, or it is not known
 * @param unitCost its supply cost or handling cost
 * @param fixedCost null unless it is a candidate
 */
public record Place(
    String name,
    @Nullable Double limit,
    double unitCost,
    @Nullable Double fixedCost,
    @Nullable Location location,
    Map<String, Product> products) {

  /** A supply or demand of one product, and its supply cost on top of the place's. */
  public record Product(double limit, double unitCost) {}

  /** Takes a stand-in for no limit. */
  public Place {
    limit = limit == null || isStandIn(limit) ? null : limit;
  }

  /** Tells whether a quantity, such as 1e30, only says that there is no limit. */
  public static boolean isStandIn(double quantity) {
    return quantity >= 1e15;
  }

  /** Returns the place as it is for one of the products that it lists. */
  Place of(String product) {
    Product own = Objects.requireNonNull(products.get(product));
    return new Place(
        name,
        limit == null ? own.limit : Math.min(limit, own.limit),
        Figures.decimal(unitCost).add(Figures.decimal(own.unitCost)).doubleValue(),
        fixedCost,
        location,
        products);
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

    /** Returns the place's limit. One that has none but lacks some product needs that much more. */
    public @Nullable Double limit() {
      return place.limit == null && rest != null
          ? (Double) Figures.decimal(amount).add(Figures.decimal(rest)).doubleValue()
          : place.limit;
    }

    /** Returns the amount as a share of the limit, if there is a positive one. */
    public @Nullable Double share() {
      Double limit = limit();
      return limit == null || limit == 0 ? null : amount / limit;
    }
  }
}
