package io.waybill.files.cells;

import io.waybill.solver.model.InvalidProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a folder as a workbook whose sheets are its files. */
public final class Folders {
  /** Leaves out hidden files, Excel's lock files, and what describes the folder. */
  private static final Pattern TABLE_NAME =
      Pattern.compile(
          "(?i)(?![.~]|(?:readme|licen[cs]e)\\.\\w+$).*\\.(csv|tsv|tab|txt|psv|prn|dat|xlsx|xlsm)");

  private Folders() {}

  /** Returns the sheets of all its tables, in the order of their names. */
  public static List<Sheet> read(Path folder, FileOptions options) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path file : entries.filter(file -> isWanted(file, options.sheets())).sorted().toList()) {
        sheets.addAll(SavedFile.open(file, options).sheets(List.of()));
      }
    }
    if (sheets.isEmpty()) {
      String wanted =
          options.sheets().isEmpty() ? "CSV, text or xlsx file" : "file that --sheet names";
      throw new InvalidProblemException(
          "%s: holds no %s; to solve several problems, name their files".formatted(folder, wanted));
    }
    return sheets;
  }

  private static boolean isWanted(Path file, List<String> chosen) {
    String name = String.valueOf(file.getFileName());
    String title = SavedFile.withoutExtension(name);
    return Files.isRegularFile(file)
        && TABLE_NAME.matcher(name).matches()
        && (chosen.isEmpty()
            || chosen.stream()
                .anyMatch(c -> c.equalsIgnoreCase(name) || c.equalsIgnoreCase(title)));
  }
}
