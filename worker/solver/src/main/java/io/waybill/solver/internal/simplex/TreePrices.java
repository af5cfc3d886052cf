package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.RootArcs;
import io.waybill.solver.internal.number.Duals;
import io.waybill.solver.internal.number.PriceTree;

/**
 * The exact prices of a basis, from the costs as given, and what they say of any arc: by how much a
 * unit more on it would change each objective.
 */
public final class TreePrices {
  private final Network network;
  private final Layout layout;
  private final Arcs arcs;

  public final NodePrices prices;

  /** By node, the arc to its parent when these prices were taken. */
  private final long[] inTree;

  /** Prices a tree whose costs are likely to be whole in these places. */
  public TreePrices(Basis basis, int places) {
    network = basis.network;
    layout = network.layout;
    arcs = network.arcs;
    inTree = basis.arc.clone();
    double[] cost = new double[layout.nodes];
    double[] rebate = new double[layout.nodes];
    byte[] tier = new byte[layout.nodes];
    int[] moved = new int[arcs.hasKept() ? layout.nodes : 0];

    int[] topDown = basis.topDown(layout.nodes);
    for (int node : topDown) {
      int parent = basis.parent[node];
      long arc = basis.arc[node];
      if (arc == Arcs.NONE) {
        cost[node] = network.rootArcs.cost[node];
        rebate[node] = network.rootArcs.rebate[node];
        tier[node] = network.rootArcs.tier[node];
      } else {
        cost[node] = arcs.cost(arc);
        rebate[node] = arcs.rebate(arc);
        tier[node] = (byte) -tier[parent];
        if (arcs.hasKept()) {
          moved[node] = (arcs.isKept(arc) ? -1 : 0) - moved[parent];
        }
      }
    }
    Duals money = new PriceTree(topDown, basis.parent, cost, rebate).duals(places);
    prices = new NodePrices(basis.hasTiers() ? tier : new byte[0], money, moved);
  }

  /** Sets a reduced cost to that of an arc, as it is filled (direction 1) or emptied (−1). */
  ReducedCost ofArc(long arc, int direction, ReducedCost into) {
    int tail = layout.ofSender(arcs.tail(arc));
    int head = layout.ofReceiver(arcs.head(arc));
    into.tier = -direction * (prices.tier(tail) + prices.tier(head));
    into.money =
        arc == inTree[tail] || arc == inTree[head]
            ? 0
            : direction * prices.money.reduced(arcs.cost(arc), arcs.rebate(arc), tail, head);
    into.moved =
        -direction * ((arcs.isKept(arc) ? 1 : 0) + prices.moved(tail) + prices.moved(head));
    return into;
  }

  /** The same for a node's root arc, as it is filled. */
  ReducedCost ofRootArc(int node, ReducedCost into) {
    RootArcs root = network.rootArcs;
    into.tier = root.tier[node] - prices.tier(node);
    into.money = prices.money.reduced(root.cost[node], root.rebate[node], node, layout.root);
    into.moved = -prices.moved(node);
    return into;
  }
}
