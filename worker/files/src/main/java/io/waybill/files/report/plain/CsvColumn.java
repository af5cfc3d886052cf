package io.waybill.files.report.plain;

import java.util.EnumSet;

/** The columns of a plan in CSV. Each kind of figure has its own, so that any can be summed. */
enum CsvColumn {
  PROBLEM,
  STATUS,
  KIND,
  ORIGIN,
  DESTINATION,
  QUANTITY,
  UNIT_COST,
  COST,
  PRICE,
  TOTAL_COST,
  MESSAGE,
  CARRIER,
  DEPOT,
  HANDLED,
  THROUGHPUT,
  INBOUND_PRICE,
  OUTBOUND_PRICE,
  SUPPLY_COST,
  HANDLING_COST,
  BEFORE,
  AFTER,
  MOVED,
  MARGIN_OF,
  TOTAL_PER_UNIT,
  UNMET_PER_UNIT,
  UP_TO,
  LOWEST,
  HIGHEST,
  PRODUCT,
  TRUCKS,
  FIXED_COST,
  TRUCK_COST,
  BOUND,
  PREVIOUS_TOTAL;

  /** Returns the columns that keep their place. The others appear only where a row fills them. */
  static EnumSet<CsvColumn> fixed() {
    return EnumSet.range(PROBLEM, MESSAGE);
  }
}
