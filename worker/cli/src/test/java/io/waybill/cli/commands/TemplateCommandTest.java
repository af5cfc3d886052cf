package io.waybill.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.waybill.cli.Call;
import io.waybill.cli.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateCommandTest {
  private static final Path EXAMPLES = Path.of("../../schemas/examples");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"network.xlsx", "network"})
  void aFreshTemplateSolves(String name) {
    Path target = folder.resolve(name);
    assertThat(Call.of("template", target).err()).contains("Wrote " + target);
    Call solved = Call.of("solve", target);
    assertThat(solved.status()).isZero();
    assertThat(solved.out()).contains("OPTIMAL", "Basel");
  }

  @Test
  void aProblemFromJsonHasTheSamePlanAsItsTemplate() throws IOException {
    Path problem = EXAMPLES.resolve("distribution.json");
    Path target = folder.resolve("t.xlsx");
    assertThat(Call.of("template", "--from", problem, target).status()).isZero();
    List<JsonNode> results = Call.of("solve", "--format=json", problem, target).json();
    assertThat(results.get(1).get("exactTotalCost"))
        .isEqualTo(results.get(0).get("exactTotalCost"));
    assertThat(results.get(1).get("shipments")).isNotEmpty();
  }

  @Test
  void aFileIsReadByItsOptionsAndItsTemplateNeedsNone() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), ",B,Tarjonta\nA,1.250,9\nDemand,2\n");
    Path target = folder.resolve("understood");
    assertThat(Call.of("template", "--from", table, target).err()).contains("--decimal");
    assertThat(target).doesNotExist();
    Call.of("template", "--from", table, "--decimal=comma", "--heading=Tarjonta=supply", target);
    assertThat(Files.readString(target.resolve("lanes.csv"))).contains("A,B,,1250,");
    assertThat(Call.of("solve", target).out()).contains("2,500");
  }

  @Test
  void whatCannotBeWrittenSaysWhy() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.xlsx"), "mine");
    assertThat(Call.of("template", mine).err()).contains("exists already");
    assertThat(Call.of("template", folder).err()).contains("is not empty");
    assertThat(mine).hasContent("mine");
    assertThat(Call.of("template", folder.resolve("t.csv")).status())
        .isEqualTo(ExitStatus.WRONG_CALL);
    String problem = Files.readString(EXAMPLES.resolve("distribution.json"));
    Path two = Files.writeString(folder.resolve("two.json"), "[" + problem + "," + problem + "]");
    assertThat(Call.of("template", "--from", two, folder.resolve("t")).err())
        .contains("holds 2 problems");
  }
}
