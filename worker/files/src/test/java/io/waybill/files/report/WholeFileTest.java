package io.waybill.files.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void anAbandonedDraftLeavesTheOldFileAndNothingElse() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.csv"), "old");
    try (WholeFile file = new WholeFile(plan)) {
      file.stream().write(new byte[1 << 20]);
      assertThat(plan).hasContent("old");
    }
    assertThat(plan).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsLinksAndItsPermissions() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.csv"), "old");
    Files.setPosixFilePermissions(plan, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), plan);
    try (WholeFile file = new WholeFile(link)) {
      file.stream().write('n');
      file.commit();
    }
    assertThat(link).isSymbolicLink();
    assertThat(plan).hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(plan)))
        .isEqualTo("rw-------");
  }

  @Test
  void aFolderIsNotReplaced() throws IOException {
    Path taken = Files.createDirectory(folder.resolve("plan.csv"));
    assertThatThrownBy(() -> new WholeFile(taken)).hasMessageContaining("not an ordinary file");
  }
}
