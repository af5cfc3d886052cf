package io.waybill.solver.internal.network;

import io.waybill.solver.model.Lanes;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.List;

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
    int[] senders = lanes.names().stream().mapToInt(places::senderOf).toArray();
    int[] receivers = lanes.names().stream().mapToInt(places::receiverOf).toArray();
    double[][] matrix = new double[rows][];
    double[] empty = new double[places.receivers];
    Arrays.fill(empty, Problem.NO_COST);
    Arrays.setAll(matrix, row -> empty.clone());
    // A cell's shipment comes first of its pair's, so a listed lane bars the cell to later ones.
    double barred = Arcs.signOf(problem) * Double.POSITIVE_INFINITY;
    Problem.Builder rest = problem.toBuilder().lanes(List.of());
    for (int lane = 0; lane < lanes.size(); lane++) {
      int from = senders[lanes.originNumber(lane)];
      int to = receivers[lanes.destinationNumber(lane)];
      double cost = lanes.cost(lane);
      if (from < 0 || to < 0 || Double.isNaN(cost)) {
        return problem;
      }
      double cell = matrix[from][to];
      boolean isLoop = from - places.origins == to - places.destinations && from >= places.origins;
      if (Double.isNaN(cell) && lanes.isPlain(lane) && Double.isFinite(cost) && !isLoop) {
        matrix[from][to] = cost;
      } else if (Double.isFinite(cell) && lanes.carrier(lane) == null) {
        return problem;
      } else {
        matrix[from][to] = Double.isNaN(cell) ? barred : cell;
        rest.lane(lanes.get(lane));
      }
    }
    return rest.costs(matrix).build();
  }
}
