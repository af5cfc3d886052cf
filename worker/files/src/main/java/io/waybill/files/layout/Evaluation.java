package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.layout.Network.LaneCells;
import io.waybill.files.layout.Nodes.Node;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Makes a problem of a network's cells, or names the first cell that will not do. */
final class Evaluation {
  private final Network network;
  private final Numbers numbers;
  private final Problem.Builder problem = Problem.builder();

  private Evaluation(Network network, Hints hints) {
    this.network = network;
    this.numbers = new Numbers(network.cells(), hints.decimalMark());
    problem.objective(hints.maximize() ? Objective.MAXIMIZE : Objective.MINIMIZE);
  }

  static Problem of(Network network, Hints hints) {
    Evaluation evaluation = new Evaluation(network, hints);
    evaluation.addNodes(Side.ORIGINS);
    evaluation.addNodes(Side.DESTINATIONS);
    evaluation.addMatrix();
    network.lanes().forEach(evaluation::addLane);
    return evaluation.problem.build();
  }

  private void addNodes(Side side) {
    for (Node node : network.nodes(side).all()) {
      String of = " of " + Text.quoted(node.name());
      String what = "the " + side.quantity + of;
      if (node.quantities().isEmpty()) {
        throw node.firstCell().error(what + " is missing");
      }
      double quantity = agreed(node.quantities(), what, cell -> numbers.quantity(cell, what));
      double penalty = agreed(node.penalties(), "the penalty" + of, numbers::cost);
      if (side == Side.ORIGINS) {
        problem.origin(node.name(), quantity, Problem.isNoCost(penalty) ? 0 : penalty);
      } else if (Problem.isNoCost(penalty)) {
        problem.destination(node.name(), quantity);
      } else {
        problem.destination(node.name(), quantity, penalty);
      }
    }
  }

  /** Returns the one number that all the cells state, or no cost if there are none. */
  private static double agreed(List<Cell> cells, String what, ToDoubleFunction<Cell> read) {
    double value = cells.isEmpty() ? Problem.NO_COST : read.applyAsDouble(cells.get(0));
    for (Cell cell : cells) {
      if (Double.compare(read.applyAsDouble(cell), value) != 0) {
        Cell first = cells.get(0);
        throw cell.error(
            "%s is %s here but %s in %s"
                .formatted(what, cell.quoted(), first.quoted(), first.position()));
      }
    }
    return value;
  }

  private void addMatrix() {
    problem.costs(
        Arrays.stream(network.matrix())
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToDouble(cell -> cell == null ? Problem.NO_COST : numbers.cost(cell))
                        .toArray())
            .toArray(double[][]::new));
  }

  private void addLane(LaneCells lane) {
    double cost = lane.cost() == null ? Problem.NO_COST : numbers.cost(lane.cost());
    double minimum = lane.minimum() == null ? 0 : numbers.minimum(lane.minimum());
    double capacity = lane.capacity() == null ? Lane.UNLIMITED : numbers.capacity(lane.capacity());
    boolean exists = !Problem.isNoCost(cost) || isInMatrix(lane);
    if (lane.minimum() != null && minimum > (exists ? capacity : 0)) {
      throw lane.minimum()
          .error(
              "the lane from %s to %s has a minimum of %s but %s"
                  .formatted(
                      lane.origin().name(),
                      lane.destination().name(),
                      lane.minimum().quoted(),
                      exists ? "a lower capacity" : "no cost"));
    }
    if (exists) {
      problem.lane(lane.origin().name(), lane.destination().name(), cost, minimum, capacity);
    }
  }

  private boolean isInMatrix(LaneCells lane) {
    if (network.matrix().length == 0) {
      return false;
    }
    Cell cell = network.matrix()[lane.origin().index()][lane.destination().index()];
    return cell != null && cell.isNumber();
  }
}
