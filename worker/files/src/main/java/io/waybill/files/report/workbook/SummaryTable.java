package io.waybill.files.report.workbook;

import static io.waybill.files.report.ReportTable.Content.TEXT;

import io.waybill.files.report.Decisions;
import io.waybill.files.report.Finding;
import io.waybill.files.report.Report;
import io.waybill.files.report.ReportTable;
import io.waybill.files.report.Verdicts;
import io.waybill.files.report.Wording;
import io.waybill.solver.model.Bottleneck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A workbook's first sheet: the status, the total and its parts, and what was found and read. */
final class SummaryTable {
  static final String TITLE = "Summary";

  private final List<Map.Entry<String, Object>> items = new ArrayList<>();

  private SummaryTable() {}

  static ReportTable of(Report report) {
    SummaryTable summary = new SummaryTable();
    summary.add("Problem", report.id());
    summary.add("Status", report.status());
    summary.add("Message", report.solution().message());
    report.solution().warnings().forEach(warning -> summary.add("Warning", warning));
    if (report.hasPlan()) {
      summary.addTotal(report);
      summary.addShortage(report);
      for (Finding finding : Finding.explaining(report)) {
        summary.add(finding.title(), finding.lines().get(0));
      }
      summary.add("Solved", Verdicts.effort(report).orElse(null));
    }
    report.outline().account().forEach(line -> summary.add("Read", line));
    return ReportTable.of(TITLE, summary.items)
        .with("Item", TEXT, Map.Entry::getKey)
        .with("Value", TEXT, Map.Entry::getValue)
        .table();
  }

  private void addTotal(Report report) {
    add(Wording.total(report.outline()), report.plan().total());
    Verdicts.parts(report).forEach((part, amount) -> add("Of which " + part, amount));
    add(
        "The optimum is no better than" + Decisions.changeCostNote(report),
        report.solution().bound());
    add("What if", Verdicts.whatIf(report).orElse(null));
    add("Moved off the previous plan", report.solution().moved());
  }

  private void addShortage(Report report) {
    add("Shortage", Verdicts.spread(report).orElse(null));
    Bottleneck bottleneck = report.solution().bottleneck();
    if (bottleneck != null) {
      add("Bottleneck: needed", bottleneck.demand());
      add("Bottleneck: can arrive", bottleneck.reachable());
      addNames("Bottleneck: at", bottleneck.destinations());
      addNames("Bottleneck: from", bottleneck.origins());
      addNames("Bottleneck: full depots", Verdicts.fullDepots(report));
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
