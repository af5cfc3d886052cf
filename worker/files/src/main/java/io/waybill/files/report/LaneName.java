package io.waybill.files.report;

import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Plan;
import org.jspecify.annotations.Nullable;

/** What tells one lane from all others. */
record LaneName(String from, String to, @Nullable String carrier) {
  static LaneName of(Plan.Shipment sent) {
    return new LaneName(sent.origin(), sent.destination(), sent.carrier());
  }

  static LaneName of(Plan.Trucks trucks) {
    return new LaneName(trucks.origin(), trucks.destination(), trucks.carrier());
  }

  static LaneName of(Lane lane) {
    return new LaneName(lane.origin(), lane.destination(), lane.carrier());
  }
}
