package io.waybill.serdes.wire;

/** A sender's text as a message shows it. */
public final class Quotes {
  private static final int LONGEST = 60;

  private Quotes() {}

  /** Returns the text in quotes, cut if it is long. */
  public static String quoted(String text) {
    return '"' + shortened(text) + '"';
  }

  static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
  }
}
