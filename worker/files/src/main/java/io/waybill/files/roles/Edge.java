package io.waybill.files.roles;

/** Where a tableau's supplies stand. The demands are then below, on top, right or left. */
public enum Edge {
  RIGHT,
  LEFT,
  BOTTOM,
  TOP;

  /** Tells whether each row of costs is an origin. */
  boolean hasOriginsInRows() {
    return this == RIGHT || this == LEFT;
  }

  /** Tells whether the quantities come before the costs in reading order. */
  boolean leads() {
    return this == LEFT || this == TOP;
  }
}
