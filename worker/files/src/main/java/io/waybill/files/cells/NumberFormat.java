package io.waybill.files.cells;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a workbook's number format makes of a number. Where the decimal mark is a comma, a
 * spreadsheet turns a typed 1.5 into the first of May, and only the format tells.
 *
 * @param text what it shows beside the number, such as a unit or a currency
 */
record NumberFormat(Shows shows, String text) {
  /** The longest format that a spreadsheet allows. */
  private static final int LONGEST = 255;

  /**
   * Quoted text, a currency in brackets, an escaped or a currency sign; then padding and colours.
   */
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"([^\"]*)\"|\\[\\$([^\\]-]*)[^\\]]*\\]|\\\\(.)|(\\p{Sc})|[_*].|\\[(?![hms]+\\])[^\\]]*\\]");

  private static final Pattern DATE =
      Pattern.compile("(?i)^[dy]|^m(?!m?:)|yy|dd|mmm|m[-./ ]d|d[-./ ]m");
  private static final Pattern TIME = Pattern.compile("(?i)[hms]\\]?:|\\[[hms]");

  enum Shows {
    NUMBER,
    PERCENTAGE,
    TIME,
    DATE
  }

  static NumberFormat of(int id, String format) {
    String start = format.substring(0, Math.min(format.length(), LONGEST));
    String code = LITERAL.matcher(start).replaceAll("");
    // These built-in formats are East Asian dates, whose patterns a workbook does not spell out.
    if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || DATE.matcher(code).find()) {
      return new NumberFormat(Shows.DATE, "");
    }
    String text =
        LITERAL
            .matcher(start.split(";", -1)[0])
            .results()
            .flatMap(literal -> IntStream.rangeClosed(1, 4).mapToObj(literal::group))
            .filter(Objects::nonNull)
            .collect(joining());
    if (TIME.matcher(code).find()) {
      return new NumberFormat(Shows.TIME, "");
    }
    // The currency of a built-in format is that of whoever opens the workbook.
    boolean builtIn = (id >= 5 && id <= 8) || (id >= 37 && id <= 44);
    return new NumberFormat(
        code.contains("%") ? Shows.PERCENTAGE : Shows.NUMBER, builtIn ? "" : Cell.tidy(text));
  }
}
