package io.waybill.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  /** Lyon serves Bern for 3,000 and Köln serves Graz for 1,250; Linz cannot be reached. */
  private static final String TABLE =
      """
      ,Bern,Graz,Linz,Supply
      Köln,4,2.5,-,600
      Lyon,3,9,-,1000
      Demand,1000,500,20,
      """;

  @TempDir Path folder;

  @Test
  void theTableShowsShipmentsLeftoversTheBottleneckAndTheTotal() throws IOException {
    Call call = Call.of("solve", file(TABLE));
    assertThat(call.status()).isZero();
    assertThat(call.out())
        .startsWith("t.csv: SHORT\n")
        .contains(
            """
              From  To    Quantity  Unit cost  Amount
              Köln  Graz       500        2.5   1,250
              Lyon  Bern     1,000        3     3,000

              Shortage at  Quantity
              Linz               20

              Surplus at  Quantity
              Köln             100

              Bottleneck: 20 needed, at most 0 can arrive
            """)
        .contains("Total cost 4,250")
        .doesNotContain("Price");
    assertThat(call.err()).contains("read 2 origins").doesNotContain("\r", "\033");
  }

  @Test
  void pricesAndProfitsAreShownOnRequest() throws IOException {
    assertThat(Call.of("solve", "--prices", file(TABLE)).out()).contains("Origin  Price");
    assertThat(Call.of("solve", "--maximize", file(TABLE)).out()).contains("Total profit 8,100");
  }

  @Test
  void oneBadFileDoesNotStopTheOthers() throws IOException {
    Call call = Call.of("solve", "--format=json", folder.resolve("gone.csv"), file(TABLE));
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).hasLineCount(2);
    assertThat(call.json()).map(r -> r.get("status").asText()).containsExactly("REJECTED", "SHORT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"row-minimum", "ROW_MINIMUM", "Row_Minimum"})
  void aMethodMayBeSpeltAnyWay(String method) throws IOException {
    Call call = Call.of("solve", "--format=JSON", "--method", method, file(TABLE));
    assertThat(call.json().get(0).get("method").asText()).isEqualTo("ROW_MINIMUM");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--method=best", "--format=xml", "--range=8B", "--heading=a=b", "--frob"})
  void aWrongCallHasStatusTwo(String option) throws IOException {
    Call call = Call.of("solve", option, file(TABLE));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains("Try 'waybill solve --help'").doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+Bern", "-Bern", "@Bern"})
  void aNameStaysTextInCsv(String name) throws IOException {
    Call call = Call.of("solve", "--format=csv", file(TABLE.replace("Bern", name)));
    assertThat(call.out()).startsWith("\uFEFFproblem,").endsWith("\r\n");
    assertThat(call.csv()).map(row -> row.get("destination")).contains("'" + name);
  }

  @Test
  void numbersStayNumbersInCsv() throws IOException {
    Path negative = file(TABLE.replace("2.5", "-2.5"));
    assertThat(Call.of("solve", "--format=csv", negative).csv().get(0))
        .containsEntry("unit_cost", "-2.5")
        .containsEntry("cost", "-1250");
    assertThat(Call.of("solve", "--format=csv", "--semicolons", negative).out())
        .contains("Köln;Graz;500;-2,5;-1250");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "json", "csv"})
  void aNameCannotSteerTheTerminal(String format) throws IOException {
    Call call = Call.of("solve", "--format", format, file(TABLE.replace("Linz", "\033[2JLinz")));
    assertThat(call.out() + call.err()).contains("[2JLinz").doesNotContain("\033");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text);
  }
}
