package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.RowScaler;

/**
 * How large MODI's integer costs may be.
 *
 * <p>A tier of a root arc costs more than any cycle of other arcs can save, which makes it a first
 * objective. With costs of at most C and cycles of at most L arcs, that is L·C + 1, and no two
 * potentials differ by more than a few times as much. The limit on C keeps this below the mark for
 * "no lane", itself half of the type's range. So nothing overflows, and a missing lane never looks
 * worth entering.
 */
public enum CostRange {
  /** Costs and potentials are sure to fit 32 bits. */
  NARROW,

  /**
   * They are likely to. The limit of {@link #NARROW} is low where hubs are many, yet real prices
   * seldom pass a few lanes' costs, so here a tier is just a few lanes. MODI gives up if a price
   * grows too large, and exact prices finish what it leaves.
   */
  BOLD,

  /** They are sure to fit 64 bits. There is no matrix of such costs. */
  WIDE;

  private static final long BOLD_LIMIT = 1 << 23;
  private static final long BOLD_CYCLE = 4;
  private static final long NO_WIDE_LANE = 1L << 62;

  /** Returns the range for costs that are too large for {@link #NARROW}, or must be rounded. */
  static CostRange widestFor(Network network, boolean isExact) {
    if (!CellMatrix.suits(network) && !network.listsMostPairs()) {
      return WIDE;
    }
    return NARROW.limit(network, isExact) < BOLD_LIMIT ? BOLD : NARROW;
  }

  /** Returns the largest integer that a lane may cost. */
  long limit(Network network, boolean isExact) {
    int highestTier = cyclesPerTier(network, isExact) * (network.places.depots > 0 ? 2 : 1);
    long spread = (highestTier == 1 ? 3 : 2 * highestTier + 2) * network.layout.longestCycle() + 1;
    return switch (this) {
      case NARROW -> (RowScaler.NO_LANE - 4) / spread;
      case BOLD -> BOLD_LIMIT;
      case WIDE -> Math.min((NO_WIDE_LANE - 4) / spread, (long) Decimals.WHOLE_LIMIT - 1);
    };
  }

  /** Returns more than a cycle of lanes is taken to save. */
  long cycle(Network network, CostUnit unit) {
    return (this == BOLD ? BOLD_CYCLE : network.layout.longestCycle()) * unit.limit() + 1;
  }

  /** Under a rounded unit a surplus or a shortage may cost a whole cycle, as a stand-in would. */
  static int cyclesPerTier(Network network, boolean isExact) {
    RootArcs root = network.rootArcs;
    for (int node = 0; !isExact && node < root.cost.length; node++) {
      if (root.cost[node] != root.rebate[node]) {
        return 2;
      }
    }
    return 1;
  }
}
