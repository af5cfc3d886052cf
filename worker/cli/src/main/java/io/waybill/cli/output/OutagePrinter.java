package io.waybill.cli.output;

import static io.waybill.files.text.Figures.grouped;

import io.waybill.files.report.OutageStudy;
import io.waybill.files.report.Wording;
import io.waybill.files.report.plain.CsvWriter;
import io.waybill.files.report.plain.TextTable;
import io.waybill.files.text.Text;
import io.waybill.service.codec.JsonLines;
import io.waybill.solver.model.Outage;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Studies of outages in each format. */
public final class OutagePrinter {
  private static final int MOST_ROWS = 25;

  private OutagePrinter() {}

  /** Prints the studies, and ends the command if the output cannot be written. */
  public static void print(List<OutageStudy> studies, FormatOptions format, PrintWriter out) {
    switch (format.format()) {
      case TABLE -> printTables(studies, out);
      case JSON -> printJson(studies, new JsonLines(out));
      case CSV -> printCsv(studies, format.csv(out));
    }
    SolutionPrinter.flush(out);
  }

  private static void printTables(List<OutageStudy> studies, PrintWriter out) {
    String gap = "";
    for (OutageStudy study : studies) {
      String unmet =
          study.unmet().signum() == 0 ? "" : ", and " + grouped(study.unmet()) + " is unmet";
      out.print(
          gap + Text.printable(study.id()) + ": " + Text.count(study.outages().size(), "outage"));
      out.print(
          ", the worst first\n  With nothing lost, the total is "
              + Wording.amount(study.total())
              + unmet
              + "\n");
      TextTable.print(study.table(), MOST_ROWS, out);
      if (study.untried() > 0) {
        out.print("\n  " + grouped(study.untried()) + " more were not tried, and may be worse.\n");
      }
      if (study.outages().stream().anyMatch(o -> o.unmet() > study.unmet().doubleValue())) {
        out.print("\n  A total leaves out the demand that goes unmet, so it can fall.\n");
      }
      gap = "\n";
    }
  }

  private static void printJson(List<OutageStudy> studies, JsonLines json) {
    for (OutageStudy study : studies) {
      for (Outage outage : study.outages()) {
        BigDecimal total = outage.total();
        Map<String, @Nullable Object> line = new LinkedHashMap<>();
        line.put("kind", outage.kind().name());
        line.put("name", outage.name());
        line.put("status", outage.status().name());
        line.put("exactTotalCost", total == null ? null : total.toPlainString());
        line.put("unmet", outage.unmet());
        if (studies.size() > 1) {
          line.put("problemId", study.id());
        }
        json.write(line);
      }
    }
  }

  private static void printCsv(List<OutageStudy> studies, CsvWriter csv) {
    csv.row("problem", "kind", "name", "status", "total_cost", "change", "unmet");
    for (OutageStudy study : studies) {
      for (Outage o : study.outages()) {
        csv.row(study.id(), o.kind(), o.name(), o.status(), o.total(), study.change(o), o.unmet());
      }
    }
  }
}
