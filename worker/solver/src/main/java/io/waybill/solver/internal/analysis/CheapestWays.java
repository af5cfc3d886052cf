package io.waybill.solver.internal.analysis;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The hops that lie on cheapest paths from one hub, and how much can go along them to any node.
 *
 * <p>Spokes that the same hubs reach without limit are as good as one, and so are spokes that lead
 * to the same hubs without limit. Merging them leaves a small network even where ties abound.
 */
final class CheapestWays {
  /** The hubs that some merged spokes share, and on which side. */
  private record Shared(boolean areBefore, List<Integer> hubs) {}

  private record Ends(int from, int to) {}

  private final Paths paths;
  private final Layout layout;
  private final int source;
  private final @Nullable BigDecimal[] costs;

  /** By node, its vertex in the flow. */
  private final int[] vertexOf;

  private final Map<Shared, Integer> merged = new HashMap<>();
  private final Map<Ends, Optional<BigDecimal>> rooms = new LinkedHashMap<>();
  private final Map<Integer, Optional<BigDecimal>> known = new HashMap<>();
  private final MaxFlow flow;
  private int vertices;

  /** Prepares for questions about the hubs, and about the spokes that are wanted. */
  CheapestWays(Paths paths, int source, @Nullable BigDecimal[] ofHubs, IntPredicate wanted) {
    this.paths = paths;
    this.source = source;
    layout = paths.hops.layout;
    costs = Arrays.copyOf(ofHubs, layout.nodes);
    vertexOf = IntStream.range(0, layout.nodes).toArray();
    vertices = layout.root + 1;
    for (int node = layout.root + 1; node < layout.nodes; node++) {
      costs[node] = paths.to(node, ofHubs, Arcs.NONE);
      addSpoke(node, wanted.test(node));
    }
    for (boolean leaves : new boolean[] {true, false}) {
      for (Hops.Hop hop : tight(layout.root, leaves)) {
        if (!layout.isSpoke(hop.node())) {
          widen(layout.root, hop, leaves);
        }
      }
    }
    flow = new MaxFlow(vertices);
    rooms.forEach((ends, room) -> flow.add(ends.from, ends.to, room.orElse(null)));
  }

  /** Returns what it costs to reach a node, or null if nothing does. */
  @Nullable BigDecimal cost(int node) {
    return costs[node];
  }

  /** Returns the steps that can go there at that cost, or null if there is no end. */
  @Nullable BigDecimal room(int node) {
    return known
        .computeIfAbsent(
            vertexOf[node],
            sink -> Optional.ofNullable(flow.tryOut(source, sink, paths.hops.watch)))
        .orElse(null);
  }

  private void addSpoke(int spoke, boolean isWanted) {
    List<Hops.Hop> before = tight(spoke, false);
    List<Hops.Hop> after = tight(spoke, true);
    Shared shared =
        areEndless(before)
            ? new Shared(true, hubsOf(before))
            : !isWanted && areEndless(after) ? new Shared(false, hubsOf(after)) : null;
    int vertex = shared == null ? vertices++ : merged.computeIfAbsent(shared, fresh -> vertices++);
    vertexOf[spoke] = vertex;
    before.forEach(hop -> widen(vertex, hop, false));
    after.forEach(hop -> widen(vertex, hop, true));
  }

  private List<Hops.Hop> tight(int node, boolean leaves) {
    List<Hops.Hop> tight = new ArrayList<>(2);
    BigDecimal own = costs[node];
    for (Hops.Hop hop : leaves ? paths.leaving(node) : paths.reaching(node)) {
      BigDecimal other = costs[hop.node()];
      if (own != null
          && other != null
          && (leaves ? own : other).add(hop.cost()).compareTo(leaves ? other : own) == 0) {
        tight.add(hop);
      }
    }
    return tight;
  }

  private void widen(int vertex, Hops.Hop hop, boolean leaves) {
    rooms.merge(
        leaves ? new Ends(vertex, hop.node()) : new Ends(hop.node(), vertex),
        Optional.ofNullable(paths.hops.residual.room(hop.move())),
        (room, more) -> room.flatMap(steps -> more.map(steps::add)));
  }

  private boolean areEndless(List<Hops.Hop> hops) {
    for (Hops.Hop hop : hops) {
      if (paths.hops.residual.room(hop.move()) != null) {
        return false;
      }
    }
    return true;
  }

  private static List<Integer> hubsOf(List<Hops.Hop> hops) {
    List<Integer> hubs = new ArrayList<>(hops.size());
    hops.forEach(hop -> hubs.add(hop.node()));
    return hubs;
  }
}
