package io.waybill.files;

import static java.util.stream.Collectors.joining;

import io.waybill.files.DrawnTables.Drawn;
import io.waybill.files.cells.FileOptions;
import io.waybill.files.cells.SavedFile;
import io.waybill.files.cells.Sheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Saves tables as the files of a folder, or one below or beside another in one file. */
record DrawnFiles(Map<String, String> texts, Charset encoding) {
  static DrawnFiles of(List<Drawn> tables, Random random) {
    char separator = ",;\t|".charAt(random.nextInt(4));
    int letters = random.nextInt(4);
    UnaryOperator<String> cased =
        text ->
            letters > 1
                ? text
                : letters == 0 ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    Map<String, String> texts = new TreeMap<>();
    boolean folder = random.nextInt(3) == 0;
    TreeMap<Integer, TreeMap<Integer, String>> page = new TreeMap<>();
    int top = 0;
    int left = random.nextInt(2);
    if (!folder && random.nextBoolean()) {
      put(page, List.of(List.of("Acme Ltd, spring 2026")), 0, 0);
      top = 2;
    }
    for (Drawn table : tables) {
      List<List<String>> rows = new ArrayList<>(table.rows());
      boolean named = folder && random.nextBoolean();
      if (!named && !table.title().isEmpty()) {
        rows.add(0, List.of(table.title()));
      }
      put(page, rows, top, left);
      if (folder) {
        texts.put(
            (named ? table.title() : "t") + " " + texts.size() + ".csv",
            cased.apply(text(page, separator)));
        page.clear();
      } else if (random.nextInt(4) == 0) {
        left += table.rows().get(0).size() + 1 + random.nextInt(2);
      } else {
        top = page.lastKey() + 2 + random.nextInt(2);
        left = left > 1 ? 0 : left;
      }
    }
    if (!folder) {
      texts.put("all.csv", cased.apply(text(page, separator)));
    }
    return new DrawnFiles(
        texts, Charset.forName(List.of("UTF-8", "UTF-16", "windows-1252").get(random.nextInt(3))));
  }

  Attempted attempt(List<String> options) {
    List<Sheet> sheets = new ArrayList<>();
    texts.forEach((name, text) -> sheets.addAll(sheetsOf(name, text.getBytes(encoding))));
    return Attempted.of("drawn", sheets, options);
  }

  static List<Sheet> sheetsOf(String name, byte[] bytes) {
    return saved(name, bytes).sheets();
  }

  static SavedFile saved(String name, byte[] bytes) {
    try {
      return new SavedFile(name, name, new ByteArrayInputStream(bytes), FileOptions.DEFAULT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return texts.entrySet().stream()
        .map(file -> "\n# " + file.getKey() + "\n" + file.getValue())
        .collect(joining());
  }

  private static void put(
      Map<Integer, TreeMap<Integer, String>> page, List<List<String>> rows, int top, int left) {
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.get(i).size(); j++) {
        page.computeIfAbsent(top + i, row -> new TreeMap<>()).put(left + j, rows.get(i).get(j));
      }
    }
  }

  private static String text(TreeMap<Integer, TreeMap<Integer, String>> page, char separator) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= page.lastKey(); i++) {
      TreeMap<Integer, String> row = page.getOrDefault(i, new TreeMap<>(Map.of(0, "")));
      text.append(
          IntStream.rangeClosed(0, row.lastKey())
              .mapToObj(j -> row.getOrDefault(j, ""))
              .map(cell -> cell.indexOf(separator) < 0 ? cell : '"' + cell + '"')
              .collect(joining(String.valueOf(separator), "", "\n")));
    }
    return text.toString();
  }
}
