package io.waybill.files.template;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.problem.DistanceRate;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A problem's lanes as one list, in which each cell of its matrix is a lane. */
final class LaneRows {
  private LaneRows() {}

  /** A row that has no cost and does not amend a tariff says that there is no such lane. */
  static List<Lane> of(Problem problem) {
    Map<List<String>, Lane> cells = new LinkedHashMap<>();
    for (int i = 0; i < problem.costs().length; i++) {
      for (int j = 0; j < problem.costs()[i].length; j++) {
        Lane cell =
            Lane.of(
                problem.origins().get(i).name(),
                problem.destinations().get(j).name(),
                problem.costs()[i][j]);
        if (!Problem.isNoCost(cell.cost())) {
          cells.put(ends(cell), cell);
        }
      }
    }
    Set<String> depots = problem.depots().stream().map(Depot::name).collect(toSet());
    Set<Leg> tariffLegs = problem.tariffs().stream().map(Tariff::leg).collect(toSet());
    List<Lane> listed = new ArrayList<>();
    for (Lane lane : problem.lanes()) {
      Lane cell = cells.get(ends(lane));
      boolean byTariff =
          tariffLegs.contains(
              DistanceRate.leg(
                  depots.contains(lane.origin()), depots.contains(lane.destination())));
      listed.add(
          !Problem.isNoCost(lane.cost()) || byTariff
              ? lane
              : lane.withCost(cell == null ? 0 : cell.cost()));
    }
    listed.stream()
        .filter(lane -> lane.carrier() == null)
        .forEach(lane -> cells.remove(ends(lane)));
    List<Lane> rows = new ArrayList<>(cells.values());
    rows.addAll(listed);
    if (tariffLegs.isEmpty()) {
      nameIdlePlaces(problem, rows);
    }
    return rows;
  }

  /** The reader refuses a place that no row of lanes names, since it may be a slip. */
  private static void nameIdlePlaces(Problem problem, List<Lane> rows) {
    Set<String> named =
        rows.stream().flatMap(lane -> ends(lane).stream()).collect(toCollection(HashSet::new));
    String origin = problem.origins().get(0).name();
    String destination = problem.destinations().get(0).name();
    Stream.of(
            problem.origins().stream()
                .map(place -> Lane.of(place.name(), destination, Problem.NO_COST)),
            problem.depots().stream().map(place -> Lane.of(origin, place.name(), Problem.NO_COST)),
            problem.destinations().stream()
                .map(place -> Lane.of(origin, place.name(), Problem.NO_COST)))
        .flatMap(lanes -> lanes)
        .filter(lane -> named.addAll(ends(lane)))
        .forEach(rows::add);
  }

  private static List<String> ends(Lane lane) {
    return List.of(lane.origin(), lane.destination());
  }
}
