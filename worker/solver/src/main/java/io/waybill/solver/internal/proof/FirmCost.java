package io.waybill.solver.internal.proof;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Duals;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the cost of unmet firm demand to the least that still proves a short plan: the most that
 * giving up one delivered unit would save.
 *
 * <p>That is Dijkstra's method, from all firm destinations to the root. A node's <i>label</i> is
 * its worth if the cost stayed as it is and every other worth rose as far as it could. So the
 * root's label is by how much the cost can fall.
 */
final class FirmCost {
  private record Bid(int node, BigDecimal rise) {}

  private final Residual residual;
  private final Network network;
  private final Layout layout;
  private final Screen screen;
  private final Duals ample;

  private final @Nullable BigDecimal[] labels;
  private final boolean[] settled;

  /** By receiver, a double above its label; NaN once it is settled. */
  private final double[] ceilings;

  private final Queue<Bid> bids =
      new PriorityQueue<>(Comparator.comparing(Bid::rise).thenComparingInt(Bid::node));

  /** The nodes that rise as much as the last bid. Most do, and so are spared the queue. */
  private final Deque<Integer> tied = new ArrayDeque<>();

  private BigDecimal rise = BigDecimal.ZERO;

  FirmCost(Residual residual, Duals ample, Screen screen) {
    this.residual = residual;
    this.ample = ample;
    this.screen = screen;
    network = residual.network;
    layout = network.layout;
    labels = new BigDecimal[layout.nodes];
    settled = new boolean[layout.nodes];
    ceilings = new double[network.places.receivers];
    Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
  }

  /** Changes the prices of the nodes that are not spent. Returns the cost; zero if any would do. */
  BigDecimal lower(BigDecimal[] prices) {
    int[] firm =
        IntStream.range(0, network.places.destinations)
            .filter(to -> network.isFirm(to) && network.need[to] > 0)
            .map(layout::ofReceiver)
            .toArray();
    BigDecimal cost =
        Arrays.stream(firm).mapToObj(ample::get).reduce(BigDecimal::max).orElseThrow();
    Arrays.stream(firm)
        .filter(node -> ample.get(node).compareTo(cost) == 0)
        .forEach(node -> bid(node, cost));
    List<Integer> senders = settleTied();
    Arrays.stream(firm).forEach(node -> bid(node, cost));
    while (!settled[layout.root] && advance(senders)) {
      senders = settleTied();
    }
    BigDecimal fall = settled[layout.root] ? rise : cost.max(rise);
    for (int node = 0; node < layout.nodes; node++) {
      BigDecimal label = labels[node];
      if (label != null && settled[node] && node != layout.root) {
        prices[node] = layout.isSender(node) ? fall.subtract(label) : label.subtract(fall);
      }
    }
    return cost.subtract(fall);
  }

  /**
   * Settles all that rise alike, and returns the senders among them. Their cells wait till then.
   */
  private List<Integer> settleTied() {
    List<Integer> senders = new ArrayList<>();
    while (!tied.isEmpty()) {
      int node = tied.remove();
      if (!settled[node]) {
        settled[node] = true;
        if (node != layout.root) {
          leave(node, senders);
        }
      }
    }
    return senders;
  }

  private void leave(int node, List<Integer> senders) {
    BigDecimal label = Objects.requireNonNull(labels[node]);
    if (layout.isSender(node)) {
      senders.add(layout.indexOf(node));
    } else {
      ceilings[layout.indexOf(node)] = Double.NaN;
    }
    residual.forEachMove(
        node,
        true,
        move -> {
          if (!settled[move.to()] && !residual.isFirm(move)) {
            bid(move.to(), label.add(residual.cost(move)));
          }
        });
  }

  /** Bids along some senders' cells, and takes the next bid. Tells whether there is one. */
  private boolean advance(List<Integer> senders) {
    for (int sender : senders) {
      BigDecimal label = Objects.requireNonNull(labels[layout.ofSender(sender)]);
      screen.scan(
          sender,
          1,
          above(label.negate()),
          ceilings,
          to -> bid(layout.ofReceiver(to), label.add(residual.cost(Arcs.cell(sender, to)))));
    }
    while (tied.isEmpty() && !bids.isEmpty()) {
      Bid bid = bids.remove();
      if (!settled[bid.node]) {
        rise = bid.rise;
        tied.add(bid.node);
      }
    }
    return !tied.isEmpty();
  }

  private void bid(int node, BigDecimal label) {
    BigDecimal rival = labels[node];
    if (settled[node]
        || (rival != null && rival.compareTo(label) <= 0)
        || (node != layout.root && network.isSpent(node))) {
      return;
    }
    labels[node] = label;
    BigDecimal itsRise = label.subtract(residual.worth(ample, node));
    if (itsRise.compareTo(rise) == 0) {
      tied.add(node);
    } else {
      bids.add(new Bid(node, itsRise));
    }
    if (node != layout.root && !layout.isSender(node)) {
      ceilings[layout.indexOf(node)] = above(label);
    }
  }

  private static double above(BigDecimal number) {
    double nearest = Decimals.nearest(number);
    boolean isTame = Math.abs(nearest) < Double.MAX_VALUE / 4;
    return isTame ? nearest + Decimals.doubt(nearest) : Double.POSITIVE_INFINITY;
  }
}
