package io.waybill.files.cells;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The grammar of numbers as spreadsheets show them: {@code $1,234.50}, {@code 1.234,50 €}. */
final class Numeral {
  private static final int LONGEST = 400;

  private static final String CURRENCY =
      "[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN"
          + "|ZAR|TRY|IDR|kr\\.?|Rs\\.?|Rp\\.?|Fr\\.|zł|Kč|Ft";
  private static final Pattern DRESSED =
      Pattern.compile(
          ("(?<outer>[-−+(])? ?(?<before>%1$s)? ?(?<inner>[-−(])?"
                  + "(?<digits>[.,]?\\d(?:[\\d.,'’ ]*\\d)?\\.?)(?<exponent>[eE][-+]?\\d+)?"
                  + " ?(?<after>%1$s)?(?<close>\\))?")
              .formatted(CURRENCY));

  /** The accounting format shows zero as a currency sign with a dash. */
  private static final Pattern ACCOUNTING_ZERO =
      Pattern.compile("(?:%1$s) ?-|- ?(?:%1$s)".formatted(CURRENCY));

  /** Digits ungrouped, in threes, or in lakhs and crores; then the decimals. */
  private static final Pattern WITH_POINT =
      Pattern.compile(
          "(?:\\d*|[1-9]\\d{0,2}([,'’ ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3})"
              + "(?:\\.\\d*)?");

  private Numeral() {}

  static boolean isNumber(String text) {
    if (isPlain(text)) {
      return true;
    }
    return !isName(text)
        && Stream.of(DecimalMark.values()).anyMatch(mark -> !Double.isNaN(value(text, mark)));
  }

  /** Returns the number that the text is under that mark, or NaN if it is none. */
  static double value(String text, DecimalMark mark) {
    if (isPlain(text) && text.indexOf(mark == DecimalMark.POINT ? ',' : '.') < 0) {
      return Double.parseDouble(text.replace(',', '.'));
    }
    Matcher number = DRESSED.matcher(text);
    if (text.length() > LONGEST || !number.matches()) {
      return ACCOUNTING_ZERO.matcher(text).matches() ? 0 : Double.NaN;
    }
    String sign = group(number, "outer") + group(number, "inner");
    String digits = number.group("digits");
    String pointed = mark == DecimalMark.POINT ? digits : swapMarks(digits);
    if (sign.length() > 1
        || sign.equals("(") != (number.group("close") != null)
        || !WITH_POINT.matcher(pointed).matches()) {
      return Double.NaN;
    }
    double size = Double.parseDouble(withoutGrouping(pointed) + group(number, "exponent"));
    return sign.isEmpty() || sign.equals("+") ? size : -size;
  }

  /** Returns the currency sign or code beside a number, or nothing. */
  static String currency(String text) {
    if (isPlain(text)) {
      return "";
    }
    Matcher number = DRESSED.matcher(text);
    return number.matches() ? group(number, "before") + group(number, "after") : "";
  }

  /** Most cells of a large file are digits with at most one mark, and need no pattern. */
  private static boolean isPlain(String text) {
    int marks = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' || c == ',') {
        marks++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return marks <= 1 && text.length() > marks && !text.endsWith(",");
  }

  /**
   * A currency has more than one letter, and with an exponent four at most, so most names need no
   * pattern either.
   */
  private static boolean isName(String text) {
    boolean isCode =
        text.length() > 1
            && Character.isLetter(text.charAt(0))
            && Character.isDigit(text.charAt(1));
    return isCode || text.chars().filter(Character::isLetter).count() > 4;
  }

  private static String swapMarks(String digits) {
    return digits.replace('.', '_').replace(',', '.').replace('_', ',');
  }

  private static String withoutGrouping(String digits) {
    return digits.replace(",", "").replace("'", "").replace("’", "").replace(" ", "");
  }

  private static String group(Matcher match, String name) {
    return Objects.requireNonNullElse(match.group(name), "");
  }
}
