package io.waybill.solver.internal.analysis;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Tries to give all firm destinations of a part of the network the same share. That is a maximum
 * flow. It begins with a few cells for each receiver, and adds others only where they would help.
 */
final class LevelTrial {
  private static final int CELLS_AT_A_TIME = 2;

  private record Edge(int number, int from, int to, long arc) {}

  private final Network network;
  private final Layout layout;
  private final int[] nodes;

  /** By node, its place in {@link #nodes}, if it is there. */
  private final int[] placeOf;

  private final BigDecimal delivered;
  private final BigDecimal demand;
  private final MaxFlow flow;
  private final Watch watch;
  private final List<Edge> edges = new ArrayList<>();
  private final int source;
  private final int sink;
  private BigDecimal unsent = BigDecimal.ZERO;

  /**
   * Sets a part up.
   *
   * @param balances by node, what it has to give, firm demand aside
   * @param demands by node, its firm demand
   * @param placeOf any array with a slot for each node
   */
  LevelTrial(
      Network network,
      int[] nodes,
      BigDecimal[] balances,
      BigDecimal[] demands,
      int[] placeOf,
      Watch watch) {
    this.watch = watch;
    this.network = network;
    this.nodes = nodes;
    this.placeOf = placeOf;
    layout = network.layout;
    source = nodes.length;
    sink = source + 1;
    flow = new MaxFlow(sink + 1);
    BigDecimal given = BigDecimal.ZERO;
    BigDecimal wanted = BigDecimal.ZERO;
    for (int place = 0; place < nodes.length; place++) {
      placeOf[nodes[place]] = place;
      given = given.add(balances[nodes[place]]);
      wanted = wanted.add(demands[nodes[place]]);
    }
    delivered = given;
    demand = wanted.max(BigDecimal.ONE);
    for (int node : nodes) {
      addEnd(node, balances[node].multiply(demand).subtract(demands[node].multiply(delivered)));
      addArcsFrom(node);
    }
  }

  /** Tells whether all get the same share. If not, the part is now cut in two. */
  boolean succeeds() {
    addCells(sendersWithCells(place -> true), place -> true);
    do {
      unsent = unsent.subtract(Objects.requireNonNull(flow.fill(source, sink, watch)));
    } while (unsent.signum() > 0
        && addCells(sendersWithCells(place -> !flow.reachesSink(place)), flow::reachesSink));
    return unsent.signum() == 0;
  }

  /** After a failure, tells whether a node is among those that must do with a lower share. */
  boolean isLower(int node) {
    return flow.reachesSink(placeOf[node]);
  }

  /** After a failure, tells whether a node is one of the others. */
  boolean isHigher(int node) {
    return holds(node) && !isLower(node);
  }

  /** After a success, returns the level. */
  FillLevel level() {
    List<FillLevel.Passage> passages = new ArrayList<>();
    for (Edge edge : edges) {
      if (flow.on(edge.number).signum() > 0) {
        passages.add(new FillLevel.Passage(edge.from, edge.to, edge.arc, flow.on(edge.number)));
      }
    }
    return new FillLevel(nodes, delivered, demand, passages);
  }

  private boolean holds(int node) {
    return placeOf[node] < nodes.length && nodes[placeOf[node]] == node;
  }

  private void addEnd(int node, BigDecimal excess) {
    watch.spend(32);
    if (excess.signum() > 0) {
      flow.add(source, placeOf[node], excess);
      unsent = unsent.add(excess);
    } else if (excess.signum() < 0) {
      flow.add(placeOf[node], sink, excess.negate());
    }
  }

  private void addArcsFrom(int node) {
    if (node == layout.root) {
      return;
    }
    boolean isSender = layout.isSender(node);
    if (network.rootArcs.tier[node] == 0) {
      add(isSender ? node : layout.root, isSender ? layout.root : node, Arcs.NONE);
    }
    Arcs arcs = network.arcs;
    int sender = layout.indexOf(node);
    for (int at = isSender ? arcs.bySender.start(sender) : 0;
        isSender && at < arcs.bySender.end(sender);
        at++) {
      add(node, layout.ofReceiver(arcs.head(arcs.bySender.item(at))), arcs.bySender.item(at));
    }
  }

  private void add(int from, int to, long arc) {
    watch.spend(16);
    if (holds(from) && holds(to)) {
      long room = network.arcs.room(arc);
      BigDecimal capacity =
          room == Arcs.UNLIMITED ? null : demand.multiply(BigDecimal.valueOf(room));
      edges.add(new Edge(flow.add(placeOf[from], placeOf[to], capacity), from, to, arc));
    }
  }

  private int[] sendersWithCells(IntPredicate byPlace) {
    return IntStream.range(0, nodes.length)
        .filter(
            place ->
                nodes[place] != layout.root && layout.isSender(nodes[place]) && byPlace.test(place))
        .map(place -> layout.indexOf(nodes[place]))
        .filter(network.arcs.cells::leave)
        .toArray();
  }

  /** Each receiver begins with another sender, which spreads the cells. Tells whether any came. */
  private boolean addCells(int[] senders, IntPredicate receiverByPlace) {
    int known = edges.size();
    SplittableRandom spread = new SplittableRandom(known);
    for (int place = 0; place < nodes.length && senders.length > 0; place++) {
      int node = nodes[place];
      if (node != layout.root && !layout.isSender(node) && receiverByPlace.test(place)) {
        int wanted =
            edges.size() + CELLS_AT_A_TIME * (1 + senders.length / network.places.receivers);
        int next = spread.nextInt(senders.length);
        int tried = 0;
        for (; tried < senders.length && edges.size() < wanted; tried++) {
          if (network.arcs.hasCell(senders[next], layout.indexOf(node))) {
            add(
                layout.ofSender(senders[next]),
                node,
                Arcs.cell(senders[next], layout.indexOf(node)));
          }
          next = next + 1 == senders.length ? 0 : next + 1;
        }
        watch.spend(4L * tried);
      }
    }
    return edges.size() > known;
  }
}
