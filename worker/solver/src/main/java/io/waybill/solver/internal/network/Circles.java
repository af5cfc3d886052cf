package io.waybill.solver.internal.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Takes out of an optimal plan whatever only goes round among depots. Such a circle costs nothing,
 * or the plan would not be optimal, so the prices still prove what remains.
 */
public final class Circles {
  private final Flow plan;
  private final Places places;
  private final Grouping bySender;
  private final long[] quantities;

  /** By depot: the place of the next shipment to follow, and whether the walk has passed it. */
  private final int[] next;

  private final boolean[] isOnWalk;
  private final long[] freed;

  private Circles(Flow plan) {
    this.plan = plan;
    places = plan.network.places;
    bySender = plan.bySender();
    quantities = new long[plan.size()];
    Arrays.setAll(quantities, plan::quantity);
    next = new int[places.depots];
    Arrays.setAll(next, depot -> bySender.start(places.origins + depot));
    isOnWalk = new boolean[places.depots];
    freed = new long[places.depots];
  }

  /** Returns a sorted plan without them. */
  public static Flow removedFrom(Flow plan) {
    if (plan.network.places.depots < 2) {
      return plan;
    }
    Circles circles = new Circles(plan);
    for (int depot = 0; depot < circles.next.length; depot++) {
      circles.walkFrom(depot);
    }
    return Arrays.stream(circles.freed).anyMatch(room -> room > 0) ? circles.rest() : plan;
  }

  /** Follows transfers until a depot comes round again, and backs out of dead ends for good. */
  private void walkFrom(int start) {
    Deque<Integer> walk = new ArrayDeque<>(List.of(start));
    isOnWalk[start] = true;
    while (!walk.isEmpty()) {
      int depot = walk.getLast();
      if (!hasTransfer(depot)) {
        isOnWalk[walk.removeLast()] = false;
        continue;
      }
      int to = plan.receiver(transfer(depot)) - places.destinations;
      if (isOnWalk[to]) {
        cancel(walk, to);
      } else if (hasTransfer(to)) {
        walk.add(to);
        isOnWalk[to] = true;
      } else {
        next[depot]++;
      }
    }
  }

  /** Cancels the circle from a depot of the walk to its end, and goes back to that depot. */
  private void cancel(Deque<Integer> walk, int first) {
    List<Integer> circle = new ArrayList<>(List.of(first));
    while (walk.getLast() != first) {
      isOnWalk[walk.getLast()] = false;
      circle.add(walk.removeLast());
    }
    long least = circle.stream().mapToLong(depot -> quantities[transfer(depot)]).min().orElse(0);
    for (int depot : circle) {
      quantities[transfer(depot)] -= least;
      freed[depot] += least;
    }
  }

  private boolean hasTransfer(int depot) {
    for (; next[depot] < bySender.end(places.origins + depot); next[depot]++) {
      int to = plan.receiver(transfer(depot)) - places.destinations;
      if (to >= 0 && to != depot && quantities[transfer(depot)] > 0) {
        return true;
      }
    }
    return false;
  }

  private int transfer(int depot) {
    return bySender.item(next[depot]);
  }

  private Flow rest() {
    Flow rest = new Flow(plan.network);
    for (int shipment = 0; shipment < plan.size(); shipment++) {
      rest.shipUpTo(plan.arc(shipment), quantities[shipment]);
    }
    for (int depot = 0; depot < freed.length; depot++) {
      rest.shipUpTo(plan.network.arcs.idle(depot), freed[depot]);
    }
    return rest.sorted();
  }
}
