package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.number.WholeDuals;

/**
 * Turns exact reduced costs into the integers of one {@link Stage}: magnified until the largest
 * gain is large, and rounded against the move. An arc that would spoil an earlier objective, or
 * lose far too much, is <i>barred</i>: it costs more than any cycle can save.
 */
final class Magnifier {
  /** How many times the largest gain an arc may lose and not be barred: in 32 bits, and in 64. */
  static final double NARROW_HEADROOM = 8;

  private static final double WIDE_HEADROOM = 4096;

  /** Beyond these, gains are not known well enough as doubles, and only their signs count. */
  private static final double LEAST_GAIN = 1e-280;

  private static final double MOST_GAIN = 1e280;

  final long barred;

  private final ReducedCost.Aim aim;
  private final boolean knowsOnlySigns;
  private final long limit;

  /** The integers in a cost of 1, and whether the reduced costs are likely to be whole in them. */
  private final double scale;

  private final boolean isWhole;

  Magnifier(
      ReducedCost.Aim aim, double largestGain, Duals prices, long longestCycle, boolean isNarrow) {
    this.aim = aim;
    knowsOnlySigns = largestGain < LEAST_GAIN || largestGain > MOST_GAIN;
    limit = (isNarrow ? Scans.NO_LANE / 4 : 1L << 57) / longestCycle;
    barred = longestCycle * limit + 1;
    double finest = (double) limit / (isNarrow ? NARROW_HEADROOM : WIDE_HEADROOM) / largestGain;
    double factor = prices.factor();
    isWhole = prices instanceof WholeDuals && factor <= finest && largestGain >= 1 / factor;
    scale = isWhole ? factor : finest;
  }

  long cost(ReducedCost arc) {
    if (aim == ReducedCost.Aim.TIER) {
      return arc.tier * barred + Math.max(-limit, Math.min(limit, magnified(arc.money)));
    }
    if (arc.tier > 0 || (aim == ReducedCost.Aim.MOVED && arc.money > 0)) {
      return barred;
    }
    long cost = aim == ReducedCost.Aim.MOVED ? arc.moved : magnified(arc.money);
    return cost > limit ? barred : Math.max(-limit, cost);
  }

  private long magnified(double money) {
    if (money == 0) {
      return 0;
    }
    if (knowsOnlySigns) {
      return money < 0 ? -1 : Long.MAX_VALUE;
    }
    double scaled = money * scale;
    if (isWhole && Decimals.isWhole(scaled)) {
      return (long) Math.rint(scaled);
    }
    long cost = (long) Math.ceil(scaled + 2 * Duals.ACCURACY * Math.abs(scaled));
    return money > 0 ? Math.max(1, cost) : cost;
  }
}
