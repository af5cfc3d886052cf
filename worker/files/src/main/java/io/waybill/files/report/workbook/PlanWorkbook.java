package io.waybill.files.report.workbook;

import io.waybill.files.report.PlanWriter;
import io.waybill.files.report.Report;
import io.waybill.files.report.ReportTable;
import io.waybill.files.report.ReportTables;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;

/** Plans as a workbook: a summary, and a sheet for each of their tables. */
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
    for (int index = 0; index < reports.size(); index++) {
      Report report = reports.get(index);
      List<ReportTable> tables = new ArrayList<>(List.of(SummaryTable.of(report)));
      if (report.hasPlan()) {
        tables.addAll(ReportTables.all(report));
      }
      for (ReportTable table : tables) {
        sheets
            .computeIfAbsent(table.title(), title -> new StackedTables(title, reports.size() > 1))
            .add(index + 1, report.id(), table);
      }
    }
    Workbook workbook = new Workbook(out, "Waybill", null);
    for (StackedTables sheet : sheets.values()) {
      ReportTable table = sheet.table();
      SheetWriter.write(table, table.columns(), workbook, mostRows);
    }
    if (sheets.isEmpty()) {
      workbook.newWorksheet(SummaryTable.TITLE);
    }
    workbook.finish();
  }
}
