package io.waybill.solver.internal.analysis;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cheapest paths of {@link Hops} from a hub or the root: along the moves, or against them. Spokes
 * lie only between hubs, so the search runs among the hubs alone, on <i>links</i> of two hops.
 */
final class Paths {
  /** From one hub, the cheapest way to each of some others. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Links(int[] to, BigDecimal[] cost) {}

  private record Reach(int hub, BigDecimal cost, BigDecimal order) {}

  final Hops hops;

  private final boolean forward;
  private final Layout layout;
  private final @Nullable Links[] kept;
  private int keptCount;

  /** By hub, a potential under which no link costs less than nothing. */
  private final BigDecimal[] potentials;

  private final @Nullable BigDecimal[] cheapest;

  Paths(Hops hops, boolean forward) {
    this.hops = hops;
    this.forward = forward;
    layout = hops.layout;
    kept = new Links[layout.root + 1];
    cheapest = new BigDecimal[kept.length];
    potentials = new BigDecimal[kept.length];
    Arrays.setAll(potentials, hub -> forward ? hops.worth(hub) : hops.worth(hub).negate());
  }

  /** Returns the hops that lead on from a node. */
  Hops.Hop[] leaving(int node) {
    return hops.at(node, forward);
  }

  /** Returns the hops that lead to it. */
  Hops.Hop[] reaching(int node) {
    return hops.at(node, !forward);
  }

  /**
   * Returns what it costs to reach each hub, or null where nothing does.
   *
   * @param avoided an arc at the source that no path may use, or {@link Arcs#NONE}
   */
  @Nullable BigDecimal[] from(int source, long avoided) {
    @Nullable BigDecimal[] costs = new BigDecimal[kept.length];
    boolean[] settled = new boolean[kept.length];
    hops.watch.spend(kept.length);
    Queue<Reach> queue = new PriorityQueue<>(Comparator.comparing(Reach::order));
    costs[source] = BigDecimal.ZERO;
    queue.add(new Reach(source, BigDecimal.ZERO, BigDecimal.ZERO));
    while (!queue.isEmpty()) {
      Reach reach = queue.remove();
      if (settled[reach.hub]) {
        continue;
      }
      settled[reach.hub] = true;
      Links links =
          reach.hub == source && avoided != Arcs.NONE ? find(source, avoided) : linksOf(reach.hub);
      for (int link = 0; link < links.to.length; link++) {
        int to = links.to[link];
        BigDecimal cost = settled[to] ? null : reach.cost.add(links.cost[link]);
        if (cost != null && isLess(cost, costs[to])) {
          costs[to] = cost;
          queue.add(new Reach(to, cost, cost.subtract(potentials[to])));
        }
      }
      hops.watch.spend(32L * links.to.length);
    }
    return costs;
  }

  /** Returns what it costs to reach any node, given what it costs to reach the hubs. */
  @Nullable BigDecimal to(int node, @Nullable BigDecimal[] ofHubs, long avoided) {
    if (!layout.isSpoke(node)) {
      return ofHubs[node];
    }
    BigDecimal least = null;
    for (Hops.Hop hop : reaching(node)) {
      BigDecimal before = ofHubs[hop.node()];
      if (before != null && !uses(hop, avoided)) {
        BigDecimal cost = before.add(hop.cost());
        least = isLess(cost, least) ? cost : least;
      }
    }
    return least;
  }

  /** The same from a hub to the spoke at the other end of one of its arcs, but not by that arc. */
  @Nullable BigDecimal around(long arc, int hub, int spoke, @Nullable BigDecimal[] ofHubs) {
    boolean hasOtherWayIn = false;
    for (Hops.Hop hop : reaching(spoke)) {
      hasOtherWayIn |= !uses(hop, arc);
    }
    boolean mayHaveUsedIt = hasOtherWayIn && leadsElsewhere(spoke, hub);
    return to(spoke, mayHaveUsedIt ? from(hub, arc) : ofHubs, arc);
  }

  private boolean leadsElsewhere(int spoke, int hub) {
    for (Hops.Hop hop : leaving(spoke)) {
      if (hop.node() != hub) {
        return true;
      }
    }
    return false;
  }

  private Links linksOf(int hub) {
    Links links = kept[hub];
    if (links == null) {
      links = find(hub, Arcs.NONE);
      keptCount += keptCount < Hops.MOST_KEPT ? links.to.length : 0;
      kept[hub] = keptCount < Hops.MOST_KEPT ? links : null;
    }
    return links;
  }

  private Links find(int hub, long avoided) {
    IntStream.Builder found = IntStream.builder();
    for (Hops.Hop first : leaving(hub)) {
      if (!layout.isSpoke(first.node())) {
        offer(first.node(), first.cost(), found);
      } else if (!uses(first, avoided)) {
        for (Hops.Hop second : leaving(first.node())) {
          offer(second.node(), first.cost().add(second.cost()), found);
        }
      }
    }
    int[] to = found.build().toArray();
    BigDecimal[] cost = new BigDecimal[to.length];
    for (int link = 0; link < to.length; link++) {
      cost[link] = Objects.requireNonNull(cheapest[to[link]]);
      cheapest[to[link]] = null;
    }
    return new Links(to, cost);
  }

  private void offer(int hub, BigDecimal cost, IntStream.Builder found) {
    if (cheapest[hub] == null) {
      found.add(hub);
    }
    if (isLess(cost, cheapest[hub])) {
      cheapest[hub] = cost;
    }
  }

  private static boolean uses(Hops.Hop hop, long arc) {
    return arc != Arcs.NONE && hop.move().arc() == arc;
  }

  private static boolean isLess(BigDecimal cost, @Nullable BigDecimal rival) {
    return rival == null || cost.compareTo(rival) < 0;
  }
}
