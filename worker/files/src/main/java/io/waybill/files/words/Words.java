package io.waybill.files.words;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits a heading into words, in lower case and without accents. */
final class Words {
  /** No heading is longer. The rest of a longer text counts as one unknown word. */
  private static final int LONGEST = 200;

  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+|[\\p{Sc}%#<>+/]");

  private Words() {}

  static List<String> of(String text) {
    String start = text.length() > LONGEST ? text.substring(0, LONGEST) + " etcetera" : text;
    String lower = HUMP.matcher(start).replaceAll(" ").toLowerCase(Locale.ROOT).replace("ß", "ss");
    String bare = ACCENT.matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD)).replaceAll("");
    return WORD.matcher(bare).results().map(MatchResult::group).toList();
  }

  /** Returns a word as it is, and then as it would be without each ending of a plural. */
  static List<String> singulars(String word) {
    if (word.length() <= 2 || !word.endsWith("s")) {
      return List.of(word);
    }
    String stem = word.substring(0, word.length() - 1);
    return List.of(word, stem, stem.replaceFirst("e$", ""), stem.replaceFirst("ie$", "y"));
  }
}
