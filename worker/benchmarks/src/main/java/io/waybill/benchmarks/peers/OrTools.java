package io.waybill.benchmarks.peers;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import java.util.List;

/** OR-Tools' {@code MinCostFlow.solve}. Adding the arcs is not timed. */
public final class OrTools implements Contender {
  @Override
  public String name() {
    return "OR-Tools";
  }

  @Override
  public boolean takes(FlowNetwork network) {
    return network.arcs() < 5_000_000;
  }

  @Override
  public Loaded load(List<FlowNetwork> networks) {
    Loader.loadNativeLibraries();
    return () -> networks.stream().map(OrTools::solve).toList();
  }

  private static Result solve(FlowNetwork network) {
    MinCostFlow solver = new MinCostFlow(network.supplies.length, network.arcs());
    try {
      int plenty = network.totalSupply();
      network.forEachArc(
          (from, to, cost, capacity) ->
              solver.addArcWithCapacityAndUnitCost(
                  from, to, capacity == FlowNetwork.NO_CAPACITY ? plenty : capacity, cost));
      for (int node = 0; node < network.supplies.length; node++) {
        solver.setNodeSupply(node, network.supplies[node]);
      }
      long began = System.nanoTime();
      boolean optimal = solver.solve() == MinCostFlowBase.Status.OPTIMAL;
      long nanos = System.nanoTime() - began;
      return new Result(nanos, optimal ? solver.getOptimalCost() : -1);
    } finally {
      solver.delete();
    }
  }
}
