package io.waybill.files.tables;

/** Where a tableau's supplies stand. The demands are then below, on top, right or left. */
public enum Edge {
  RIGHT,
  LEFT,
  BOTTOM,
  TOP;

  boolean hasOriginsInRows() {
    return this == RIGHT || this == LEFT;
  }

  /** Tells whether the quantities come before the costs in reading order. */
  boolean leads() {
    return this == LEFT || this == TOP;
  }
}
