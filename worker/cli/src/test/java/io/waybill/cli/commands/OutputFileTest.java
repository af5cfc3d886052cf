package io.waybill.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest {
  /** The reader warns of the stray number. */
  private static final String TABLE = ",Bern,Supply\nKöln,4,600\nDemand,500,17\n";

  @TempDir Path folder;
  private Path table;

  @BeforeEach
  void writeTable() throws IOException {
    table = Files.writeString(folder.resolve("t.csv"), TABLE);
  }

  @Test
  void theFileGetsThePlanAndTheScreenItsVerdict() throws IOException {
    Path plan = folder.resolve("PLAN.CSV");
    Call call = Call.of("solve", "--output", plan, table);
    assertThat(call.status()).isZero();
    assertThat(call.out())
        .contains("t.csv: OPTIMAL", "Total cost 2,000")
        .doesNotContain("Unit cost");
    assertThat(Files.readString(plan)).isEqualTo(Call.of("solve", "--format=csv", table).out());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("t.csv", "PLAN.CSV");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.json", "plan.html"})
  void theReadersWarningsReachEveryFormat(String name) throws IOException {
    Call call = Call.of("solve", "--format=json", "--output", folder.resolve(name), table);
    assertThat(call.json().get(0).get("warnings"))
        .singleElement()
        .asString()
        .contains("adds up to");
    assertThat(Files.readString(folder.resolve(name))).contains("adds up to");
  }

  @Test
  void noSpellingOfAnInputIsOverwritten() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), table);
    Path twin = Files.createLink(folder.resolve("twin.csv"), table);
    for (Path output : List.of(table, link, twin, folder.resolve("./t.csv"))) {
      Call call = Call.of("solve", "--output", output, table);
      assertThat(call.status()).isEqualTo(2);
      assertThat(call.err()).contains("is also read by this command");
    }
    assertThat(Call.of("solve", "--output", table, folder).status()).isEqualTo(2);
    assertThat(Call.of("solve", "--output", table, "--previous", table, "other.csv").status())
        .isEqualTo(2);
    assertThat(table).hasContent(TABLE);
  }

  @Test
  void aCommandThatFailsLeavesTheOldFileAndNoDraft() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.xlsx"), "old");
    assertThat(Call.of("solve", "--output", plan, "--previous", "gone.csv", table).status())
        .isEqualTo(1);
    assertThat(plan).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("t.csv", "plan.xlsx");
  }

  @Test
  void aPlaceThatCannotBeWrittenFailsBeforeAnySolve() {
    Call call = Call.of("solve", "--output", folder.resolve("no/plan.html"), table);
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains("plan.html: its folder does not exist");
  }

  @Test
  void anUnknownEndingOrSubmittingWithoutWaitingIsAWrongCall() {
    assertThat(Call.of("solve", "--output", folder.resolve("plan.pdf"), table).err())
        .contains("must end in .xlsx");
    assertThat(Call.of("submit", "--output", folder.resolve("plan.csv"), table).err())
        .contains("--output needs --wait");
  }
}
