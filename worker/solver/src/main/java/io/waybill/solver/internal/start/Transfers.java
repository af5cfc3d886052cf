package io.waybill.solver.internal.start;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Places;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Supplies the depots that are cheapest to reach by way of other depots. Left to MODI, a long line
 * of them would take a whole survey and a long cycle for each.
 */
final class Transfers {
  private record Way(int arc, double cost) {}

  private Transfers() {}

  /**
   * Brings each what it has sent, the farthest first, along the cheapest listed lanes from an
   * origin.
   */
  static void ship(Flow flow) {
    Places places = flow.network.places;
    Arcs arcs = flow.network.arcs;
    long[] carried = flow.onListedArcs();
    Deque<Integer> transfers = new ArrayDeque<>();
    boolean[] isReached = new boolean[places.receivers];
    Queue<Way> queue = new PriorityQueue<>(Comparator.comparingDouble(Way::cost));
    for (int origin = 0; origin < places.origins; origin++) {
      leave(flow.network, origin, 0, queue);
    }
    for (Way way = queue.poll(); way != null; way = queue.poll()) {
      int to = arcs.head(way.arc);
      if (!isReached[to] && carried[way.arc] < arcs.room(way.arc)) {
        isReached[to] = true;
        transfers.push(way.arc);
        leave(flow.network, to - places.destinations + places.origins, way.cost, queue);
      }
    }
    transfers.removeIf(arc -> !places.sendsAsDepot(arcs.tail(arc)));
    for (int arc : transfers) {
      int to = arcs.head(arc);
      long lacking = flow.need[to] - flow.stock[to - places.destinations + places.origins];
      flow.shipUpTo(arc, Math.min(lacking, arcs.room(arc) - carried[arc]));
    }
  }

  private static void leave(Network network, int sender, double cost, Queue<Way> queue) {
    Arcs arcs = network.arcs;
    for (int at = arcs.firstPlace(sender, network.places.destinations);
        at < arcs.bySender.end(sender);
        at++) {
      int arc = arcs.bySender.item(at);
      queue.add(new Way(arc, cost + arcs.cost(arc)));
    }
  }
}
