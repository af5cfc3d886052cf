package io.waybill.files.text;

import static java.util.stream.Collectors.joining;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Set;

/** Makes users' text safe to show, and measures it as a terminal does. */
public final class Text {
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 8;
  private static final Set<UnicodeScript> WIDE_SCRIPTS =
      Set.of(
          UnicodeScript.HAN, UnicodeScript.HANGUL, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);

  private Text() {}

  /** Escapes whatever would move the cursor, change colours or reverse the reading direction. */
  public static String printable(String text) {
    if (text.chars().noneMatch(Text::isControl)) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> safe.append("\\n");
        case '\r' -> safe.append("\\r");
        case '\t' -> safe.append("\\t");
        default -> safe.append(isControl(c) ? "\\u%04X".formatted((int) c) : String.valueOf(c));
      }
    }
    return safe.toString();
  }

  /** Quotes text for a message. */
  public static String quoted(String text) {
    return '"' + shortened(text) + '"';
  }

  /** Cuts text that is too long for a message. */
  public static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
  }

  /** Lists the first few of some names in quotes, and counts the rest. */
  public static String some(List<String> names) {
    String first = names.stream().limit(MOST_LISTED).map(Text::quoted).collect(joining(", "));
    int rest = names.size() - MOST_LISTED;
    return rest > 0 ? first + " and " + Figures.grouped(rest) + " more" : first;
  }

  /** Returns a count with its noun, such as "1 lane" or "1,200 lanes". */
  public static String count(long count, String noun) {
    return Figures.grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Whether a character steers a terminal instead of showing. */
  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Returns the number of terminal columns that printable text takes. */
  public static int width(String text) {
    return text.codePoints().map(Text::columns).sum();
  }

  private static int columns(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x3000 && c <= 0x30FF) // CJK punctuation and kana
            || (c >= 0xFF01 && c <= 0xFF60) // full-width forms
            || (c >= 0x1F300 && c <= 0x1FAFF) // emoji
            || WIDE_SCRIPTS.contains(UnicodeScript.of(c));
    return wide ? 2 : 1;
  }
}
