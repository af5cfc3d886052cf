package io.waybill.solver.internal.network;

import io.waybill.solver.model.Lanes;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Moves the lanes that have nothing but a cost into a matrix of all senders and receivers, where
 * most pairs have one. That is the same problem, and a cell takes a fraction of the work of a
 * listed arc. A lane that may be invalid stays listed, so that it is refused as usual.
 */
final class LaneMatrix {
  private LaneMatrix() {}

  /** Returns the problem with that matrix and its other lanes, or else as it is. */
  static Problem of(Problem problem, Places places) {
    Lanes lanes = problem.lanes();
    int rows = places.origins + places.depots;
    // An explanation has a range for each listed lane.
    if (problem.costs().length > 0
        || !problem.tariffs().isEmpty()
        || problem.explain()
        || (long) rows * places.receivers >= (long) Network.MOST_CELLS_PER_ARC * lanes.plain()) {
      return problem;
    }
    double[][] matrix = new double[rows][];
    double[] empty = new double[places.receivers];
    Arrays.fill(empty, Problem.NO_COST);
    Arrays.setAll(matrix, row -> empty.clone());
    // A cell's shipment comes first of its pair's, so a listed lane bars the cell to later ones.
    double barred = Arcs.signOf(problem) * Double.POSITIVE_INFINITY;
    IntStream.Builder rest = IntStream.builder();
    for (int lane = 0; lane < lanes.size(); lane++) {
      int from = places.senderOf(lanes, lane);
      int to = places.receiverOf(lanes, lane);
      double cost = lanes.cost(lane);
      if (from < 0 || to < 0 || Double.isNaN(cost)) {
        return problem;
      }
      double cell = matrix[from][to];
      boolean isPlain =
          lanes.isPlain(lane) && Double.isFinite(cost) && !places.areOneDepot(from, to);
      if (Double.isNaN(cell) && isPlain) {
        matrix[from][to] = cost;
      } else if (Double.isFinite(cell) && lanes.carrier(lane) == null) {
        return problem;
      } else {
        matrix[from][to] = Double.isNaN(cell) ? barred : cell;
        rest.add(lane);
      }
    }
    return problem.toBuilder().costs(matrix).lanes(lanes.select(rest.build().toArray())).build();
  }
}
