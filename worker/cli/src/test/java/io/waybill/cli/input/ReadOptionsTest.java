package io.waybill.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Tariff;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.ParameterException;

class ReadOptionsTest {
  private static final String LOCATED =
      """
      {"origins": [{"name": "A", "supply": 1, "location": {"latitude": 1, "longitude": 2}}],
       "destinations": [{"name": "B", "demand": 1, "location": {"latitude": 3, "longitude": 4}}]%s}
      """;

  @TempDir Path folder;

  @Test
  void everyOptionReachesTheReader() throws IOException {
    String table = "junk^9\nFrom^To^Cost^Tonnage^Demand^Fee\nОмск^Bern^4^1.200^700^2\n";
    Files.writeString(folder.resolve("a.csv"), table, Charset.forName("KOI8-R"));
    Outcome.write(folder, "b.csv", "\"");
    Outcome outcome =
        Outcome.of(
            folder,
            "--sheet=a",
            "--range=A2:F3",
            "--encoding=KOI8-R",
            "--separator=^",
            "--decimal=comma",
            "--heading=Tonnage=supply",
            "--heading=Fee=handling-cost",
            "--maximize");
    assertThat(outcome.facts())
        .containsEntry("supply Омск", "1200")
        .containsEntry("Омск>Bern", "2");
    assertThat(outcome.problem().objective()).isEqualTo(Objective.MAXIMIZE);
    assertThat(read("t.csv", ",6,90\n5,7,80\n70,50,", "--supply-at=left").facts())
        .containsEntry("supply O1", "5");
  }

  @Test
  void aRateGivesATariffToTablesAndToJsonAlike() {
    String table = "Plant,Supply,Lat,Lon\nA,1,1,2\n\nStore,Demand,Lat,Lon\nB,1,3,4\n";
    Tariff tariff = new Tariff(Leg.DIRECT, 0.5, 7, Tariff.ANY_DISTANCE);
    for (String text :
        new String[] {
          table, LOCATED.formatted(""), LOCATED.formatted(", \"tariffs\": [{\"perKm\": 9}]")
        }) {
      assertThat(read("t", text, "--per-km=0.5", "--base=7").problem().tariffs())
          .containsExactly(tariff);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--base=1,needs --per-km",
    "--per-km=-1,zero or more",
    "--per-km=NaN,a number",
    "--heading=A=b,one of origin"
  })
  void aWrongValueIsAWrongCall(String option, String message) {
    assertThatThrownBy(() -> read("t", "", option))
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theAccountAndTheWarningsGoWithTheProblem() {
    Outcome outcome = read("t.csv", ",B,Supply\nA,1,2\nDemand,2,3\n");
    ProblemInput.Read read = (ProblemInput.Read) outcome.inputs().get(0);
    assertThat(read.account()).contains("Supply: \"Supply\", C2");
    assertThat(read.warnings()).singleElement().asString().contains("the total is \"3\"");
    assertThat(outcome.notes()).contains("read 1 origin with supply 2", "warning: ");
  }

  @Test
  void filesThatCannotBeReadSayWhy() {
    assertThat(read("t.txt", "").rejection()).endsWith("t.txt: is empty");
    assertThat(read("t.txt", ",B,Supply", "--max-file-size=5").rejection())
        .contains("larger than 5 bytes");
    assertThat(read("t.txt", ",B,C,Supply\nA,1,1,2\nDemand,2,2", "--max-lanes=1").rejection())
        .contains("t.txt", "limit of 1 lanes");
    assertThat(Outcome.of(folder.resolve("gone.csv")).rejection()).contains("no such file");
  }

  private Outcome read(String name, String text, String... options) {
    return Outcome.of(Outcome.write(folder, name, text), options);
  }
}
