package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.layout.Nodes.Node;
import io.waybill.solver.model.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem whose numbers are still cells, as the tables of any layout contribute them. */
final class Network {
  /** One row of a list of lanes. A cell is null where the list has no such column. */
  record LaneCells(
      Node origin,
      Node destination,
      Cell firstCell,
      @Nullable Cell cost,
      @Nullable Cell minimum,
      @Nullable Cell capacity) {}

  /** A cell that should hold the sum of the quantities of one of these sides. */
  record Total(Cell cell, Set<Side> sides) {}

  private record Ends(int origin, int destination) {}

  private final Limits limits;
  private final Nodes origins = new Nodes(Side.ORIGINS);
  private final Nodes destinations = new Nodes(Side.DESTINATIONS);
  private final Map<Ends, LaneCells> lanes = new LinkedHashMap<>();
  private final List<Total> totals = new ArrayList<>();
  private @Nullable Cell[][] matrix = new Cell[0][];

  Network(Limits limits) {
    this.limits = limits;
  }

  Nodes nodes(Side side) {
    return side == Side.ORIGINS ? origins : destinations;
  }

  /** Sets a cell of the cost matrix, once all nodes are known. */
  void setCost(Node origin, Node destination, Cell cost) {
    if (matrix.length == 0) {
      limits.checkLanes((long) origins.all().size() * destinations.all().size());
      matrix = new Cell[origins.all().size()][destinations.all().size()];
    }
    matrix[origin.index()][destination.index()] = cost;
  }

  void add(LaneCells lane) {
    limits.checkLanes(lanes.size() + 1L);
    LaneCells earlier =
        lanes.putIfAbsent(new Ends(lane.origin().index(), lane.destination().index()), lane);
    if (earlier != null) {
      throw lane.firstCell()
          .error(
              "the lane from %s to %s is already in row %d"
                  .formatted(
                      lane.origin().name(), lane.destination().name(), earlier.firstCell().row()));
    }
  }

  void add(Total total) {
    totals.add(total);
  }

  /** Returns a row for each origin, or no rows if the lanes alone are the network. */
  @Nullable Cell[][] matrix() {
    return matrix;
  }

  Collection<LaneCells> lanes() {
    return lanes.values();
  }

  List<Total> totals() {
    return totals;
  }

  /** Returns every cell that should hold a number. */
  Stream<Cell> cells() {
    return Stream.of(
            origins.cells(),
            destinations.cells(),
            Arrays.stream(matrix).flatMap(Arrays::stream),
            lanes().stream().flatMap(l -> Stream.of(l.cost(), l.minimum(), l.capacity())))
        .flatMap(cells -> cells)
        .filter(Objects::nonNull);
  }
}
