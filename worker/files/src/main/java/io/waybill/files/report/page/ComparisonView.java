package io.waybill.files.report.page;

import io.waybill.files.report.ReportTable;
import io.waybill.files.report.ReportTable.ReportColumn;
import io.waybill.files.report.Scenarios;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What {@code page.mustache} shows of several plans side by side. */
final class ComparisonView {
  private ComparisonView() {}

  static Map<String, Object> of(Scenarios scenarios, ReportTable table) {
    // The first two are the plan's number and its id, which together make a row's link.
    List<ReportColumn> columns = table.columns().stream().skip(2).toList();
    Set<Scenarios.Scenario> winners = Set.copyOf(scenarios.winners());
    double longest =
        scenarios.all().stream().mapToDouble(it -> Headlines.size(parts(it))).max().orElse(0);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Scenarios.Scenario scenario : scenarios.all()) {
      int row = scenario.number() - 1;
      rows.add(
          Map.of(
              "number", scenario.number(),
              "id", Text.printable(scenario.id()),
              "wins", winners.contains(scenario),
              "percent", Math.round(100 * Headlines.size(parts(scenario)) / longest),
              "parts", Headlines.parts(parts(scenario)),
              "cells", columns.stream().map(column -> cell(column, text(column, row))).toList()));
    }
    return Map.of(
        "verdict", Text.printable(table.note()),
        "columns", columns.stream().map(column -> cell(column, "")).toList(),
        "rows", rows);
  }

  private static Map<String, BigDecimal> parts(Scenarios.Scenario scenario) {
    Scenarios.Outcome outcome = scenario.outcome();
    return outcome == null ? Map.of() : outcome.parts();
  }

  private static String text(ReportColumn column, int row) {
    return column.cell(row) instanceof BigDecimal money
        ? (column.content() == ReportTable.Content.DIFFERENCE ? Wording.plus(money) : "")
            + Wording.amount(money)
        : Text.printable(column.text(row));
  }

  private static Map<String, String> cell(ReportColumn column, String text) {
    return Map.of(
        "heading", column.heading(), "kind", Wording.name(column.content()), "text", text);
  }
}
