package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.lagrange.Node;
import io.waybill.choices.lagrange.Orders;
import io.waybill.choices.lagrange.Volume;
import io.waybill.solver.internal.design.Goods;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Problem;
import java.util.List;

/**
 * Lagrangian bounds by themselves. In a search, a plan that is found early hides one that is too
 * high.
 */
final class Bounds {
  private Bounds() {}

  /** Takes the steps of firm demand that may stay unmet. */
  static double ofAllPlans(Problem problem, long unmet) {
    return of(problem, unmet, List.of());
  }

  /**
   * Returns the highest bound on the way from the root to the leaf with some candidates open, if
   * given.
   */
  static double of(Problem problem, long unmet, List<String> open) {
    Network network = new Network(problem, Limits.DEFAULT);
    Design design = new Design(new Goods(network));
    if (!Orders.suits(design)) {
      return Double.NEGATIVE_INFINITY;
    }
    Orders orders = new Orders(design, unmet > design.noise ? unmet : 0);
    Volume volume = new Volume(orders, () -> false);
    Node node = Node.root(orders);
    for (int site = 0; site <= (open.isEmpty() ? 0 : design.senders); site++) {
      volume.ascend(node, Double.POSITIVE_INFINITY, 2, false).keepPrices();
      volume.ascend(node, Double.POSITIVE_INFINITY, 2, true);
      if (site < design.senders && node.states[site] == Node.FREE) {
        node.states[site] =
            open.contains(network.places.senderName(site)) ? Node.OPEN : Node.CLOSED;
      }
    }
    return node.bound;
  }
}
