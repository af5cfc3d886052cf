package io.waybill.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void eachTableInTheManualIsReadAsItsTextSays(@TempDir Path folder) throws IOException {
    List<Map<String, String>> examples =
        Pattern.compile("(?s)```csv\n(.*?)```")
            .matcher(Files.readString(Path.of("../../docs/files.md")))
            .results()
            .map(example -> Attempted.of(Week12.write(folder, "t.csv", example.group(1))).facts())
            .toList();
    assertThat(examples).hasSize(5);
    assertThat(examples.get(0)).containsEntry("Köln>Graz", "6.5").doesNotContainKey("Lyon>Graz");
    assertThat(examples.get(1)).containsEntry("supply O2", "800").containsEntry("demand D3", "600");
    assertThat(examples.get(2))
        .containsEntry("minimum Köln>Graz", "100")
        .containsEntry("capacity Köln>Graz", "400");
    assertThat(examples.get(3))
        .containsEntry("demand Bern", "700")
        .containsEntry("depot Basel", "900");
    assertThat(examples.get(4))
        .isEqualTo(
            Facts.parse(
                "supply Köln=900, supply Lyon=800, demand Bern=500, demand Graz=400, Lyon>Bern=20, Köln>Graz=41.4, Lyon>Graz=48.6"));
  }
}
