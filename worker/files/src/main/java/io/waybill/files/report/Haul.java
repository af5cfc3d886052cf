package io.waybill.files.report;

import io.waybill.files.text.Figures;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Plan;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The trucks on one lane.
 *
 * @param lane null if the problem is not at hand
 */
public record Haul(Plan.Trucks trucks, double quantity, @Nullable Lane lane) {
  /** Returns what one truck takes, unless the lane has only a fixed charge. */
  public @Nullable Double size() {
    return lane == null || Place.isStandIn(lane.truckSize()) ? null : lane.truckSize();
  }

  /** Returns what they all take. */
  public @Nullable Double room() {
    Double size = size();
    return size == null ? null : times(size).doubleValue();
  }

  /** Returns the share of their room that the quantity takes. */
  public @Nullable Double fill() {
    Double room = room();
    return room == null ? null : quantity / room;
  }

  @Nullable BigDecimal amount() {
    return lane == null ? null : times(lane.truckCost());
  }

  private BigDecimal times(double each) {
    return Figures.decimal(each).multiply(BigDecimal.valueOf(trucks.count()));
  }
}
