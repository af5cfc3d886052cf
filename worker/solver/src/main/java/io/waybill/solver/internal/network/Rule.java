package io.waybill.solver.internal.network;

import java.util.function.Supplier;

/** What a number of a problem may be. */
enum Rule {
  QUANTITY("finite and not negative"),
  FINITE("finite"),
  LIMIT("zero or more"),
  SIZE("above zero"),
  SHORTAGE_COST("finite, or null for firm demand"),
  LATITUDE("from -90 to 90"),
  LONGITUDE("from -180 to 180");

  private final String text;

  Rule(String text) {
    this.text = text;
  }

  /** Throws {@link InvalidProblemException} if a field of some part breaks it. */
  void check(double value, String field, Supplier<String> part) {
    boolean holds =
        switch (this) {
          case QUANTITY -> value >= 0 && Double.isFinite(value);
          case FINITE, SHORTAGE_COST -> Double.isFinite(value);
          case LIMIT -> value >= 0;
          case SIZE -> value > 0;
          case LATITUDE -> Math.abs(value) <= 90;
          case LONGITUDE -> Math.abs(value) <= 180;
        };
    if (!holds) {
      throw Validation.badNumber(part.get(), field, value, text);
    }
  }
}
