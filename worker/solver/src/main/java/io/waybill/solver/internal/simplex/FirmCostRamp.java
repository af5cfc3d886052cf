package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.CostUnit;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Lets the cost of unmet firm demand rise in stages to its full height, for large networks that are
 * sparse or have capacities.
 *
 * <p>A start leaves much of their demand unmet. Meeting it first, at any price, joins all nodes in
 * one deep tree, in which every later pivot is slow. At a moderate price the tree stays in small
 * pieces under the root while most of the costs are settled. The last stage is the real problem.
 */
final class FirmCostRamp {
  private static final int FEWEST_HUBS = 500;
  private static final int FEWEST_BOUNDED_LANES = 50_000;
  private static final double GROWTH = 1.25;
  private static final int MOST_STAGES = 30;

  private final Network network;
  private final CostUnit unit;
  private final Tree tree;
  private final Potentials potentials;
  private final Layout layout;

  FirmCostRamp(Network network, CostUnit unit, Potentials potentials) {
    this.network = network;
    this.unit = unit;
    this.potentials = potentials;
    tree = potentials.tree;
    layout = network.layout;
  }

  static boolean suits(Network network) {
    Arcs arcs = network.arcs;
    return arcs.cells.isEmpty()
        && (network.layout.hubs >= FEWEST_HUBS
            || (arcs.hasCapacities && arcs.listed >= FEWEST_BOUNDED_LANES));
  }

  /** Runs a stage's pivots at each lower cost, and then sets the full one unless time is up. */
  void climb(Runnable pivots, Watch watch) {
    long[] fullCost = tree.rootArc.clone();
    double cost = 1 + (double) medianCostInTree();
    for (int stage = 0;
        stage < MOST_STAGES && !watch.stopsAfter(layout.nodes) && leavesFirmDemand();
        stage++) {
      long lowered = (long) Math.min(cost, (double) unit.limit());
      setFirmCost(node -> lowered);
      pivots.run();
      cost *= GROWTH;
    }
    if (!watch.hasStopped()) {
      setFirmCost(node -> fullCost[node]);
    }
  }

  private long medianCostInTree() {
    long[] magnitudes =
        IntStream.range(0, layout.nodes)
            .filter(node -> tree.parent[node] != layout.root)
            .mapToLong(node -> Math.abs(tree.cost[node]))
            .sorted()
            .toArray();
    return magnitudes.length == 0 ? 0 : magnitudes[magnitudes.length / 2];
  }

  private boolean leavesFirmDemand() {
    return firmNodes().anyMatch(node -> tree.parent[node] == layout.root && tree.flow[node] > 0);
  }

  private void setFirmCost(IntToLongFunction cost) {
    firmNodes().forEach(node -> tree.setRootArc(node, cost.applyAsLong(node)));
    potentials.recompute();
  }

  private IntStream firmNodes() {
    return IntStream.range(0, network.places.receivers)
        .filter(network::isFirm)
        .map(layout::ofReceiver);
  }
}
