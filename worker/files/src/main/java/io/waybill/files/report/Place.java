package io.waybill.files.report;

import io.waybill.solver.model.Location;
import org.jspecify.annotations.Nullable;

/**
 * An origin, a depot or a destination, as its problem states it.
 *
 * @param limit its supply, throughput or demand; null if there is none, or it is not known
 * @param unitCost its supply cost or handling cost
 */
public record Place(
    String name, @Nullable Double limit, double unitCost, @Nullable Location location) {

  /** What a plan does at a place: the amount that it ships, handles or receives, and the rest. */
  public record Use(Place place, double amount, @Nullable Double rest) {
    /** Returns the amount as a share of the limit, if there is a positive one. */
    public @Nullable Double share() {
      Double limit = place.limit();
      return limit == null || limit == 0 ? null : amount / limit;
    }
  }
}
