package io.waybill.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plan differs from the previous one.
 *
 * @param moved the quantity taken off the lanes that count
 * @param changes those of the previous plan in its order, and then the new ones in the plan's
 * @param previous what the previous plan would do now
 */
public record Replan(double moved, List<Change> changes, Appraisal previous) {
  /** A lane whose quantity differs from that in the previous plan. */
  public record Change(
      String origin,
      String destination,
      @Nullable String carrier,
      @Nullable String product,
      double before,
      double after) {}
}
