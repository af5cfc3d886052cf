package io.waybill.files;

import static io.waybill.files.Week12.FACTS;
import static io.waybill.files.Week12.LANES;
import static io.waybill.files.Week12.TABLEAU;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedTextTest {
  private static final String TABS = TABLEAU.replace(',', '\t');

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t", "|", ", ", " ; ", " | "})
  void anyUsualSeparatorIsFound(String separator) {
    assertThat(read(TABLEAU.replace(",", separator)).facts()).isEqualTo(FACTS);
    assertThat(read(LANES.replace(",", separator)).facts()).isEqualTo(FACTS);
  }

  @Test
  void anUnusualSeparatorComesFromASepLineOrAnOption() {
    assertThat(read("sep=^\n" + TABLEAU.replace(',', '^')).facts()).isEqualTo(FACTS);
    assertThat(read(TABLEAU.replace(',', '^')).rejection()).contains("--separator");
    assertThat(read(TABLEAU.replace(',', '^'), "--separator=^").facts()).isEqualTo(FACTS);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void theUsualEncodingsAreFound(String encoding, boolean marked) throws IOException {
    Path file = folder.resolve("t.csv");
    Files.writeString(file, (marked ? "\uFEFF" : "") + TABS, Charset.forName(encoding));
    assertThat(Attempted.of(file).facts()).isEqualTo(FACTS);
  }

  @Test
  void anotherEncodingIsNamedByAnOption() throws IOException {
    Path file = folder.resolve("t.csv");
    Files.writeString(file, TABS, StandardCharsets.UTF_16LE);
    assertThat(Attempted.of(file).rejection()).contains("line 1 is not text", "--encoding");
    assertThat(Attempted.of(file, "--encoding=UTF-16LE").facts()).isEqualTo(FACTS);
    Files.writeString(
        file, LANES.replace("Köln", "Омск").replace('é', 'e'), Charset.forName("KOI8-R"));
    assertThat(Attempted.of(file, "--encoding=KOI8-R").facts()).containsKey("supply Омск");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n", ",,,\n,,,\n"})
  void anyLineEndWillDo(String end) {
    assertThat(read(TABLEAU.replace("\n", end)).facts()).isEqualTo(FACTS);
  }

  @Test
  void quotesOddSpacesAndLooseAccentsChangeNothing() {
    assertThat(read(TABLEAU.replaceAll("[^,\n]+", "\" $0\u00A0\"")).facts()).isEqualTo(FACTS);
    assertThat(read(Normalizer.normalize(LANES, Normalizer.Form.NFD)).facts()).isEqualTo(FACTS);
    assertThat(read(TABLEAU.replace("San José", "\"San\nJosé\"")).facts()).isEqualTo(FACTS);
  }

  @Test
  void numbersInNamesAndTitlesDoNotHideTheSeparator() {
    Week12.write(folder, "a.tsv", "Week 12 of 52\nPlant\tSupply\nPlant 1 2\t5\n");
    Week12.write(folder, "b.csv", "```csv\nMarket,Demand\nBern,4\n```\n");
    Week12.write(folder, "c.csv", "From,To,Cost\nPlant 1 2,Bern,3\n");
    assertThat(Attempted.of(folder).facts()).containsEntry("supply Plant 1 2", "5");
  }

  @Test
  void anOpenQuotationMarkIsReported() {
    assertThat(read(TABLEAU.replace("Le Havre", "\"Le Havre")).rejection())
        .contains("row 3: a quotation mark is never closed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        Rates of week 12, 2026

                    Bern   San José    Graz   Supply
        Köln           4        6.5       9     1200
        Le Havre       5                  7      800
        Demand       700        500     600
        """,
        """
        .         Bern  San José  Graz  Supply
        --------  ----  --------  ----  ------
        Köln      4     6,5       9     1200
        Le Havre  5     .         7     800
        Demand    700   500       600
        """,
        """
        Bern  San José  Graz  Supply
        Köln  4  6.5  9  1200
        Le Havre  5  -  7  800
        Demand  700  500  600
        """,
        """
        Bern "San José" Graz Supply
        Köln 4 6.5 9 1200
        "Le Havre" 5 M 7 800
        Demand 700 500 600
        """,
        """
        From      To        Cost  Supply  Demand
        Köln      Bern         4    1200     700
        Köln      San José   6.5             500
        Köln      Graz         9             600
        Le Havre  Bern         5     800
        Le Havre  Graz         7
        """,
        """
        |          | Bern | San José | Graz | Supply |
        |----------|-----:|---------:|-----:|-------:|
        | Köln     |    4 |      6.5 |    9 |   1200 |
        | Le Havre |    5 |          |    7 |    800 |
        | Demand   |  700 |      500 |  600 |        |
        """
      })
  void alignedTextIsReadByItsColumns(String text) {
    assertThat(read(text).facts()).isEqualTo(FACTS);
  }

  @Test
  void alignedNamesMayEndInNumbers() {
    String text =
        """
                 Store 1  Store 2  Store 3  Supply
        Plant 1        4      6.5        9    1200
        Plant 2        5        x        7     800
        Demand       700      500      600
        """;
    assertThat(read(text).facts())
        .isEqualTo(Week12.named("Plant 1", "Plant 2", "Store 1", "Store 2", "Store 3"));
  }

  @Test
  void spacedNumbersNeedNoNames() {
    assertThat(read("4 6.5 9 1200\n5 - 7 800\n700 500 600\n").facts()).isEqualTo(Week12.UNNAMED);
    assertThat(read("700 500 600\n1200 4 6.5 9\n800 5 - 7\n").facts()).isEqualTo(Week12.UNNAMED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          6,5          | 6.5
          1,234.5      | 1234.5
          1.234,5      | 1234.5
          1 234,5      | 1234.5
          1'234.5      | 1234.5
          1,234,567    | 1234567
          1.234.567    | 1234567
          12,34,567    | 1234567
          0,125        | 0.125
          .5           | 0.5
          $1,234       | 1234
          $ 6.50       | 6.5
          6,50 €       | 6.5
          EUR 6.5      | 6.5
          R$ 6,50      | 6.5
          -$6.5        | -6.5
          ($6.50)      | -6.5
          −6.5         | -6.5
          6.5E+2       | 650
          ６．５         | 6.5
          6,5e-1       | 0.65
          $ -          | 0
          """)
  void numbersAreReadAsSpreadsheetsShowThem(String shown, String value) {
    assertThat(read(TABS.replace("6.5", shown)).facts()).containsEntry("Köln>San José", value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "–", ".", "x", "X", "M", "n/a", "N/A", "inf"})
  void aMarkIsNoLane(String mark) {
    assertThat(read(TABLEAU.replace("5,,7", "5," + mark + ",7")).facts()).isEqualTo(FACTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "6..5", "6,5,0", "1,23.5", "6 5", "6-5", "6.5%", "6.5 kg", "6d", "0x10", "--6", "(6", "?",
        "#N/A", "1e999"
      })
  void whatIsNeitherNumberNorMarkIsRejected(String text) {
    assertThat(read(TABS.replace("6.5", text)).rejection()).contains("(C2)", '"' + text + '"');
  }

  @Test
  void otherCellsShowWhatAGroupOfThreeDigitsIs() {
    String german = TABLEAU.replace(',', ';').replace("6.5", "6,5").replace("1200", "1.200");
    assertThat(read(german).facts()).isEqualTo(FACTS);
    assertThat(read(TABS.replace("1200", "1,200")).facts()).isEqualTo(FACTS);
    assertThat(read(TABS.replace("1200", "1.200")).facts()).containsEntry("supply Köln", "1.2");
  }

  @Test
  void anAmbiguousNumberIsSettledByAnOption() {
    String table = TABS.replace("6.5", "6").replace("1200", "1.200");
    assertThat(read(table).rejection()).contains("(E2): \"1.200\" may be 1.2 or 1200", "--decimal");
    assertThat(read(table, "--decimal=comma").facts()).containsEntry("supply Köln", "1200");
    assertThat(read(table, "--decimal=point").facts()).containsEntry("supply Köln", "1.2");
  }

  @Test
  void commasBetweenTheCellsDoNotSettleIt() {
    String table = TABLEAU.replace("1200", "1.200");
    assertThat(read(table.replace("6.5", "6")).rejection()).contains("--decimal comma");
    assertThat(read(table.replace("6.5", "6").replace("1.200", "\"1,200\"")).rejection())
        .contains("--decimal point");
    assertThat(read(table.replace("6.5", "6"), "--decimal=comma").facts())
        .containsEntry("supply Köln", "1200");
    assertThat(read(table).notes()).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t"})
  void theDashOfCommaStyleIsZeroOnlyAmongPaddedNumbers(String separator) {
    String table =
        "From,To,Cost,Supply,Demand,Max\nA,B, -   ,5,5, 2.00 \nA,C, 6.00 ,5,5, -   \n"
            .replace(",", separator);
    assertThat(read(table).facts()).containsEntry("A>B", "0").containsEntry("capacity A>C", "0");
    assertThat(read(table).reading().account().get(0)).contains("Comma Style", "2 cells from C2");
    assertThat(read(table.replace(".00", "")).facts())
        .containsEntry("A>B", "0")
        .containsEntry("capacity A>C", "0");
    assertThat(read(table.replace(" -   ", " - ")).facts())
        .doesNotContainKeys("A>B", "capacity A>C");
    assertThat(read(table.replaceAll(" (\\d).00 ", "$1")).facts())
        .doesNotContainKeys("A>B", "capacity A>C");
  }

  @Test
  void aLongLabelMayPushItsLineToTheRight() {
    String text =
        """
      name   Bern Linz Graz supply
      Köln      4  6.5    9 1200
      Lyon      5    -    7  800
      requirement  700  500  600
      """;
    assertThat(read(text).facts()).isEqualTo(Week12.named("Köln", "Lyon", "Bern", "Linz", "Graz"));
  }

  @Test
  void mixedMarksAndMixedCurrenciesAreRejected() {
    assertThat(read(TABS.replace("\t9", "\t9,5")).rejection()).contains("\"9,5\" and \"6.5\"");
    assertThat(read(TABS.replace("\t9", "\t$9").replace("6.5", "€6.5")).rejection())
        .contains("differ in their currency");
  }

  @Test
  void filesThatCannotBeReadSayWhy() {
    assertThat(read("Dear all,\nthe rates follow.\n").rejection()).contains("holds no table");
    assertThat(read(TABLEAU, "--max-file-size=20").rejection()).contains("larger than 20 bytes");
    assertThat(read(TABLEAU, "--max-lanes=5").rejection()).contains("limit of 5 lanes");
  }

  private Attempted read(String text, String... options) {
    return Attempted.of(Week12.write(folder, "t.txt", text), options);
  }
}
