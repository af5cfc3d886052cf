package io.waybill.files.cells;

import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A cell's tidied text and its place. Rows and columns count from 1, as in a spreadsheet.
 *
 * @param formatText what a workbook's number format shows beside the number, such as kg
 */
public record Cell(
    SheetSource source, int row, int column, String text, Kind kind, String formatText) {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\x00\\x1A]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\uFEFF]");
  private static final Pattern FULL_WIDTH_NUMBER = Pattern.compile("[０-９．，－ ]+");
  private static final Pattern PILE_OF_ACCENTS = Pattern.compile("\\p{M}{30}");
  private static final Pattern FAULTY =
      Pattern.compile(
          "#[A-Z/0]+[!?]|#N/A|-?\\p{Sc}?\\d[\\d.,]{0,15}"
              + "(?: ?%| ?[\\p{Sc}\\p{L}]{0,3}/\\p{L}{1,8}| (?:t|kg|units?|pallets?))");
  private static final Pattern DATE =
      Pattern.compile(
          "(?:\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/. ])(?:\\d\\d?|\\p{L}{3,9})\\2\\d\\d(?:\\d\\d)?)"
              + "(?:[ T]\\d\\d?:[\\d:.]+Z?)?");
  private static final Set<String> MARKS =
      Set.of(
          "-",
          "--",
          "---",
          "–",
          "—",
          "−",
          ".",
          "x",
          "×",
          "m",
          "n/a",
          "na",
          "n.a.",
          "none",
          "inf",
          "infinity",
          "unlimited",
          "no limit",
          "∞");

  /** What a cell holds, as far as its own text shows. */
  public enum Kind {
    BLANK,
    /** Past the end of a line of text that is too short. */
    ABSENT,
    /** A sign for "none", such as a dash or M. */
    MARK,
    /** Text that is a number under at least one decimal mark. */
    NUMERAL,
    /** A workbook's own number, which no decimal mark affects. */
    STORED_NUMBER,
    /** Stands where a number would, but is none: 5%, 12 kg, #N/A, a formula with no value. */
    FAULTY,
    TEXT
  }

  Cell(SheetSource source, int row, int column, String text, Kind kind) {
    this(source, row, column, text, kind, "");
  }

  /** Returns a cell as text shows it. */
  public static Cell typed(SheetSource source, int row, int column, String raw) {
    String text = tidy(raw);
    Kind kind = kindOf(text);
    return new Cell(source, row, column, source.verbatim() ? raw : text, kind);
  }

  static Kind kindOf(String text) {
    if (text.isEmpty()) {
      return Kind.BLANK;
    }
    if (Numeral.isNumber(text)) {
      return Kind.NUMERAL;
    }
    if (!Character.isLetter(text.charAt(0)) && FAULTY.matcher(text).matches()) {
      return Kind.FAULTY;
    }
    return MARKS.contains(text.toLowerCase(Locale.ROOT)) ? Kind.MARK : Kind.TEXT;
  }

  /** Makes texts that look the same be the same. */
  public static String tidy(String raw) {
    if (isPlainAscii(raw)) {
      return raw.strip();
    }
    String text = SPACES.matcher(INVISIBLE.matcher(raw).replaceAll("")).replaceAll(" ").strip();
    boolean fullWidth = FULL_WIDTH_NUMBER.matcher(text).matches();
    return fullWidth ? Normalizer.normalize(text, Normalizer.Form.NFKC) : composed(text);
  }

  /** Joins letters and their accents. Sorting a pile of accents takes the square of its height. */
  static String composed(String text) {
    return PILE_OF_ACCENTS.matcher(text).find()
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return !text.contains("  ");
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public boolean isNumber() {
    return kind == Kind.NUMERAL || kind == Kind.STORED_NUMBER;
  }

  public boolean isText() {
    return kind == Kind.TEXT;
  }

  /** Tells whether this is a number, or stands in the place of one. */
  public boolean isFigure() {
    return isNumber() || kind == Kind.FAULTY;
  }

  /** Tells whether this is blank or a mere sign, as the corner of a matrix may be. */
  public boolean isCorner() {
    return text.codePoints().noneMatch(Character::isLetterOrDigit);
  }

  public boolean isDate() {
    return DATE.matcher(text).matches();
  }

  /** Returns the text without the dates in it, whose points are no decimal marks. */
  public String withoutDates() {
    return DATE.matcher(text).replaceAll("");
  }

  /** Returns the cell's number under that decimal mark, or NaN if it is none. */
  public double value(DecimalMark mark) {
    return switch (kind) {
      case STORED_NUMBER -> Double.parseDouble(text);
      case NUMERAL -> Numeral.value(source.verbatim() ? tidy(text) : text, mark);
      default -> Double.NaN;
    };
  }

  /** Returns the currency or the unit that shows beside the cell's number, or nothing. */
  public String unit() {
    return kind == Kind.NUMERAL ? Numeral.currency(text) : formatText;
  }

  /** Returns a cell in this place with another text. */
  public Cell holding(String other) {
    return typed(source, row, column, other);
  }

  /** Returns the text as names are compared, without regard to letter case. */
  public String key() {
    return text.toUpperCase(Locale.ROOT);
  }

  /** Returns the cell's name in a spreadsheet, such as {@code B3}. */
  public String address() {
    return CellRange.letters(column) + row;
  }

  /** Returns the text in quotes, for a message. */
  @Override
  public String toString() {
    return Text.quoted(text);
  }

  /** Returns the place within the sheet, such as {@code row 3, column 2 (B3)}. */
  public String position() {
    return "row " + row + ", column " + column + " (" + address() + ")";
  }

  /** Returns the sheet and the address, for a remark on another cell. */
  public String where() {
    return address() + " of " + Text.quoted(source.title());
  }

  /** Returns a remark on this cell, after its file and position. */
  public String remark(String remark) {
    return source.place() + ", " + position() + ": " + remark;
  }

  /** Returns a remark that begins with this cell's text. */
  public String says(String rest) {
    return remark(this + " " + rest);
  }

  /** Returns the rejection of a problem for a fault in this cell. */
  public InvalidProblemException error(String fault) {
    return new InvalidProblemException(remark(fault));
  }
}
