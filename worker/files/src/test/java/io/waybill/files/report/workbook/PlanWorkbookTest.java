package io.waybill.files.report.workbook;

import static io.waybill.files.report.Reports.network;
import static io.waybill.files.report.Reports.replanned;
import static io.waybill.files.report.Reports.serving;
import static io.waybill.files.report.Reports.sites;
import static io.waybill.files.report.Reports.solved;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.previous.PreviousPlans;
import io.waybill.files.previous.SavedPlan;
import io.waybill.files.report.Report;
import io.waybill.files.report.Reports;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanWorkbookTest {
  @TempDir Path folder;

  @Test
  void thereIsASheetForEachTableThatHasRows() throws IOException {
    assertThat(sheets(write(100, solved("a", serving("Lyon", "Bern")))).keySet())
        .containsExactly("Summary", "Shipments", "Origins", "Destinations");
    assertThat(sheets(write(100, solved("b", replanned().explain(true)))).keySet())
        .containsExactly(
            "Summary",
            "Shipments",
            "Changes",
            "Origins",
            "Depots",
            "Destinations",
            "Service",
            "Margins",
            "Ranges");
  }

  @Test
  void numbersAreNumbersAndTheSummarySaysWhatWasRead() throws IOException {
    Map<String, List<List<Object>>> sheets = sheets(write(100, solved("week", network())));
    assertThat(sheets.get("Shipments"))
        .startsWith(List.of("From", "To", "Carrier", "Quantity", "Unit cost", "Amount"))
        .contains(List.of("Lyon", "Kassel", "Rail", 40.0, 3.0, 120.0));
    assertThat(sheets.get("Summary"))
        .contains(
            List.of("Total cost", 600.0),
            List.of("Of which handling", 30.0),
            List.of("Read", "read two lists"));
  }

  @Test
  void choicesAndServiceAreTables() throws IOException {
    Map<String, List<List<Object>>> sheets = sheets(write(100, solved("sites", sites())));

    assertThat(sheets.get("Sites"))
        .startsWith(List.of("Candidate", "Decision", "Fixed cost", "Limit", "Shipped", "Used"))
        .contains(List.of("Metz", "closed", 99.0, 2.0, 0.0, 0.0));
    assertThat(sheets.get("Trucks").get(1)).startsWith("Köln", "Trier", 3.0, 4.0, 10.0);
    assertThat(sheets.get("Service").get(0)).startsWith("Within km", "Quantity", "Share");
  }

  @Test
  void aPreviousPlanHasItsTotalAndItsFaultsInTheSummary() throws IOException {
    Problem.Builder grown = replanned().destination("Graz", 1).lane("Lyon", "Graz", 1);

    assertThat(sheets(write(100, solved("week", grown))).get("Summary").toString())
        .contains("652.5", "\"Graz\" gets only 0, but needs 1");
  }

  @Test
  void severalPlansBeginWithTheirComparison() throws IOException {
    Map<String, List<List<Object>>> sheets =
        sheets(write(100, solved("two", sites()), solved("one", sites().maxOpen(1))));

    assertThat(sheets.keySet()).startsWith("Comparison", "Summary");
    assertThat(sheets.get("Comparison").get(2))
        .startsWith(2.0, "one", "OPTIMAL", 43.0, 6.0)
        .contains("closes Gent");
  }

  @Test
  void aNumbersFormatHidesNoDigit() throws IOException {
    Problem.Builder problem =
        Problem.builder()
            .origin("Lyon", 2000)
            .destination("Bern", 1500)
            .lane("Lyon", "Bern", 0.1255);
    ReadingOptions formats = new ReadingOptions(true, false);
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(write(100, solved("a", problem)).toFile(), formats)) {
      assertThat(workbook.findSheet("Shipments").orElseThrow().read().get(1).stream().skip(2))
          .map(cell -> Objects.toString(cell.getDataFormatString(), "General"))
          .containsExactly("#,##0", "General", "#,##0.00");
    }
  }

  @Test
  void namesStayTextAndHeadingsAreFrozen() throws IOException {
    Path file = write(100, solved("a", serving("=1+1", "01067", "<b>&")));
    assertThat(sheets(file).get("Shipments"))
        .contains(List.of("=1+1", "01067", 1.0, 2.5, 2.5), List.of("=1+1", "<b>&", 1.0, 2.5, 2.5));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      String xml =
          new String(
              zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")).readAllBytes(), UTF_8);
      assertThat(xml).contains("state=\"frozen\"").doesNotContain("<f>");
    }
  }

  @Test
  void severalPlansOnSeveralSheetsAreReadBackAsTheyWere() throws IOException {
    Report first = solved("a", serving("Lyon", "Bern", "Graz"));
    Report second = solved("b", network());
    Path file = write(3, first, solved("bad", Problem.builder()), second, first);
    assertThat(sheets(file)).containsKeys("Shipments 2", "Shipments 3");
    assertThat(PreviousPlans.read(file))
        .containsExactly(
            new SavedPlan("a", first.solution().loads()),
            new SavedPlan("b", second.solution().loads()),
            new SavedPlan("a", first.solution().loads()));
  }

  @Test
  void aPlanThatShipsNothingIsReadBackInItsTurn() throws IOException {
    Report busy = solved("a", serving("Lyon", "Bern"));
    Report idle =
        solved(
            "a",
            Problem.builder().origin("Lyon", 1).destination("Bern", 0).lane("Lyon", "Bern", 2));
    SavedPlan nothing = new SavedPlan("a", List.of());
    assertThat(PreviousPlans.read(write(3, busy, solved("bad", Problem.builder()), idle)))
        .containsExactly(new SavedPlan("a", busy.solution().loads()), nothing);
    assertThat(PreviousPlans.read(write(100, idle, idle))).containsExactly(nothing, nothing);
  }

  private Path write(int mostRows, Report... reports) throws IOException {
    Path file = folder.resolve("plan.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      Reports.write(new PlanWorkbook(out, mostRows), reports);
    }
    return file;
  }

  private static Map<String, List<List<Object>>> sheets(Path file) throws IOException {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.put(
            sheet.getName(),
            sheet.read().stream()
                .map(row -> row.stream().map(PlanWorkbookTest::value).toList())
                .toList());
      }
    }
    return sheets;
  }

  private static Object value(Cell cell) {
    if (cell == null) {
      return "";
    }
    return cell.getType() == CellType.NUMBER ? cell.asNumber().doubleValue() : cell.getText();
  }
}
