package io.waybill.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.cells.CellRange;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.cells.FileOptions;
import io.waybill.files.cells.Folders;
import io.waybill.files.cells.SavedFile;
import io.waybill.files.cells.Sheet;
import io.waybill.files.problem.DistanceRate;
import io.waybill.files.problem.Hints;
import io.waybill.files.tables.Edge;
import io.waybill.files.words.Role;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What came of reading a file or a folder, with options that are spelt as on the command line. */
record Attempted(@Nullable Reading reading, String refusal) {
  static Attempted of(Path file, String... args) {
    FileOptions cells = fileOptions(options(List.of(args)));
    try {
      List<Sheet> sheets =
          Files.isDirectory(file)
              ? Folders.read(file, cells)
              : SavedFile.open(file, cells).sheets();
      return of(file.toString(), sheets, List.of(args));
    } catch (InvalidProblemException e) {
      return new Attempted(null, e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads tables in which " / " ends a row. Several, parted by &&, are a folder; "name: " names
   * one.
   */
  static Attempted tables(Path folder, String tables, String... args) {
    try {
      Path own = Files.createTempDirectory(folder, "t");
      String[] files = tables.strip().split("\\s*&&\\s*", -1);
      Path last = own;
      for (int i = 0; i < files.length; i++) {
        String[] named =
            files[i].matches("(?s)\\w+: .*")
                ? files[i].split(": ", 2)
                : new String[] {"t" + i, files[i]};
        last =
            Week12.write(
                own, named[0] + ".csv", named[1].replaceAll("\\s/ (?!/)|\\s/(?= /)", "\n"));
      }
      return of(files.length == 1 ? last : own, args);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Attempted of(String path, List<Sheet> sheets, List<String> args) {
    try {
      return new Attempted(Tables.read(path, sheets, hints(options(args))), "");
    } catch (InvalidProblemException e) {
      return new Attempted(null, e.getMessage());
    }
  }

  private static Map<String, List<String>> options(List<String> args) {
    Map<String, List<String>> options = new HashMap<>();
    for (String arg : args) {
      String[] parts = (arg + "=").split("=", 2);
      options
          .computeIfAbsent(parts[0], key -> new ArrayList<>())
          .add(parts[1].replaceFirst("=$", ""));
    }
    return options;
  }

  Problem problem() {
    assertThat(reading).as(refusal).isNotNull();
    return reading.problem();
  }

  String rejection() {
    assertThat(reading).as(() -> facts() + " " + notes()).isNull();
    return refusal;
  }

  /** Returns the summary and the warnings. */
  String notes() {
    problem();
    return Stream.concat(
            Stream.of(reading.summary()), reading.warnings().stream().map(w -> "warning: " + w))
        .collect(joining("\n"));
  }

  /** Returns the options that a refusal ends with, ready to paste. */
  List<String> pasted() {
    String[] parts = rejection().split(" To say so, add: ", 2);
    return parts.length < 2 ? List.of() : optionsIn(parts[1]);
  }

  /** Returns every option that a refusal spells out. */
  List<String> offered() {
    return optionsIn(rejection());
  }

  private static List<String> optionsIn(String text) {
    return Pattern.compile("--heading \"([^\"]+)\"|--maximize")
        .matcher(text)
        .results()
        .map(found -> found.group(1) == null ? found.group() : "--heading=" + found.group(1))
        .distinct()
        .toList();
  }

  Map<String, String> facts() {
    return Facts.of(problem());
  }

  private static FileOptions fileOptions(Map<String, List<String>> options) {
    return new FileOptions(
        options.getOrDefault("--sheet", List.of()),
        one(options, "--range", text -> CellRange.parse(text).orElseThrow(), null),
        one(options, "--separator", text -> text.charAt(0), null),
        one(options, "--encoding", Charset::forName, null),
        one(options, "--max-file-size", Long::valueOf, FileOptions.DEFAULT.maxBytes()));
  }

  private static Hints hints(Map<String, List<String>> options) {
    Map<String, Role> headings = new HashMap<>();
    for (String heading : options.getOrDefault("--heading", List.of())) {
      headings.put(heading.split("=", 2)[0], Role.valueOf(constant(heading.split("=", 2)[1])));
    }
    double base = one(options, "--base", Double::valueOf, 0.0);
    return new Hints(
        options.containsKey("--maximize"),
        one(options, "--decimal", text -> DecimalMark.valueOf(constant(text)), null),
        one(options, "--supply-at", text -> Edge.valueOf(constant(text)), null),
        headings,
        one(options, "--per-km", text -> new DistanceRate(Double.parseDouble(text), base), null),
        one(
            options,
            "--max-lanes",
            text -> new Limits(100, Integer.parseInt(text), 100),
            Limits.DEFAULT));
  }

  private static <T> T one(
      Map<String, List<String>> options, String name, Function<String, T> read, T otherwise) {
    return options.containsKey(name) ? read.apply(options.get(name).get(0)) : otherwise;
  }

  private static String constant(String text) {
    return text.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
