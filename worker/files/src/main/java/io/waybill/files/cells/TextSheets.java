package io.waybill.files.cells;

import io.waybill.files.cells.SheetSource.Syntax;
import io.waybill.solver.model.InvalidProblemException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads text as a sheet, whether a separator parts its cells or spaces do. */
final class TextSheets {
  private static final Pattern DIMACS_PROBLEM = Pattern.compile("(?i)p\\s+[a-z]+\\s+\\d+\\s+\\d+");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private TextSheets() {}

  /** Splits at the chosen separator, or at the one that the text shows. A space means any run. */
  static Sheet read(
      String path, String title, String text, @Nullable Character chosen, boolean verbatim) {
    if (isDimacs(text)) {
      return words(new SheetSource(path, title, Syntax.DIMACS, verbatim), text);
    }
    char separator = Objects.requireNonNullElseGet(chosen, () -> Separators.of(text));
    SheetSource source =
        new SheetSource(
            path, title, separator == ',' ? Syntax.COMMAS : Syntax.OTHER_TEXT, verbatim);
    return separator == ' '
        ? new Sheet(source, AlignedText.rows(source, text))
        : delimited(source, text, separator);
  }

  private static boolean isDimacs(String text) {
    return text.lines()
        .filter(line -> !isDimacsComment(line))
        .limit(1)
        .anyMatch(line -> DIMACS_PROBLEM.matcher(line.strip()).matches());
  }

  private static boolean isDimacsComment(String line) {
    return line.isBlank() || line.stripLeading().regionMatches(true, 0, "c", 0, 1);
  }

  private static Sheet words(SheetSource source, String text) {
    List<Row> rows = new ArrayList<>();
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (!isDimacsComment(line)) {
        List<String> words = List.of(SPACES.split(line.strip()));
        rows.add(Row.typed(source, number, words.size(), words));
      }
    }
    return new Sheet(source, rows);
  }

  private static Sheet delimited(SheetSource source, String text, char separator) {
    boolean padded = CommaStyle.mayBeIn(text, separator);
    CommaStyle style = new CommaStyle();
    CSVFormat format =
        Separators.format(separator).builder().setIgnoreSurroundingSpaces(!padded).get();
    List<Row> rows = new ArrayList<>();
    int number = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> texts = Arrays.asList(record.values());
        Row row = Row.typed(source, ++number, record.size(), texts);
        if (!row.cells().isEmpty()) {
          if (padded) {
            style.note(rows.size(), texts);
          }
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidProblemException(
          source.place() + ", row " + (number + 1) + ": a quotation mark is never closed");
    }
    List<String> remarks = style.restoreZeros(rows);
    return new Sheet(source, rows, remarks);
  }
}
