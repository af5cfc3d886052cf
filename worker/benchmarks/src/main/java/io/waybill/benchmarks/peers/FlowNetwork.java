package io.waybill.benchmarks.peers;

import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A problem as the peers take it: a balanced minimum-cost flow with whole costs. The last node is a
 * dummy if supply and demand differ. The problem must minimize, and have whole quantities and no
 * minimums, penalties or lanes that amend a cell; otherwise the totals will not agree.
 */
public final class FlowNetwork {
  static final int NO_CAPACITY = -1;

  /** Leaves a 32-bit solver room for its prices. */
  private static final double LARGEST_NARROW_COST = 2e7;

  private static final double FINEST_SCALE = 1e6;

  /** Is shown an arc. */
  interface ArcVisitor {
    void visit(int from, int to, long cost, int capacity);
  }

  /** Negative for a demand. */
  final int[] supplies;

  /** The number of arcs to or from the dummy, which come last. */
  final int dummyArcs;

  /** Each arc's tail, head and capacity. */
  private final int[] arcs;

  private final double[] costs;
  private final double largest;
  private final double scale;

  /** Costs of up to six decimals are scaled exactly; others are rounded to fit 32 bits. */
  public FlowNetwork(Problem problem) {
    PeerArcs lanes = new PeerArcs(problem);
    int origins = problem.origins().size();
    int places = origins + problem.destinations().size();
    int dummy = lanes.nodes();
    int[] given = new int[dummy + 1];
    for (int node = 0; node < places; node++) {
      given[node] =
          node < origins
              ? (int) problem.origins().get(node).supply()
              : -(int) problem.destinations().get(node - origins).demand();
    }
    int spare = Arrays.stream(given).sum();
    given[dummy] = -spare;
    supplies = spare == 0 ? Arrays.copyOf(given, dummy) : given;
    dummyArcs = spare > 0 ? origins : spare < 0 ? places - origins : 0;

    IntStream.Builder ends = IntStream.builder();
    DoubleStream.Builder rates = DoubleStream.builder();
    PeerArcs.Visitor keep =
        (from, to, cost, capacity) -> {
          ends.add(from).add(to).add(capacity == Lane.UNLIMITED ? NO_CAPACITY : (int) capacity);
          rates.add(cost);
        };
    lanes.forEach(keep);
    for (int node = 0; node < places; node++) {
      if (spare > 0 && node < origins) {
        keep.visit(node, dummy, 0, Lane.UNLIMITED);
      } else if (spare < 0 && node >= origins) {
        keep.visit(dummy, node, 0, Lane.UNLIMITED);
      }
    }
    arcs = ends.build().toArray();
    costs = rates.build().toArray();
    largest = Arrays.stream(costs).map(Math::abs).max().orElse(0);
    scale =
        DoubleStream.iterate(1, each -> each <= FINEST_SCALE, each -> 10 * each)
            .filter(this::isWholeAt)
            .findFirst()
            .orElse(Math.pow(10, Math.floor(Math.log10(LARGEST_NARROW_COST / largest))));
  }

  /** Tells whether a peer's total is this one: exactly, or within the rounding of its costs. */
  public boolean agrees(double total, long peersTotal) {
    double slack = isWholeAt(scale) ? 0.25 : totalSupply() / 2.0;
    return Math.abs(total * scale - (double) peersTotal) <= slack;
  }

  int arcs() {
    return costs.length;
  }

  boolean isNarrow() {
    return largest * scale <= LARGEST_NARROW_COST;
  }

  /** Returns a capacity that restricts nothing, for peers that need one on each arc. */
  int totalSupply() {
    return Arrays.stream(supplies).filter(supply -> supply > 0).sum();
  }

  void forEachArc(ArcVisitor visitor) {
    for (int arc = 0; arc < costs.length; arc++) {
      long cost = Math.round(costs[arc] * scale);
      visitor.visit(arcs[3 * arc], arcs[3 * arc + 1], cost, arcs[3 * arc + 2]);
    }
  }

  private boolean isWholeAt(double factor) {
    return Arrays.stream(costs)
        .map(cost -> cost * factor)
        .allMatch(cost -> Math.abs(cost - Math.rint(cost)) <= 8 * Math.ulp(cost));
  }
}
