package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Downward;
import io.waybill.solver.model.InvalidProblemException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;

/** Refuses a cycle of depots that gains money, by Bellman and Ford's method. */
public final class DepotCycles {
  private static final int MOST_NAMES = 6;

  private final Network network;
  private final Places places;
  private final LongToDoubleFunction costOf;

  /** By depot, the least that any way to it costs, and the depot before it on that way. */
  private final BigDecimal[] least;

  private final int[] before;
  private final BitSet waiting = new BitSet();

  private DepotCycles(Network network, LongToDoubleFunction costOf) {
    this.costOf = costOf;
    this.network = network;
    places = network.places;
    least = new BigDecimal[places.depots];
    before = new int[places.depots];
    Arrays.fill(least, BigDecimal.ZERO);
    Arrays.fill(before, -1);
    waiting.set(0, places.depots);
  }

  /**
   * Looks for such a cycle, until the watch calls a stop.
   *
   * @param costOf an arc's cost to minimize, which is not finite if it is barred
   * @throws InvalidProblemException if there is one
   */
  public static void check(Network network, LongToDoubleFunction costOf, Watch watch) {
    if (network.places.depots > 1) {
      new DepotCycles(network, costOf).run(watch);
    }
  }

  private void run(Watch watch) {
    while (!waiting.isEmpty()) {
      for (int from = waiting.nextSetBit(0); from >= 0; from = waiting.nextSetBit(from + 1)) {
        waiting.clear(from);
        leave(from);
        if (watch.stopsAfter(places.depots)) {
          return;
        }
      }
      checkNoWayIsRound();
    }
  }

  private void leave(int depot) {
    Arcs arcs = network.arcs;
    int sender = places.origins + depot;
    double handling = network.problem.depots().get(depot).handlingCost();
    BigDecimal out = least[depot].add(Decimals.exact(handling));
    for (int at = arcs.firstPlace(sender, places.destinations);
        at < arcs.bySender.end(sender);
        at++) {
      int arc = arcs.bySender.item(at);
      if (arcs.isLane(arc)
          && !network.isClosed(arc)
          && Double.isFinite(costOf.applyAsDouble(arc))) {
        offer(depot, arc, out);
      }
    }
    // No way costs more than nothing, so only a cell below this can shorten one.
    double paying = -Downward.of(out);
    for (int to = places.destinations; arcs.cells.leave(sender) && to < places.receivers; to++) {
      if (Downward.read(arcs.cells.floor(sender, to)) < paying && arcs.hasCell(sender, to)) {
        offer(depot, Arcs.cell(sender, to), out);
      }
    }
  }

  private void offer(int from, long arc, BigDecimal out) {
    int to = network.arcs.head(arc) - places.destinations;
    BigDecimal cost = out.add(Decimals.exact(costOf.applyAsDouble(arc)));
    if (cost.compareTo(least[to]) < 0) {
      least[to] = cost;
      before[to] = from;
      waiting.set(to);
    }
  }

  /** The ways close into a cycle only if that gains, and sooner or later they do if any does. */
  private void checkNoWayIsRound() {
    int[] walk = new int[places.depots];
    for (int start = 0; start < walk.length; start++) {
      int depot = start;
      for (; depot >= 0 && walk[depot] == 0; depot = before[depot]) {
        walk[depot] = start + 1;
      }
      if (depot >= 0 && walk[depot] == start + 1) {
        throw new InvalidProblemException(
            "the depots "
                + cycleThrough(depot)
                + " form a cycle whose lanes and handling gain money on each unit that goes round;"
                + " such a cycle is refused, even where capacities limit the gain");
      }
    }
  }

  private String cycleThrough(int start) {
    Deque<String> names = new ArrayDeque<>();
    int depot = start;
    do {
      names.addFirst(Names.quote(places.senderName(places.origins + depot)));
      depot = before[depot];
    } while (depot != start);
    String shown = names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "));
    return names.size() > MOST_NAMES ? shown + " and more" : shown;
  }
}
