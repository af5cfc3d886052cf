package io.waybill.files.roles;

import static io.waybill.files.roles.Role.FIXED_COST;
import static io.waybill.files.roles.Role.PERIOD;
import static io.waybill.files.roles.Role.PRODUCT;

/** Refuses by name the numbers that no plan of ours would honour. */
final class Unplannable {
  static final String ONE_AT_A_TIME =
      "; Waybill plans one product in one period, so give each a file of its own";

  private static final String FIXED_CHARGE =
      " is a fixed charge, which Waybill cannot plan with: it chooses shipments, and not which"
          + " places, lanes or vehicles to use. Remove those numbers if they are paid in any case;"
          + " `waybill outages` then shows what closing each place would cost";

  private Unplannable() {}

  /** Throws if the numbers are known to be beyond the model. */
  static void check(Series series) {
    if (series.role() == FIXED_COST) {
      throw series.heading().error(series.label() + FIXED_CHARGE);
    }
    if (series.role().isAny(PRODUCT, PERIOD)) {
      throw series
          .heading()
          .error(series.label() + " looks like one of several products or periods" + ONE_AT_A_TIME);
    }
  }
}
