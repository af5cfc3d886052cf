package io.waybill.files.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text for the cells of a result: safe to show, and such that no two texts are written alike. */
public final class Escapes {
  private static final Pattern CODE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  /** Text that a spreadsheet would take for a formula, or would once its apostrophes were gone. */
  private static final Pattern FORMULA = Pattern.compile("'*\\p{javaWhitespace}*[-=+@]");

  private Escapes() {}

  /**
   * Writes as a backslash, u and four digits whatever steers a terminal, is no character, or is a
   * backslash that would be read as the start of such a code.
   */
  public static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      boolean isNoCharacter =
          Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
      boolean startsCode = c == '\\' && CODE.matcher(text).region(at, text.length()).lookingAt();
      if (Text.isControl(c) || isNoCharacter || startsCode) {
        safe.append("\\u%04X".formatted(c));
      } else {
        safe.appendCodePoint(c);
      }
    }
    return safe.toString();
  }

  /** Undoes {@link #escaped}. */
  public static String unescaped(String cell) {
    return decoded(cell, CODE);
  }

  /** Puts an apostrophe before text that a spreadsheet would take for a formula in CSV. */
  public static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #guarded}. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** Replaces each match of a pattern by the character whose hexadecimal code is its group. */
  public static String decoded(String text, Pattern code) {
    return code.matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }
}
