package io.waybill.solver.model;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The distances that a problem's source states beside its costs. No solve looks at them. */
public interface Roads {
  /** Returns their unit, such as {@code km}, or nothing if the source names none. */
  String unit();

  /** Returns the length of a lane into a destination, if it is known. */
  OptionalDouble length(String origin, String destination, @Nullable String carrier);
}
