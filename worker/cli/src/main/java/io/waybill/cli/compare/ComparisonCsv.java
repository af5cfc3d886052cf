package io.waybill.cli.compare;

import io.waybill.cli.output.FormatOptions;
import io.waybill.files.report.plain.CsvWriter;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Plan;
import java.io.PrintWriter;
import java.util.OptionalDouble;

/** A row for each problem and method, ready for a pivot table. */
final class ComparisonCsv implements ComparisonWriter {
  private static final String[] HEADINGS = {
    "problem",
    "status",
    "requested_method",
    "method",
    "initial_cost",
    "gap_percent",
    "iterations",
    "initial_nanos",
    "optimize_nanos",
    "total_nanos",
    "total_cost",
    "message"
  };

  private final CsvWriter csv;

  ComparisonCsv(PrintWriter out, FormatOptions options) {
    this.csv = options.csv(out);
    csv.row((Object[]) HEADINGS);
  }

  @Override
  public void write(Comparison comparison) {
    for (Comparison.Entry entry : comparison.entries()) {
      Effort effort = entry.effort();
      Plan plan = entry.solution().plan();
      OptionalDouble gap = comparison.gap(entry);
      csv.row(
          comparison.id(),
          entry.solution().status(),
          entry.method(),
          effort.start(),
          effort.initialCost(),
          gap.isPresent() ? gap.getAsDouble() : null,
          effort.iterations(),
          effort.initialNanos(),
          effort.optimizeNanos(),
          effort.totalNanos(),
          plan == null ? null : plan.total(),
          entry.solution().message());
    }
  }
}
