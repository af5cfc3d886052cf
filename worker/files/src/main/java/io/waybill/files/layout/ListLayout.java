package io.waybill.files.layout;

import static java.util.stream.Collectors.toSet;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.solver.model.InvalidProblemException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a list of lanes or a matrix, with the lists of origins and destinations that it needs. */
final class ListLayout {
  private final Workspace work;
  private final Survey survey;

  ListLayout(Workspace work) {
    this.work = work;
    this.survey = work.survey();
  }

  /** Tells whether lists give both the supplies and the demands. */
  boolean hasBothSides() {
    Optional<LaneList> lanes = survey.lanes().map(this::laneList);
    return Stream.of(Side.values())
        .allMatch(s -> survey.nodes(s).isPresent() || lanes.filter(l -> l.states(s)).isPresent());
  }

  /** Fills the network, and returns the layout's name. */
  String read() {
    boolean nodesListed = false;
    for (Side side : Side.values()) {
      Optional<Listing> list = survey.nodes(side);
      if (list.isPresent()) {
        nodesListed = true;
        NodeList.addTo(
            work.network(), list.get(), side, namesUsed(list.get(), side), work.remarks());
      }
    }
    Optional<Listing> lanes = survey.lanes();
    if (lanes.isEmpty()) {
      Matrix costs = matrix();
      work.addCosts(costs);
      work.addBounds();
      return "lists of origins and destinations (costs in " + work.describe(costs) + ")";
    }
    addLanes(lanes.get());
    return nodesListed ? "lists of origins, destinations and lanes" : "a list of lanes";
  }

  private void addLanes(Listing list) {
    LaneList lanes = laneList(list);

    for (Side side : Side.values()) {
      if (!lanes.states(side) && survey.nodes(side).isEmpty()) {
        throw list.firstHeading()
            .error(
                ("these lanes come with no %1$s: add a column or a table of it (tables in several"
                        + " files go in one folder), or name its column by --heading NAME=%1$s")
                    .formatted(side.quantity));
      }
    }
    Optional<Cell> profit = list.columns().only(Role.PROFIT);
    if (profit.isPresent() && !list.columns().has(Role.COST) && !work.hints().maximize()) {
      throw profit.get().error(profit.get().quoted() + " is no cost; pass --maximize");
    }
    if (profit.isPresent() && list.columns().has(Role.COST) && work.hints().maximize()) {
      throw Faults.rivals(profit.get(), list.columns().all(Role.COST).get(0), Role.PROFIT);
    }
    lanes.addTo(work.network(), work.remarks());
    for (Side side : Side.values()) {
      if (survey.nodes(side).isEmpty()) {
        Misspellings.checkNames(work.network().nodes(side), work.remarks());
      }
    }
  }

  private LaneList laneList(Listing list) {
    return new LaneList(list, survey.nodes(Side.ORIGINS).isPresent());
  }

  private Matrix matrix() {
    Matrices finder = new Matrices(work.network(), work.vocabulary());
    List<Matrix> all = work.sheets().stream().flatMap(s -> finder.in(s).stream()).toList();
    List<Matrix> costs = Survey.preferring(all, ListLayout::saysCosts);
    return survey
        .one(costs, Matrix::sheet, "a matrix")
        .orElseThrow(
            () ->
                new InvalidProblemException(
                    work.path()
                        + ": has origins and destinations but no costs; add a list with the"
                        + " columns From, To and Cost, or a matrix with the same names"));
  }

  private static boolean saysCosts(Matrix matrix) {
    return matrix.isCaptioned(Role.COST, Role.PROFIT)
        || Vocabulary.mentions(matrix.sheet().source().title(), Role.COST, Role.PROFIT);
  }

  /** Returns the texts by which the lanes or the matrix may refer to the nodes of a list. */
  private Set<String> namesUsed(Listing nodes, Side side) {
    Set<Row> own = Set.copyOf(nodes.rows());
    Stream<Cell> cells =
        survey
            .lanes()
            .map(lanes -> column(lanes, lanes.columns().ends().get(side == Side.ORIGINS ? 0 : 1)))
            .orElseGet(
                () ->
                    work.sheets().stream()
                        .flatMap(sheet -> sheet.rows().stream())
                        .filter(row -> !own.contains(row))
                        .flatMap(row -> row.cells().stream().filter(Cell::isText)));
    return cells.map(cell -> Nodes.fold(cell.text())).collect(toSet());
  }

  private static Stream<Cell> column(Listing list, Cell heading) {
    return list.rows().stream().map(row -> row.at(heading.column()));
  }
}
