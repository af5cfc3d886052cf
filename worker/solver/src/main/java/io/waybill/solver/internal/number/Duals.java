package io.waybill.solver.internal.number;

import java.math.BigDecimal;

/**
 * An exact price for each node. An arc's <i>reduced cost</i> is its cost less the prices at its two
 * ends. Doubles answer where their error cannot change the answer, and decimals where it can. For
 * one thread.
 */
public sealed interface Duals permits WholeDuals, DecimalDuals {
  /** The most, relatively, by which {@link #reduced} is off, unless it is beyond all doubles. */
  double ACCURACY = 0x1p-20;

  /** Takes over some prices, in the faster form if all are small and whole in these places. */
  static Duals of(BigDecimal[] prices, int places) {
    double[] units = new double[prices.length];
    for (int node = 0; node < prices.length; node++) {
      BigDecimal price = prices[node];
      if (price.scale() > places || price.precision() - price.scale() + places > 14) {
        return new DecimalDuals(prices);
      }
      units[node] = (double) price.movePointRight(places).longValue();
    }
    return new WholeDuals(units, places);
  }

  /** Returns a node's price. */
  BigDecimal get(int node);

  /** Returns the double nearest to it. */
  double nearest(int node);

  /** Returns about the reduced cost of an arc between two nodes, and with exactly its sign. */
  double reduced(double cost, int node, int other);

  /** The same for an arc that costs {@code cost} less {@code rebate}. */
  default double reduced(double cost, double rebate, int node, int other) {
    return rebate == 0
        ? reduced(cost, node, other)
        : keepingSign(exactlyReduced(cost, node, other).subtract(Decimals.exact(rebate)));
  }

  /** Returns an arc's reduced cost. */
  default BigDecimal exactlyReduced(double cost, int node, int other) {
    return Decimals.exact(cost).subtract(get(node).add(get(other)));
  }

  /** Returns what a cost is multiplied by before it is held against the two levels below. */
  double factor();

  /**
   * Returns a node's share of the <i>level</i> of its arcs. An arc whose cost × {@link #factor} is
   * not below its level has no negative reduced cost.
   */
  double level(int node);

  /**
   * Returns the other share, for that node's arcs to the {@code count} nodes from {@code first}.
   */
  double[] levelsFacing(int node, int first, int count);

  /** Returns a finite double near a number, which is zero only if the number is. */
  static double keepingSign(BigDecimal number) {
    double size = Math.abs(Decimals.nearest(number));
    return number.signum() * Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, size));
  }
}
