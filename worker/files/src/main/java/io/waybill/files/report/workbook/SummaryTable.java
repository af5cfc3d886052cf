package io.waybill.files.report.workbook;

import static io.waybill.files.report.ReportTable.Content.TEXT;

import io.waybill.files.report.Baseline;
import io.waybill.files.report.Decisions;
import io.waybill.files.report.Finding;
import io.waybill.files.report.Report;
import io.waybill.files.report.ReportTable;
import io.waybill.files.report.Shortfalls;
import io.waybill.files.report.Traffic;
import io.waybill.files.report.Verdicts;
import io.waybill.files.report.Wording;
import io.waybill.solver.model.Bottleneck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plan in brief: the status, the total and its parts, and what was found and read. */
final class SummaryTable {
  static final String TITLE = "Summary";

  private final List<Map.Entry<String, Object>> items = new ArrayList<>();

  private final Report report;

  SummaryTable(Report report) {
    this.report = report;
    add("Problem", report.id());
    add("Status", report.status());
    add("Message", report.solution().message());
    report.solution().warnings().forEach(warning -> add("Warning", warning));
  }

  /** Adds what the plan comes to, and the notes of its tables. */
  void addPlan(Traffic traffic, List<ReportTable> tables) {
    add(Wording.total(report.outline()), report.plan().total());
    Verdicts.parts(report).forEach((part, amount) -> add("Of which " + part, amount));
    add("Choices", Decisions.of(report).orElse(null));
    add(
        "The optimum is no better than" + Decisions.changeCostNote(report),
        report.solution().bound());
    add("What if", Verdicts.whatIf(report).orElse(null));
    Baseline.of(report).ifPresent(this::addBaseline);
    add("Moved off " + Verdicts.former(report), report.solution().moved());
    addShortage(traffic);
    for (Finding finding : Finding.explaining(report)) {
      add(finding.title(), finding.lines().get(0));
    }
    tables.stream().filter(it -> !it.note().isEmpty()).forEach(it -> add(it.title(), it.note()));
    add("Solved", Verdicts.effort(report).orElse(null));
  }

  /** Ends it with how the problem was read. */
  ReportTable table() {
    report.outline().account().forEach(line -> add("Read", line));
    return ReportTable.of(TITLE, items)
        .with("Item", TEXT, Map.Entry::getKey)
        .with("Value", TEXT, Map.Entry::getValue)
        .table();
  }

  private void addBaseline(Baseline baseline) {
    add(
        baseline.label(),
        baseline.total() == null ? baseline.comparison(report) : baseline.total());
    add("Difference from that", baseline.rise(report));
    baseline.faults().forEach(fault -> add("Fault of the previous plan", fault));
  }

  private void addShortage(Traffic traffic) {
    add("Shortage", Shortfalls.spread(traffic).orElse(null));

    Bottleneck bottleneck = report.solution().bottleneck();
    if (bottleneck != null) {
      add("Bottleneck: needed", bottleneck.demand());
      add("Bottleneck: can arrive", bottleneck.reachable());
      addNames("Bottleneck: at", bottleneck.destinations());
      addNames("Bottleneck: from", bottleneck.origins());
      addNames("Bottleneck: full depots", Shortfalls.fullDepots(report));
    }
  }

  private void addNames(String item, List<String> names) {
    add(item, names.isEmpty() ? null : Wording.names(names));
  }

  private void add(String item, @Nullable Object value) {
    if (value != null) {
      items.add(Map.entry(item, value));
    }
  }
}
