package io.waybill.solver.testing;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The cheapest circulation, by cancelling cycles. It is slow, and shares nothing with MODI. */
final class Circulation {
  /** An edge and what it carries. A null capacity is none. */
  static final class Edge {
    final int from;
    final int to;
    final BigDecimal cost;
    final BigDecimal capacity;
    BigDecimal flow = ZERO;

    Edge(int from, int to, BigDecimal cost, BigDecimal capacity) {
      this.from = from;
      this.to = to;
      this.cost = cost;
      this.capacity = capacity;
    }
  }

  private record Way(
      Edge edge, int from, int to, BigDecimal cost, BigDecimal room, boolean fills) {}

  private final Map<String, Integer> nodes = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();

  Edge add(String from, String to, BigDecimal cost, BigDecimal capacity) {
    nodes.putIfAbsent(from, nodes.size());
    nodes.putIfAbsent(to, nodes.size());
    Edge edge = new Edge(nodes.get(from), nodes.get(to), cost, capacity);
    edges.add(edge);
    return edge;
  }

  void solve() {
    for (List<Way> cycle = gainingCycle(); !cycle.isEmpty(); cycle = gainingCycle()) {
      BigDecimal amount =
          cycle.stream()
              .map(Way::room)
              .filter(Objects::nonNull)
              .reduce(BigDecimal::min)
              .orElseThrow();
      cycle.forEach(way -> way.edge.flow = way.edge.flow.add(way.fills ? amount : amount.negate()));
    }
  }

  private List<Way> gainingCycle() {
    List<Way> ways = new ArrayList<>();
    for (Edge edge : edges) {
      BigDecimal room = edge.capacity == null ? null : edge.capacity.subtract(edge.flow);
      ways.add(new Way(edge, edge.from, edge.to, edge.cost, room, true));
      ways.add(new Way(edge, edge.to, edge.from, edge.cost.negate(), edge.flow, false));
    }
    ways.removeIf(way -> way.room != null && way.room.signum() == 0);
    BigDecimal[] distance = new BigDecimal[nodes.size()];
    Arrays.fill(distance, ZERO);
    Way[] via = new Way[nodes.size()];
    int changed = 0;
    for (int round = 0; round < via.length && changed >= 0; round++) {
      changed = -1;
      for (Way way : ways) {
        BigDecimal reached = distance[way.from].add(way.cost);
        if (reached.compareTo(distance[way.to]) < 0) {
          distance[way.to] = reached;
          via[way.to] = way;
          changed = way.to;
        }
      }
    }
    List<Way> cycle = new ArrayList<>();
    for (int step = 0; changed >= 0 && step < via.length; step++) {
      changed = via[changed].from;
    }
    for (int node = changed;
        node >= 0 && (cycle.isEmpty() || node != changed);
        node = via[node].from) {
      cycle.add(via[node]);
    }
    return cycle;
  }
}
