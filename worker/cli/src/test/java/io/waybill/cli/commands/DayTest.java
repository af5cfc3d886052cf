package io.waybill.cli.commands;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.Call;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/day.md in turn, and holds their output against the page. */
class DayTest {
  private static final Path ROOT = Path.of("../..");
  private static final String EXAMPLE = "schemas/examples/network.json";
  private static final Pattern STEP = Pattern.compile("(?ms)^\\$ ([^\n]*)\n(.*?)(?=^\\$ |^```)");

  @TempDir Path folder;

  @Test
  void everyCommandPrintsWhatThePageShows() throws Exception {
    Files.createDirectories(folder.resolve(EXAMPLE).getParent());
    Files.copy(ROOT.resolve(EXAMPLE), folder.resolve(EXAMPLE));
    var steps = STEP.matcher(Files.readString(ROOT.resolve("docs/day.md"))).results().toList();
    assertThat(steps).hasSizeGreaterThan(5);
    for (var step : steps) {
      assertThat(run(step.group(1))).as(step.group(1)).matches(patternOf(step.group(2)));
    }
  }

  /** A line of "…" stands for any lines. */
  private static String patternOf(String shown) {
    return shown
        .lines()
        .map(line -> line.strip().equals("…") ? "(?s:.*\n)" : Pattern.quote(line + "\n"))
        .collect(joining());
  }

  private String run(String command) throws IOException, InterruptedException {
    List<String> words = List.of(command.split(" "));
    if (!words.get(0).equals("./waybill")) {
      Process shell = new ProcessBuilder("sh", "-c", command).directory(folder.toFile()).start();
      assertThat(shell.waitFor()).as(command).isZero();
      return "";
    }
    Call call = Call.of(words.stream().skip(1).map(this::inFolder).toArray());
    assertThat(call.status()).as(command + "\n" + call).isZero();
    return Stream.concat(call.out().lines(), call.err().lines())
        .filter(line -> !line.startsWith("  Method "))
        .map(line -> line.replace(folder + File.separator, "") + "\n")
        .collect(joining());
  }

  private Object inFolder(String word) {
    return word.matches(".*\\.(json|xlsx|html)") ? folder.resolve(word) : word;
  }
}
