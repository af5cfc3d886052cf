package io.waybill.files.report.workbook;

import io.waybill.files.report.PlanWriter;
import io.waybill.files.report.Report;
import io.waybill.files.report.ReportTable;
import io.waybill.files.report.ReportTables;
import io.waybill.files.report.Scenarios;
import io.waybill.files.report.Traffic;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;

/**
 * Plans as a workbook: their comparison if there are several, a summary, and a sheet for each of
 * their tables.
 */
public final class PlanWorkbook implements PlanWriter {

  private final OutputStream out;
  private final int mostRows;
  private final List<Report> reports = new ArrayList<>();

  /** Writes to {@code out} at the end. */
  public PlanWorkbook(OutputStream out) {
    this(out, SheetWriter.MOST_ROWS);
  }

  PlanWorkbook(OutputStream out, int mostRows) {
    this.out = out;
    this.mostRows = mostRows;
  }

  @Override
  public void write(Report report) {
    reports.add(report);
  }

  @Override
  public void finish() throws IOException {
    Map<String, StackedTables> sheets = new LinkedHashMap<>();
    Scenarios scenarios = new Scenarios();
    for (int index = 0; index < reports.size(); index++) {
      Report report = reports.get(index);
      scenarios.add(report);
      for (ReportTable table : tables(report)) {
        sheets
            .computeIfAbsent(table.title(), title -> new StackedTables(title, reports.size() > 1))
            .add(index + 1, report.id(), table);
      }
    }
    Workbook workbook = new Workbook(out, "Waybill", null);
    for (ReportTable table :
        Stream.concat(
                scenarios.table().stream(), sheets.values().stream().map(StackedTables::table))
            .toList()) {
      SheetWriter.write(table, table.columns(), workbook, mostRows);
    }
    if (sheets.isEmpty()) {
      workbook.newWorksheet(SummaryTable.TITLE);
    }
    workbook.finish();
  }

  private static List<ReportTable> tables(Report report) {
    SummaryTable summary = new SummaryTable(report);
    List<ReportTable> tables = new ArrayList<>();
    if (report.hasPlan()) {
      Traffic traffic = Traffic.of(report);
      tables.addAll(ReportTables.all(report, traffic));
      summary.addPlan(traffic, tables);
    }
    tables.add(0, summary.table());
    return tables;
  }
}
