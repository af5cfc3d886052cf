package io.waybill.files.layout;

/** Where a tableau's supplies stand. The demands are then below, on top, right or left. */
public enum Edge {
  RIGHT,
  LEFT,
  BOTTOM,
  TOP;

  /** Returns the side of which each row of costs is one. */
  Side rowSide() {
    return this == RIGHT || this == LEFT ? Side.ORIGINS : Side.DESTINATIONS;
  }

  /** Tells whether the quantities come before the costs in reading order. */
  boolean leads() {
    return this == LEFT || this == TOP;
  }
}
