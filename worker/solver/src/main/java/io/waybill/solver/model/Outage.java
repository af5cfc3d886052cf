package io.waybill.solver.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What the loss of one origin, depot or carrier leaves.
 *
 * @param kind what is lost
 * @param name its name
 * @param status how the solve without it ended
 * @param total the exact total without it, or null if there is no plan
 * @param unmet the firm demand left unmet without it
 */
public record Outage(
    Kind kind, String name, Status status, @Nullable BigDecimal total, double unmet) {
  /** What can be lost. */
  public enum Kind {
    ORIGIN,
    DEPOT,
    CARRIER
  }
}
