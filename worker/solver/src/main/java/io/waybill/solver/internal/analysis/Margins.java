package io.waybill.solver.internal.analysis;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Grouping;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Margin;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one more unit does. It takes the cheapest path of moves: a unit of supply to the root, a
 * unit of demand from there, and a unit on a full lane or depot back round to its start.
 */
final class Margins {
  private final Hops hops;
  private final Network network;
  private final Layout layout;
  private final Places places;

  /** By kind, and then by the number of the place or the lane. */
  private final Map<Margin.Kind, Map<Integer, Margin>> found = new EnumMap<>(Margin.Kind.class);

  Margins(Hops hops) {
    this.hops = hops;
    network = hops.residual.network;
    layout = network.layout;
    places = network.places;
  }

  List<Margin> all() {
    return found.values().stream().flatMap(ofKind -> ofKind.values().stream()).toList();
  }

  /** Takes the paths against the moves. */
  void addSupplies(Paths backward, Runnable afterEach) {
    CheapestWays ways = fromRoot(backward, true);
    for (int origin = 0; origin < places.origins; origin++) {
      int node = layout.ofSender(origin);
      BigDecimal cost =
          Objects.requireNonNull(ways.cost(node))
              .add(Decimals.exact(network.rootArcs.rebate[node]));
      add(Margin.Kind.SUPPLY, origin, cost, ways.room(node));
      afterEach.run();
    }
  }

  /** Takes the paths along them. */
  void addDemands(Paths forward, Runnable afterEach) {
    CheapestWays ways = fromRoot(forward, false);
    for (int to = 0; to < places.destinations; to++) {
      int node = layout.ofReceiver(to);
      add(Margin.Kind.DEMAND, to, Objects.requireNonNull(ways.cost(node)), ways.room(node));
      afterEach.run();
    }
  }

  /** Adds the margins of the full lanes at a hub, given the paths that lead back round them. */
  void addCapacities(int hub, Paths back, @Nullable BigDecimal[] ofHubs) {
    Arcs arcs = network.arcs;
    Grouping listed = network.listedByHub();
    CheapestWays ways = null;
    for (int place = listed.start(hub); place < listed.end(hub); place++) {
      int lane = listed.item(place);
      if (arcs.isLane(lane)
          && hops.residual.on(lane) == arcs.room(lane)
          && !network.isClosed(lane)) {
        int spoke = layout.ofSpoke(network.spokeOf(lane));
        BigDecimal cost = gain(hops.residual.cost(lane), back.to(spoke, ofHubs, Arcs.NONE));
        if (cost != null) {
          ways = ways == null ? new CheapestWays(back, hub, ofHubs, any -> true) : ways;
          add(Margin.Kind.CAPACITY, lane, cost, ways.room(spoke));
        }
      }
    }
  }

  /** Adds the margin of a hub that is a full depot. Its way back runs along its idle arc. */
  void addThroughput(int hub, Paths along, @Nullable BigDecimal[] ofHubs) {
    int depot = hub - (layout.hubsAreSenders ? places.origins : places.destinations);
    if (network.isDepot(hub) && hops.residual.on((int) network.arcs.idle(depot)) == 0) {
      int spoke =
          layout.ofSpoke(layout.spokeOf(places.origins + depot, places.destinations + depot));
      BigDecimal handling = hops.residual.cost(network.arcs.idle(depot)).negate();
      BigDecimal cost = gain(handling, along.to(spoke, ofHubs, Arcs.NONE));
      if (cost != null) {
        CheapestWays ways = new CheapestWays(along, hub, ofHubs, node -> node == spoke);
        add(Margin.Kind.THROUGHPUT, depot, cost, ways.room(spoke));
      }
    }
  }

  /** Returns the cost of a cycle, if there is one and it gains. */
  private static @Nullable BigDecimal gain(BigDecimal first, @Nullable BigDecimal rest) {
    return rest != null && first.add(rest).signum() < 0 ? first.add(rest) : null;
  }

  private CheapestWays fromRoot(Paths paths, boolean toSenders) {
    return new CheapestWays(
        paths, layout.root, paths.from(layout.root), node -> layout.isSender(node) == toSenders);
  }

  private void add(Margin.Kind kind, int index, BigDecimal cost, @Nullable BigDecimal steps) {
    Arcs arcs = network.arcs;
    boolean isLane = kind == Margin.Kind.CAPACITY;
    String name =
        switch (kind) {
          case SUPPLY -> places.senderName(index);
          case DEMAND -> places.receiverName(index);
          case THROUGHPUT -> places.senderName(places.origins + index);
          case CAPACITY -> places.senderName(arcs.tail(index));
        };
    found
        .computeIfAbsent(kind, any -> new TreeMap<>())
        .put(
            index,
            new Margin(
                kind,
                name,
                isLane ? places.receiverName(arcs.head(index)) : null,
                isLane ? arcs.carrier(index) : null,
                arcs.sign * Decimals.nearest(hops.moneyIn(cost)) + 0.0,
                hops.unmetIn(cost),
                steps == null
                    ? null
                    : Decimals.nearest(steps.movePointLeft(network.step.places()))));
  }
}
