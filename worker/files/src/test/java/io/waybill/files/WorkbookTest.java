package io.waybill.files;

import static io.waybill.files.Week12.FACTS;
import static io.waybill.files.Week12.TABLEAU;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  @TempDir Path folder;

  @Test
  void theSheetWithTheTableauIsFoundAmongOthers() throws IOException {
    Path file =
        workbook(
            book -> {
              sheet(book, "Notes", "Rates from the carrier\nWeek,12");
              sheet(book, "Model", "Freight\n\n" + TABLEAU);
            });
    assertThat(Attempted.of(file).facts()).isEqualTo(FACTS);
  }

  @Test
  void whatIsHiddenIsReadLikeTheRestAndTheAccountSaysSo() throws IOException {
    Path file =
        workbook(
            book -> {
              sheet(book, "Model", TABLEAU).hideColumn(2);
              sheet(book, "Limits", "From,To,Max\nKöln,Bern,5")
                  .setVisibilityState(VisibilityState.HIDDEN);
            });
    Attempted outcome = Attempted.of(file);
    assertThat(outcome.facts())
        .containsAllEntriesOf(FACTS)
        .containsEntry("capacity Köln>Bern", "5");
    assertThat(outcome.reading().account())
        .contains(
            "Hidden, and read like the rest: some rows or columns",
            "Hidden, and read like the rest: the sheet \"Limits\"");
  }

  @Test
  void aZeroThatWasNeverCalculatedIsNoFreeLane() throws IOException {
    Path file = withCellC2("<c r='C2'><f>B2-4</f><v>0</v></c>");
    assertThat(Attempted.of(file).facts()).containsEntry("Köln>San José", "0");
    edit(file, "</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>");
    assertThat(Attempted.of(file).rejection()).contains("(C2)", "\"=B2-4\" has no saved value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0%|\"25%\"",
        "0.00%|\"25%\"",
        "h:mm|\"06:00\"",
        "mm:ss|\"06:00\"",
        "[h]:mm|\"06:00\"",
        "0 \"days\"|\"days\"",
        "0 \"km\"|\"km\""
      })
  void aPercentageATimeOrALengthIsNoCost(String format, String shown) throws IOException {
    Path file =
        workbook(
            book ->
                sheet(book, "S", TABLEAU.replace("6.5", "0.25")).style(1, 2).format(format).set());
    assertThat(Attempted.of(file).rejection()).contains("C2", shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 "t"           | #,##0\\ "tonnes"  | 0.00 "€/t"          | true
          0 "t"           | General           | [$€-407]\\ 0.00     | true
          #,##0_);(#,##0) | 0;[Red]\\-0       | _("$"* 0.00_);(0.0) | true
          0 "t"           | 0 "kg"            | General             | false
          0 "t"           | 0 "t"             | 0.00 "€/kg"         | false
          0 "k"           | General           | General             | false
          General         | "$"0              | General             | false
          """)
  void aUnitInANumberFormatCounts(String supply, String demand, String cost, boolean agree)
      throws IOException {
    Path file =
        workbook(
            book -> {
              Worksheet sheet = sheet(book, "S", TABLEAU);
              sheet.style(1, 4).format(supply).set();
              sheet.style(3, 1).format(demand).set();
              sheet.style(1, 1).format(cost).set();
            });
    assertThat(Attempted.of(file).refusal().isEmpty())
        .as(Attempted.of(file).refusal())
        .isEqualTo(agree);
  }

  @Test
  void anEscapedLineBreakIsASpace() throws IOException {
    Path file = workbook(book -> sheet(book, "S", TABLEAU));
    edit(file, "San Jos", "San_x000D_\nJos");
    assertThat(Attempted.of(file).facts()).isEqualTo(FACTS);
  }

  @Test
  void theReportsThatSolverAddsHaveNoBearing() throws IOException {
    String report =
        "Microsoft Excel 16.0 Answer Report\n\nCell,Name,Final Value\n$B$9,Köln Bern,700";
    assertThat(
            Attempted.of(
                    workbook(
                        book ->
                            List.of(TABLEAU, report)
                                .forEach(csv -> sheet(book, "S" + csv.length(), csv))))
                .facts())
        .isEqualTo(FACTS);
  }

  @Test
  void threeSheetsMakeOneProblem() throws IOException {
    for (String costs : List.of(Week12.RATES, Week12.MATRIX)) {
      Path file =
          workbook(
              book -> {
                sheet(book, "Sheet1", costs);
                sheet(book, "Sheet2", Week12.MARKETS);
                sheet(book, "Sheet3", Week12.PLANTS);
              });
      assertThat(Attempted.of(file).facts()).isEqualTo(FACTS);
    }
  }

  @Test
  void twoProblemsAreSettledByTheSheetOption() throws IOException {
    Path file =
        workbook(
            book -> {
              sheet(book, "May", TABLEAU.replace("1200", "1"));
              sheet(book, "June", TABLEAU);
            });
    assertThat(Attempted.of(file).rejection()).contains("\"May\"", "\"June\"", "--sheet");
    assertThat(Attempted.of(file, "--sheet=june").facts()).isEqualTo(FACTS);
    assertThat(Attempted.of(file, "--sheet=2").facts()).isEqualTo(FACTS);
    assertThat(Attempted.of(file, "--sheet=July").rejection()).contains("has no sheet \"July\"");
  }

  @Test
  void aStoredNumberIsNeverAmbiguous() throws IOException {
    Path file = workbook(book -> sheet(book, "S", TABLEAU.replace("6.5", "6.125")));
    assertThat(Attempted.of(file, "--decimal=comma").facts())
        .containsEntry("Köln>San José", "6.125");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<c r='C2'><f>B2+2.5</f><v>6.5</v></c>",
        "<c r='C2' t='str'><f>Z1</f><v>6,5</v></c>"
      })
  void aFormulaGivesItsSavedValue(String cell) throws IOException {
    assertThat(Attempted.of(withCellC2(cell)).facts()).isEqualTo(FACTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <c r='C2'><f>B2+2.5</f></c>                   | "=B2+2.5" has no saved value
          <c r='C2'><f>IF(Z1,"",2)</f><v></v></c>       | has no saved value
          <c r='C2' t='e'><f>1/0</f><v>#DIV/0!</v></c>  | "#DIV/0!"
          <c r='C2' t='e'><v>#N/A</v></c>               | "#N/A"
          <c r='C2' t='b'><v>1</v></c>                  | "true"
          """)
  void aFormulaWithoutANumberIsNeverAMissingLane(String cell, String message) throws IOException {
    assertThat(Attempted.of(withCellC2(cell)).rejection()).contains("sheet \"S\", row 2", message);
  }

  @Test
  void aFormulaThatCameOutEmptyIsNoLane() throws IOException {
    Path file = withCellC2("<c r='C2' t='str'><f>IF(Z1,1,\"\")</f><v></v></c>");
    edit(file, "<v>1200</v>", "<f>2*600</f><v>1200</v>");
    assertThat(Attempted.of(file).facts())
        .doesNotContainKey("Köln>San José")
        .containsKey("Köln>Graz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d-mmm|true",
        "mm-dd-yy|true",
        "[$-407]dd.mm.yyyy|true",
        "0.00|false",
        "0 \"EUR\"|false"
      })
  void aCostThatBecameADateIsRejected(String format, boolean date) throws IOException {
    Path file =
        workbook(
            book ->
                sheet(book, "S", TABLEAU.replace("6.5", "46148")).style(1, 2).format(format).set());
    if (date) {
      assertThat(Attempted.of(file).rejection()).contains("(C2)", "2026-05-06");
    } else {
      assertThat(Attempted.of(file).facts()).containsEntry("Köln>San José", "46148");
    }
  }

  @ParameterizedTest
  @CsvSource({"14,true", "27,true", "36,true", "50,true", "58,true", "37,false", "4,false"})
  void aBuiltInDateFormatMakesNoCostEither(int format, boolean date) throws IOException {
    Path file =
        workbook(
            book ->
                sheet(book, "S", TABLEAU.replace("6.5", "46148"))
                    .style(1, 2)
                    .format("0.0000")
                    .set());
    edit(file, "<xf numFmtId=\"1\\d\\d\"", "<xf numFmtId=\"" + format + "\"");
    Attempted outcome = Attempted.of(file);
    assertThat(date ? outcome.rejection() : outcome.facts().toString())
        .contains(date ? "2026-05-06" : "46148");
  }

  @Test
  void anIsoDateIsNoCostAndNoDamage() throws IOException {
    Path file = withCellC2("<c r=\"C2\" t=\"d\"><v>2026-05-06T00:00:00</v></c>");
    assertThat(Attempted.of(file).rejection()).contains("(C2)", "2026-05-06");
    file = workbook(book -> sheet(book, "S", "Printed,1\n\n" + TABLEAU));
    edit(file, "<c r=\"B1\".*?</c>", "<c r=\"B1\" t=\"d\"><v>2026-05-06</v></c>");
    assertThat(Attempted.of(file).facts()).isEqualTo(FACTS);
  }

  @Test
  void strictOpenXmlIsRead() throws IOException {
    Path file = workbook(book -> sheet(book, "S", TABLEAU));
    for (int i = 0; i < 8; i++) {
      edit(
          file,
          "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
          "purl.oclc.org/ooxml/$1/");
    }
    assertThat(Attempted.of(file).facts()).isEqualTo(FACTS);
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
    Path file = withCellC2(" ".repeat(2 << 20));
    assertThat(Attempted.of(file, "--max-file-size=1048576").rejection())
        .contains("unpacks to more");
  }

  @Test
  void damagedAndOldWorkbooksSayWhatTheyAre() throws IOException {
    Path file = workbook(book -> sheet(book, "S", TABLEAU));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
    assertThat(Attempted.of(file).rejection()).contains("is damaged");
    Files.write(file, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0});
    assertThat(Attempted.of(file).rejection()).contains("is an xls workbook");
  }

  private Path workbook(Consumer<Workbook> content) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      content.accept(book);
    }
    return file;
  }

  static Worksheet sheet(Workbook book, String name, String csv) {
    Worksheet sheet = book.newWorksheet(name);
    List<String> lines = csv.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("[\\d.]+")) {
          sheet.value(row, column, new BigDecimal(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
    return sheet;
  }

  /** The writer cannot save a formula's value, so the cell goes in as XML. */
  private Path withCellC2(String xml) throws IOException {
    Path file = workbook(book -> sheet(book, "S", TABLEAU));
    edit(file, "<c r=\"C2\".*?</c>", xml);
    return file;
  }

  private static void edit(Path file, String pattern, String replacement) throws IOException {
    Path copy = file.resolveSibling("copy.zip");
    try (ZipFile in = new ZipFile(file.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(xml.replaceFirst(pattern, replacement).getBytes(UTF_8));
      }
    }
    Files.move(copy, file, StandardCopyOption.REPLACE_EXISTING);
  }
}
