package io.waybill.files.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One or more words of a line of aligned text, from {@code start} up to {@code end}. */
record Phrase(String text, int start, int end) {
  /** Longer than any name; without a bound, joining a line of prose takes its square. */
  private static final int LONGEST = 1000;

  private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\S++");

  /** Splits a line at its spaces, but for those in quotes. */
  static List<Phrase> wordsOf(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> new Phrase(unquoted(word.group()), word.start(), word.end()))
        .toList();
  }

  /** Joins each word to the one before it, if one space parts them and that one is not a value. */
  static List<Phrase> joinNames(List<Phrase> words) {
    List<Phrase> phrases = new ArrayList<>();
    for (Phrase word : words) {
      int last = phrases.size() - 1;
      if (last >= 0 && word.touches(phrases.get(last)) && phrases.get(last).goesOnWith(word)) {
        phrases.set(last, phrases.get(last).plus(word));
      } else {
        phrases.add(word);
      }
    }
    return phrases;
  }

  boolean isNumber() {
    return Numeral.isNumber(text);
  }

  boolean isText() {
    return Cell.kindOf(text) == Cell.Kind.TEXT;
  }

  /** Tells whether a single space lies between the earlier phrase and this one. */
  boolean touches(Phrase earlier) {
    return start == earlier.end + 1;
  }

  /** Returns how many characters lie in both; if negative, how many lie between them. */
  int overlap(Phrase other) {
    return Math.min(end, other.end) - Math.max(start, other.start);
  }

  Phrase moved(int distance) {
    return new Phrase(text, start + distance, end + distance);
  }

  Phrase plus(Phrase later) {
    return new Phrase(text + " " + later.text, start, later.end);
  }

  private boolean goesOnWith(Phrase word) {
    return text.length() < LONGEST && (isText() || (word.isText() && plus(word).isNumber()));
  }

  private static String unquoted(String word) {
    boolean quoted = word.length() > 1 && word.startsWith("\"") && word.endsWith("\"");
    return quoted ? word.substring(1, word.length() - 1) : word;
  }
}
