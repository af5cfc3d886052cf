package io.waybill.files.sheet;

import io.waybill.solver.model.InvalidProblemException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads text as a sheet, whether a separator parts its cells or spaces do. */
public final class TextSheets {
  private TextSheets() {}

  /** Splits at the chosen separator, or at the one that the text shows. A space means any run. */
  public static Sheet read(String path, String title, String text, @Nullable Character chosen) {
    char separator = Objects.requireNonNullElseGet(chosen, () -> Separators.of(text));
    Source source = new Source(path, title, separator == ',');
    return new Sheet(
        source, separator == ' ' ? AlignedText.rows(source, text) : rows(source, text, separator));
  }

  private static List<Row> rows(Source source, String text, char separator) {
    List<Row> rows = new ArrayList<>();
    int number = 0;
    try (CSVParser parser = CSVParser.parse(text, Separators.format(separator))) {
      for (CSVRecord record : parser) {
        Row row = Row.typed(source, ++number, record.size(), record.toList());
        if (!row.cells().isEmpty()) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidProblemException(
          source.place() + ", row " + (number + 1) + ": a quotation mark is never closed");
    }
    return rows;
  }
}
