package io.waybill.solver.model;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Looks up what a problem's lanes cost. */
public interface LaneCosts {
  /** Returns a lane's own cost or profit per unit, or nothing if there is no such lane. */
  OptionalDouble of(String origin, String destination, @Nullable String carrier);
}
