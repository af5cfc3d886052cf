package io.waybill.cli.compare;

import static io.waybill.cli.options.MethodConverter.nameOf;
import static io.waybill.files.report.plain.TextTable.Align.LEFT;
import static io.waybill.files.report.plain.TextTable.Align.POINT;
import static io.waybill.files.report.plain.TextTable.Align.RIGHT;
import static io.waybill.files.text.Figures.grouped;

import io.waybill.cli.compare.Comparison.Entry;
import io.waybill.files.report.Wording;
import io.waybill.files.report.plain.TextTable;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import java.io.PrintWriter;
import java.util.List;

/** Comparisons for people: a table with bars for each problem, then the summary of all. */
final class ComparisonText implements ComparisonWriter {
  private final PrintWriter out;
  private final Summary summary = new Summary();
  private boolean started;
  private boolean drewBars;

  ComparisonText(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void write(Comparison comparison) {
    if (started) {
      line("");
    }
    started = true;
    line(heading(comparison));
    comparison.entries().stream()
        .filter(entry -> entry.solution().message() != null)
        .map(entry -> "  " + entry.solution().status() + ": " + entry.solution().message())
        .distinct()
        .forEach(this::line);
    if (comparison.hasChoices()) {
      line(
          "  It has choices, and so no starts to compare. One search took "
              + Figures.time(comparison.entries().get(0).effort().totalNanos())
              + ".");
      return;
    }
    writeMethods(comparison);
    if (comparison.entries().stream().anyMatch(e -> comparison.gap(e).orElse(0) < -1e-9)) {
      line("  A start with a negative gap leaves more demand unmet than the optimum does.");
    }
    if (comparison.isComplete()) {
      summary.add(comparison);
    }
  }

  @Override
  public void finish() {
    if (summary.problems() > 1) {
      line("");
      line("Across %d problems (times are geometric means)".formatted(summary.problems()));
      summary.table().print(out);
    }
    if (drewBars) {
      line("");
      line("Times are warm medians. " + TimeColumns.LEGEND);
    }
  }

  private static String heading(Comparison comparison) {
    String depots =
        comparison.depots() == 0 ? "" : " with " + Text.count(comparison.depots(), "depot");
    String size = comparison.origins() + " × " + comparison.destinations() + depots;
    String best = comparison.hasChoices() ? ", total " : ", optimum ";
    return comparison.id()
        + comparison
            .optimum()
            .map(plan -> ": " + size + best + Wording.amount(plan.total()))
            .orElse("");
  }

  private void writeMethods(Comparison comparison) {
    List<Entry> entries =
        comparison.entries().stream().filter(entry -> entry.solution().plan() != null).toList();
    long scale = TimeColumns.scaleOf(entries.stream().mapToLong(e -> e.effort().totalNanos()));
    boolean profits = comparison.objective() == Objective.MAXIMIZE;
    TextTable table =
        TimeColumns.addTo(
            new TextTable()
                .column("Method", LEFT)
                .column(profits ? "Initial profit" : "Initial cost", POINT)
                .column("Gap", RIGHT)
                .column("Iterations", RIGHT));
    for (Entry entry : entries) {
      Effort effort = entry.effort();
      table.row(
          new TimeColumns(effort.initialNanos(), effort.optimizeNanos(), effort.totalNanos())
              .after(
                  scale,
                  label(entry),
                  effort.initialCost() == null ? "-" : grouped(effort.initialCost()),
                  Figures.percent(comparison.gap(entry)),
                  grouped(effort.iterations())));
      drewBars = true;
    }
    table.print(out);
  }

  private static String label(Entry entry) {
    Method start = entry.effort().start();
    return nameOf(entry.method())
        + (start != null && start != entry.method() ? " (" + nameOf(start) + ")" : "")
        + (entry.isProven() ? "" : ", timed out");
  }

  private void line(String text) {
    out.print(Text.printable(text) + '\n');
  }
}
