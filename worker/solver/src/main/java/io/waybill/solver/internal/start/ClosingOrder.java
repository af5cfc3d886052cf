package io.waybill.solver.internal.start;

import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;

/**
 * Puts any plan's shipments in the order of a greedy start, from which a basis can be read off:
 * each one fills its arc, or is the last at one of its ends and leaves nothing there. Shipments
 * that close a cycle can be neither. They come first, with the full ones and those that are all
 * that their spoke has.
 */
final class ClosingOrder {
  private final Flow plan;
  private final Layout layout;
  private final Flow ordered;

  /** Leads each node to the one that stands for all that the forest so far joins it with. */
  private final int[] leader;

  /** By node, how many shipments of the forest are still to come, and their numbers XOR-ed. */
  private final int[] degree;

  private final int[] remaining;

  private ClosingOrder(Flow plan) {
    this.plan = plan;
    layout = plan.network.layout;
    ordered = new Flow(plan.network);
    leader = new int[layout.nodes];
    degree = new int[layout.nodes];
    remaining = new int[layout.nodes];
  }

  /** A plan may have several shipments on one arc. They become one. */
  static Flow of(Flow plan) {
    return ofDistinct(plan.sorted());
  }

  /** The same for a plan that has at most one on each. */
  static Flow ofDistinct(Flow plan) {
    ClosingOrder order = new ClosingOrder(plan);
    order.growForest();
    order.pluckLeaves();
    return order.ordered;
  }

  private void growForest() {
    for (int node = 0; node < layout.nodes; node++) {
      // A node with something left keeps its root arc, and so is never a leaf.
      boolean isOpen = node == layout.root || left(node) > 0;
      leader[node] = isOpen ? layout.root : node;
      degree[node] = isOpen ? 2 : 0;
    }
    for (int shipment = 0; shipment < plan.size(); shipment++) {
      int tail = layout.ofSender(plan.sender(shipment));
      int head = layout.ofReceiver(plan.receiver(shipment));
      long quantity = plan.quantity(shipment);
      long most =
          Math.min(
              plan.network.arcs.room(plan.arc(shipment)),
              plan.network.ofSpokes()[layout.indexOf(Math.max(tail, head))]);
      if (quantity > 0 && quantity < most && join(tail, head)) {
        count(tail, shipment, 1);
        count(head, shipment, 1);
      } else if (quantity > 0) {
        ordered.ship(plan.arc(shipment), quantity);
      }
    }
  }

  private void pluckLeaves() {
    for (int first = layout.nodes - 1; first >= 0; first--) {
      for (int leaf = first; degree[leaf] == 1; ) {
        int shipment = remaining[leaf];
        int tail = layout.ofSender(plan.sender(shipment));
        int head = layout.ofReceiver(plan.receiver(shipment));
        ordered.ship(plan.arc(shipment), plan.quantity(shipment));
        count(tail, shipment, -1);
        count(head, shipment, -1);
        leaf = leaf == tail ? head : tail;
      }
    }
  }

  private long left(int node) {
    return (layout.isSender(node) ? plan.stock : plan.need)[layout.indexOf(node)];
  }

  private void count(int node, int shipment, int change) {
    degree[node] += change;
    remaining[node] ^= shipment;
  }

  /** Tells whether two nodes were apart until now. */
  private boolean join(int node, int other) {
    int first = leaderOf(node);
    int second = leaderOf(other);
    leader[Math.max(first, second)] = Math.min(first, second);
    return first != second;
  }

  private int leaderOf(int node) {
    int reached = node;
    while (leader[reached] != reached) {
      leader[reached] = leader[leader[reached]];
      reached = leader[reached];
    }
    return reached;
  }
}
