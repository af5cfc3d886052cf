package io.waybill.files.cells;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds what parts the cells of a text: the separator that lays the most numbers bare. */
final class Separators {
  /** In order of preference: a comma is the likeliest to be a part of a cell. */
  private static final List<Character> USUAL = List.of('\t', ';', '|', ',');

  private static final int SAMPLE_LINES = 100;
  private static final Pattern DECLARED = Pattern.compile("(?i)\\s*\"?sep=([^\"\\r\\n])");
  private static final Pattern COMMA_OUTSIDE_NUMBER = Pattern.compile("(?<!\\d),|,(?!\\d)");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Separators() {}

  /** Returns the separator, which is a space for text that is aligned. */
  static char of(String text) {
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    String sample =
        text.lines().filter(l -> !l.isBlank()).limit(SAMPLE_LINES).collect(joining("\n"));
    char best =
        Collections.max(
            USUAL,
            comparingLong((Character c) -> total(numbersByLine(partedLines(c, sample))))
                .thenComparingInt(c -> partedLines(c, sample).size()));
    List<Long> parted = numbersByLine(partedLines(best, sample));
    List<Long> spaced = sample.lines().map(line -> numbersIn(SPACES.splitAsStream(line))).toList();
    // Names such as "Plant 1" hold numbers too, so spaces win only where the other one fails.
    boolean partsAll = parted.size() == spaced.size();
    boolean failsMostLines = !partsAll && 2 * linesWithAny(parted) < linesWithAny(spaced);
    boolean decimalCommas = best == ',' && !COMMA_OUTSIDE_NUMBER.matcher(sample).find();
    boolean spaces = failsMostLines || (decimalCommas && total(spaced) >= total(parted));
    return spaces && !hasSpacesOnlyInTitle(sample) ? ' ' : best;
  }

  /** A title such as "Plan 2026" over a single row or column is not parted into cells. */
  private static boolean hasSpacesOnlyInTitle(String sample) {
    List<String> lines = sample.lines().map(String::strip).toList();
    return lines.size() > 1
        && Character.isLetter(lines.get(0).codePointAt(0))
        && lines.stream().skip(1).noneMatch(line -> SPACES.matcher(line).find());
  }

  static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  private static List<Long> numbersByLine(List<List<String>> lines) {
    return lines.stream().map(line -> numbersIn(line.stream())).toList();
  }

  private static List<List<String>> partedLines(char separator, String sample) {
    CSVFormat cutShort = format(separator).builder().setLenientEof(true).get();
    try (CSVParser parser = CSVParser.parse(sample, cutShort)) {
      return parser.stream().filter(row -> row.size() > 1).map(CSVRecord::toList).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long numbersIn(Stream<String> cells) {
    return cells
        .map(Cell::tidy)
        .map(Cell::kindOf)
        .filter(kind -> kind == Cell.Kind.NUMERAL || kind == Cell.Kind.FAULTY)
        .count();
  }

  private static long total(List<Long> counts) {
    return counts.stream().mapToLong(Long::longValue).sum();
  }

  private static long linesWithAny(List<Long> counts) {
    return counts.stream().filter(count -> count > 0).count();
  }
}
