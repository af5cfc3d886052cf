package io.waybill.benchmarks.peers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** JGraphT's capacity scaling. Building the graph is not timed. */
public final class JGraphT implements Contender {
  @Override
  public String name() {
    return "JGraphT";
  }

  @Override
  public boolean takes(FlowNetwork network) {
    return network.arcs() < 200_000 && network.isNarrow();
  }

  @Override
  public Loaded load(List<FlowNetwork> networks) {
    var graphs = networks.stream().map(JGraphT::convert).toList();
    return () -> graphs.stream().map(JGraphT::solve).toList();
  }

  private static MinimumCostFlowProblem<Integer, DefaultWeightedEdge> convert(FlowNetwork network) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    for (int node = 0; node < network.supplies.length; node++) {
      graph.addVertex(node);
    }
    Map<DefaultWeightedEdge, Integer> capacities = new HashMap<>();
    network.forEachArc(
        (from, to, cost, capacity) -> {
          DefaultWeightedEdge edge = graph.addEdge(from, to);
          graph.setEdgeWeight(edge, (double) cost);
          if (capacity != FlowNetwork.NO_CAPACITY) {
            capacities.put(edge, capacity);
          }
        });
    return new MinimumCostFlowProblemImpl<>(
        graph,
        node -> network.supplies[node],
        edge -> capacities.getOrDefault(edge, CapacityScalingMinimumCostFlow.CAP_INF));
  }

  private static Result solve(MinimumCostFlowProblem<Integer, DefaultWeightedEdge> problem) {
    var solver = new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>();
    long began = System.nanoTime();
    double total = solver.getMinimumCostFlow(problem).getCost();
    return new Result(System.nanoTime() - began, Math.round(total));
  }
}
