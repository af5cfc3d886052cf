package io.waybill.files.text;

/** The text of a cell that is safe as it is, so that a writer must not escape it again. */
public record Literal(String text) {
  @Override
  public String toString() {
    return text;
  }
}
