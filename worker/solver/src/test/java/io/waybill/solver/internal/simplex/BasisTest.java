package io.waybill.solver.internal.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.start.Starts;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import io.waybill.solver.testing.RandomNetworks;
import io.waybill.solver.testing.RandomProblems;
import io.waybill.solver.testing.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Recomputes from scratch, after the start and after each pivot, all that MODI keeps up. */
class BasisTest {
  private static final Scans SCANS = Scans.fastest();

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "RACE")
  void aStartIsAStronglyFeasibleTreeAndEveryPivotKeepsItOne(Method method) {
    Seeds.forEach(
        160,
        seed -> {
          Problem problem =
              seed % 2 == 0
                  ? RandomProblems.mixed(seed, seed % 40 == 0 ? 90 : 14)
                  : RandomNetworks.any(seed, seed % 20 == 1 ? 130 : 14);
          Network network = new Network(problem, Limits.DEFAULT);
          if (!network.isInfeasible()) {
            assertThat(pivots(network, method, Preorder::new))
                .isEqualTo(
                    pivots(
                        network,
                        method,
                        (layout, parent) -> new HubSets(layout, parent, SCANS.bitSets())));
          }
        });
  }

  @Test
  void splittingLanesAtThePreviousPlanKeepsThePlanAndTheTreeStronglyFeasible() {
    Seeds.forEach(
        300,
        seed -> {
          Network network = new Network(RandomNetworks.any(seed, 14), Limits.DEFAULT);
          if (!network.isInfeasible()) {
            ScaledCosts costs = ScaledCosts.of(network, SCANS);
            Basis basis = Basis.of(start(network, costs, Method.AUTO));
            Basis split = new Modi(basis, costs, SCANS, Watch.endless()).tree.basis.split();

            checkFlows(split);
            assertThat(shipments(split.plan().on(network, split.network.arcs::wholeOf).sorted()))
                .isEqualTo(shipments(basis.plan()));
          }
        });
  }

  private static Flow start(Network network, ScaledCosts costs, Method method) {
    Starts starts = new Starts(network, costs, SCANS, Watch.endless());
    return (method == Method.AUTO ? starts.auto() : starts.run(method)).flow();
  }

  private static List<List<Integer>> pivots(Network network, Method method, Subtrees.Maker maker) {
    ScaledCosts costs = ScaledCosts.of(network, SCANS);
    Flow start = start(network, costs, method);
    Basis basis = Basis.of(start);
    assertThat(shipments(basis.plan())).isEqualTo(shipments(start.sorted()));
    Modi modi = new Modi(basis, new Goal(network, costs), SCANS, Watch.endless(), maker);
    List<List<Integer>> pivots = new ArrayList<>();
    check(costs, modi);
    if (costs.holdsAllArcs()) {
      Pricing pricing = modi.pricing(false);
      for (Candidate arc = pricing.choose(); arc != null; arc = pricing.choose()) {
        pivots.add(List.of(arc.spoke, arc.hub));
        modi.enter(arc);
        check(costs, modi);
      }
    }
    return pivots;
  }

  private static void check(ScaledCosts costs, Modi modi) {
    Tree tree = modi.tree;
    Layout layout = tree.layout;
    tree.save();
    checkFlows(tree.basis);
    boolean[] hasChild = new boolean[layout.nodes];
    for (int node = 0; node < layout.nodes; node++) {
      hasChild[tree.parent[node]] = true;
    }
    for (int node : nodesBelowRoot(layout)) {
      long arc = tree.basis.arc[node];
      long cost = arc == Arcs.NONE ? costs.rootArc[node] : costs.of(arc);
      long prices = modi.potentials.price(node) + modi.potentials.price(tree.parent[node]);
      boolean isLeafSpoke = layout.isSpoke(node) && !hasChild[node];
      require(tree.cost[node] == cost, node, "has another arc's cost");
      require(prices == cost, node, "has a stale price");
      require(
          tree.subtrees.isLeafSpoke(node) == isLeafSpoke, node, "is mistaken for a leaf, or not");
    }
  }

  private static void checkFlows(Basis basis) {
    Network network = basis.network;
    Layout layout = network.layout;
    Flow plan = basis.plan();
    for (int node : nodesBelowRoot(layout)) {
      long flow = basis.flow[node];
      boolean isSender = layout.isSender(node);
      long left = (isSender ? plan.stock : plan.need)[layout.indexOf(node)];
      long room = network.arcs.room(basis.arc[node]);
      require(reachesRoot(basis, node), node, "lies on a loop");
      require(left == (basis.parent[node] == layout.root ? flow : 0), node, "is out of balance");
      require(flow >= 0 && flow <= room, node, "is outside its bounds");
      require(
          network.isSpent(node) || (isSender ? flow < room : flow > 0),
          node,
          "cannot send to the root");
    }
  }

  private static int[] nodesBelowRoot(Layout layout) {
    return IntStream.range(0, layout.nodes).filter(node -> node != layout.root).toArray();
  }

  private static boolean reachesRoot(Basis basis, int node) {
    Layout layout = basis.network.layout;
    int reached = node;
    for (int step = 0; step < layout.nodes && reached != layout.root; step++) {
      reached = basis.parent[reached];
    }
    return reached == layout.root;
  }

  private static List<List<Long>> shipments(Flow plan) {
    List<List<Long>> shipments = new ArrayList<>();
    for (int index = 0; index < plan.size(); index++) {
      if (plan.quantity(index) > 0) {
        shipments.add(List.of(plan.arc(index), plan.quantity(index)));
      }
    }
    return shipments;
  }

  private static void require(boolean rule, int node, String fault) {
    if (!rule) {
      throw new AssertionError("node " + node + " " + fault);
    }
  }
}
