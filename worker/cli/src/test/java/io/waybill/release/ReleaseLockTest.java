package io.waybill.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * Each line under {@code released} is a fact that held for a release, and must hold for ever. New
 * facts are free. The files are text, so the check needs no old jar and no history.
 */
public class ReleaseLockTest {
  /** Writes today's facts into a folder. At a release they replace those under {@code released}. */
  public static void main(String[] args) throws Exception {
    Files.write(Path.of(args[0], "commands.txt"), new TreeSet<>(CommandSurface.facts()));
    Files.write(Path.of(args[0], "meters.txt"), new TreeSet<>(MeterSurface.facts()));
  }

  @Test
  void everyReleasedCommandFlagAndVariableIsStillThere() throws Exception {
    assertThat(lost(released("commands.txt"), CommandSurface.facts())).isEmpty();
  }

  @Test
  void everyReleasedMeterIsStillThere() throws Exception {
    assertThat(lost(released("meters.txt"), MeterSurface.facts())).isEmpty();
  }

  private static List<String> lost(List<String> released, List<String> now) {
    Set<String> kept = Set.copyOf(now);
    assertThat(released).isNotEmpty();
    return released.stream().filter(fact -> !kept.contains(fact)).toList();
  }

  private static List<String> released(String file) throws IOException {
    try (InputStream text = ReleaseLockTest.class.getResourceAsStream("/released/" + file)) {
      return new String(text.readAllBytes(), UTF_8).lines().toList();
    }
  }
}
