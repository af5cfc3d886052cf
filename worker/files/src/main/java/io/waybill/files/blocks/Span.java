package io.waybill.files.blocks;

/** Columns that lie side by side, both ends included. */
record Span(int first, int last) {
  static final Span ALL = new Span(1, Integer.MAX_VALUE);

  Span plus(Span other) {
    return new Span(Math.min(first, other.first), Math.max(last, other.last));
  }

  int width() {
    return last - first + 1;
  }
}
