package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.number.Duals;

/** What a unit sent round an arc's cycle does to each objective. Filled in anew for each arc. */
final class ReducedCost {
  /** The objectives, in the order in which they count. */
  enum Aim {
    TIER,
    MONEY,
    MOVED,
    NONE
  }

  int tier;

  /** As near as {@link Duals#reduced}. */
  double money;

  int moved;

  /** Returns the objective on which the arc gains, having left all earlier ones as they are. */
  Aim gainsOn() {
    if (tier != 0) {
      return tier < 0 ? Aim.TIER : Aim.NONE;
    }
    if (money != 0) {
      return money < 0 ? Aim.MONEY : Aim.NONE;
    }
    return moved < 0 ? Aim.MOVED : Aim.NONE;
  }
}
