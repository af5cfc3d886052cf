package io.waybill.solver.internal.number;

/**
 * The prices that a spanning tree fixes: zero at the root, and at any other node its arc's cost
 * less its parent's price.
 *
 * @param topDown the nodes but the root, parents first
 * @param cost by node, that of the arc to its parent
 * @param rebate by node, what comes off that cost
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PriceTree(int[] topDown, int[] parent, double[] cost, double[] rebate) {
  /** Returns them, in the faster form if all are small and whole in these places. */
  public Duals duals(int places) {
    double factor = Decimals.power(places);
    double[] units = new double[cost.length];
    for (int node : topDown) {
      double given = cost[node] * factor;
      double off = rebate[node] * factor;
      units[node] = Math.rint(given) - Math.rint(off) - units[parent[node]];
      if (!Decimals.isWhole(given)
          || !Decimals.isWhole(off)
          || Math.abs(units[node]) >= WholeDuals.LIMIT) {
        return new DecimalDuals(this);
      }
    }
    return new WholeDuals(units, places);
  }
}
