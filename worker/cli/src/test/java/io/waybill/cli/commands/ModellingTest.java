package io.waybill.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModellingTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```json\n(.*?)```");
  private static final List<String> TOTALS =
      List.of("324", "350", "230", "1076.22", "620", "230", "1400", "93");

  @Test
  void everyProblemInTheManualHasTheTotalThatItsWordsImply(@TempDir Path folder)
      throws IOException {
    String page = Files.readString(Path.of("../../docs/modelling.md"));
    List<String> problems = EXAMPLE.matcher(page).results().map(found -> found.group(1)).toList();

    assertThat(problems).hasSameSizeAs(TOTALS);
    for (int index = 0; index < problems.size(); index++) {
      Path file = Files.writeString(folder.resolve("example.json"), problems.get(index));
      assertThat(Call.of("solve", file, "--format", "json").out())
          .contains("\"OPTIMAL\"", "\"exactTotalCost\":\"" + TOTALS.get(index) + "\"");
    }
  }
}
