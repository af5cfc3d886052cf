package io.waybill.files.report;

import static io.waybill.files.report.ReportTable.Content.DIFFERENCE;
import static io.waybill.files.report.ReportTable.Content.NUMBER;
import static io.waybill.files.report.ReportTable.Content.TEXT;

import io.waybill.solver.model.Outage;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each loss does to one problem.
 *
 * @param total the best total with nothing lost
 * @param unmet the firm demand that is unmet even then
 * @param outages the worst first
 * @param untried the losses that a stop left out
 */
public record OutageStudy(
    String id,
    String totalLabel,
    BigDecimal total,
    BigDecimal unmet,
    List<Outage> outages,
    int untried) {

  /** Returns by how much a loss changes the total, if there is a plan without it. */
  public @Nullable BigDecimal change(Outage outage) {
    BigDecimal without = outage.total();
    return without == null ? null : without.subtract(total);
  }

  /** Returns a row for each loss. Its status shows only where it has no proven plan. */
  public ReportTable table() {
    return ReportTable.of("Outages", outages)
        .with("Without", TEXT, Outage::name)
        .with("Kind", TEXT, outage -> Wording.name(outage.kind()))
        .with("Unmet", NUMBER, outage -> outage.total() == null ? null : outage.unmet())
        .with(totalLabel, NUMBER, Outage::total)
        .with("Change", DIFFERENCE, this::change)
        .with(
            "Status",
            TEXT,
            outage -> Report.isProven(outage.status()) ? null : outage.status().name())
        .table();
  }
}
