package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;

/**
 * What each lane must and may carry, in steps. Every choice comes down to these: a closed site or
 * another source allows nothing, trucks allow what they take, and a lot in use is a minimum.
 */
final class LaneBounds {
  final long[] lower;
  final long[] upper;

  /** Starts with the lanes' own bounds, before any choice. */
  LaneBounds(Design design) {
    lower = design.lanes.stream().mapToLong(Way::minimum).toArray();
    upper = design.lanes.stream().mapToLong(Way::capacity).toArray();
  }

  void atMost(Way lane, long steps) {
    upper[lane.number()] = Math.min(upper[lane.number()], steps);
  }

  void atLeast(Way lane, long steps) {
    lower[lane.number()] = Math.max(lower[lane.number()], steps);
  }
}
