package io.waybill.solver.internal.analysis;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cheapest paths of {@link Hops} from a hub or the root: along the moves, or against them. Spokes
 * lie only between hubs, so the search runs among the hubs alone, on <i>links</i> of two hops. A
 * link's <i>slack</i> is its reduced cost, which is never negative.
 */
final class Paths {
  /** A link takes about a fifth of the memory of a hop. */
  private static final int MOST_KEPT = 5 * Hops.MOST_KEPT;

  /** The next link to follow from a settled hub, and the slack up to its end. */
  private record Step(int hub, Links links, int link, BigDecimal slack) {}

  final Hops hops;

  private final boolean forward;
  private final Layout layout;
  private final @Nullable Links[] kept;
  private long keptCount;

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
    Arrays.setAll(potentials, this::potentialOf);
  }

  /** Returns the hops that lead on from a node. */
  Hops.Hop[] leaving(int node) {
    return hops.at(node, forward);
  }

  /** Returns the hops that lead to it. */
  Hops.Hop[] reaching(int node) {
    return hops.at(node, !forward);
  }

  /** Returns what it costs to reach each hub, or null where nothing does. */
  @Nullable BigDecimal[] from(int source) {
    return search(source, linksOf(source), new BigDecimal[kept.length]);
  }

  /**
   * Dijkstra's method in Spira's form: the queue has only each hub's best link that is left. Given
   * the slacks from hubs to a target, it ends when no other hub can lie on a cheapest path to that.
   */
  private @Nullable BigDecimal[] search(int source, Links first, @Nullable BigDecimal[] toTarget) {
    @Nullable BigDecimal[] slacks = new BigDecimal[kept.length];
    Queue<Step> queue = new PriorityQueue<>((one, other) -> one.slack.compareTo(other.slack));
    BigDecimal enough = toTarget[source];
    slacks[source] = BigDecimal.ZERO;
    offerNext(source, first, 0, slacks, queue);
    for (Step step = queue.poll();
        step != null && isLess(step.slack, enough);
        step = queue.poll()) {
      int hub = step.links.to[step.link];
      if (slacks[hub] == null) {
        slacks[hub] = step.slack;
        BigDecimal rest = toTarget[hub];
        enough =
            rest != null && isLess(step.slack.add(rest), enough) ? step.slack.add(rest) : enough;
        offerNext(hub, linksOf(hub), 0, slacks, queue);
      }
      offerNext(step.hub, step.links, step.link, slacks, queue);
    }
    hops.watch.spend(32L * kept.length);
    for (int hub = 0; hub < slacks.length; hub++) {
      BigDecimal slack = slacks[hub];
      slacks[hub] = slack == null ? null : slack.add(potentials[hub]).subtract(potentials[source]);
    }
    return slacks;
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
    if (!leadsElsewhere(spoke, hub)) {
      return to(spoke, ofHubs, arc);
    }
    @Nullable BigDecimal[] toSpoke = new BigDecimal[kept.length];
    BigDecimal potential = potentialOf(spoke);
    for (Hops.Hop hop : reaching(spoke)) {
      if (!uses(hop, arc)) {
        BigDecimal slack = hop.cost().add(potentials[hop.node()]).subtract(potential);
        toSpoke[hop.node()] = isLess(slack, toSpoke[hop.node()]) ? slack : toSpoke[hop.node()];
      }
    }
    boolean hasOtherWayIn = Arrays.stream(toSpoke).anyMatch(Objects::nonNull);
    return hasOtherWayIn ? to(spoke, search(hub, find(hub, arc), toSpoke), arc) : null;
  }

  private void offerNext(
      int hub, Links links, int from, @Nullable BigDecimal[] slacks, Queue<Step> queue) {
    int link = from;
    while (link < links.to.length && slacks[links.to[link]] != null) {
      link++;
    }
    hops.watch.spend(32L + link - from);
    if (link < links.to.length) {
      queue.add(new Step(hub, links, link, links.slack(link).add(slacks[hub])));
    }
  }

  private BigDecimal potentialOf(int node) {
    return forward ? hops.worth(node) : hops.worth(node).negate();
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
      keptCount += keptCount < MOST_KEPT ? links.weight : 0;
      kept[hub] = keptCount < MOST_KEPT ? links : null;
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
    List<Links.Link> links = new ArrayList<>();
    for (int to : found.build().toArray()) {
      links.add(new Links.Link(to, potentials[hub].subtract(potentials[to]).add(cheapest[to])));
      cheapest[to] = null;
    }
    return new Links(links, hops.places);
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
