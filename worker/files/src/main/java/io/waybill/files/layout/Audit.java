package io.waybill.files.layout;

import static io.waybill.files.text.Figures.grouped;
import static java.util.stream.Collectors.joining;

import io.waybill.files.layout.Network.Total;
import io.waybill.files.layout.Nodes.Node;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The figures of a problem that a planner knows by heart, and so can check the reading by. */
final class Audit {
  private final Problem problem;
  private final Set<String> linkedOrigins = new HashSet<>();
  private final Set<String> linkedDestinations = new HashSet<>();
  private long lanes;

  Audit(Problem problem) {
    this.problem = problem;
    double[][] costs = problem.costs();
    for (int i = 0; i < costs.length; i++) {
      for (int j = 0; j < costs[i].length; j++) {
        if (!Problem.isNoCost(costs[i][j])) {
          count(problem.origins().get(i).name(), problem.destinations().get(j).name());
        }
      }
    }
    if (costs.length == 0) {
      for (Lane lane : problem.lanes()) {
        count(lane.origin(), lane.destination());
      }
    }
  }

  String summary() {
    int origins = problem.origins().size();
    int destinations = problem.destinations().size();
    return "%s with supply %s, %s with demand %s, %s, %s missing"
        .formatted(
            Text.count(origins, "origin"),
            grouped(sum(Side.ORIGINS)),
            Text.count(destinations, "destination"),
            grouped(sum(Side.DESTINATIONS)),
            Text.count(lanes, "lane"),
            grouped((long) origins * destinations - lanes));
  }

  /** Warns of totals that disagree and of nodes that nothing can be shipped from or to. */
  void check(Network network, Remarks remarks) {
    network.totals().forEach(total -> check(total, remarks));
    checkLinked(network.nodes(Side.ORIGINS), linkedOrigins, remarks);
    checkLinked(network.nodes(Side.DESTINATIONS), linkedDestinations, remarks);
  }

  private void check(Total total, Remarks remarks) {
    List<Side> sides = total.sides().stream().sorted().toList();
    List<Double> sums = sides.stream().map(side -> sum(side).doubleValue()).toList();
    if (Totals.disagrees(total.cell(), sums)) {
      String truth =
          sides.stream()
              .map(side -> "the " + side.quantity + " adds up to " + grouped(sum(side)))
              .collect(joining(" and "));
      remarks.warn(total.cell(), "the total is " + total.cell().quoted() + ", but " + truth);
    }
  }

  private static void checkLinked(Nodes nodes, Set<String> linked, Remarks remarks) {
    List<Node> loose = nodes.all().stream().filter(n -> !linked.contains(n.name())).toList();
    if (!loose.isEmpty()) {
      String way = nodes.side() == Side.ORIGINS ? "from " : "to ";
      remarks.warn(
          loose.get(0).firstCell(),
          "there is no lane " + way + Text.some(loose.stream().map(Node::name).toList()));
    }
  }

  private void count(String origin, String destination) {
    lanes++;
    linkedOrigins.add(origin);
    linkedDestinations.add(destination);
  }

  private BigDecimal sum(Side side) {
    DoubleStream quantities =
        side == Side.ORIGINS
            ? problem.origins().stream().mapToDouble(Origin::supply)
            : problem.destinations().stream().mapToDouble(Destination::demand);
    return quantities.mapToObj(Figures::decimal).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
