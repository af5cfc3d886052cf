package io.waybill.solver.model;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Copies a problem without one origin, depot or carrier; or whole, if there is no kind. */
record Loss(Outage.@Nullable Kind kind, String name) {
  static Outage.Kind kindOf(String name, Problem problem) {
    for (Outage.Kind kind : Outage.Kind.values()) {
      if (new Loss(kind, name).isPartOf(problem)) {
        return kind;
      }
    }
    throw new InvalidProblemException(
        "there is no origin, depot or carrier named \"" + name + "\"");
  }

  Problem.Builder applyTo(Problem problem) {
    if (kind != null && !isPartOf(problem)) {
      throw new InvalidProblemException("there is no " + kind + " named \"" + name + "\"");
    }
    Problem.Builder copy =
        Problem.builder()
            .costs(problem.costs())
            .objective(problem.objective())
            .sharing(problem.sharing())
            .previous(problem.previous())
            .changeCost(problem.changeCost())
            .explain(problem.explain());
    problem.tariffs().forEach(copy::tariff);
    copyPlaces(problem, copy);
    copyLanes(problem, copy);
    return copy;
  }

  private boolean isPartOf(Problem problem) {
    return problem.origins().stream().anyMatch(origin -> is(Outage.Kind.ORIGIN, origin.name()))
        || problem.depots().stream().anyMatch(depot -> is(Outage.Kind.DEPOT, depot.name()))
        || IntStream.range(0, problem.lanes().size())
            .anyMatch(lane -> is(Outage.Kind.CARRIER, problem.carrier(lane)));
  }

  private void copyPlaces(Problem problem, Problem.Builder copy) {
    for (int index = 0; index < problem.origins().size(); index++) {
      Origin origin = problem.origins().get(index);
      copy.origin(
          origin.name(),
          is(Outage.Kind.ORIGIN, origin.name()) ? 0 : origin.supply(),
          origin.surplusCost(),
          problem.supplyCost(index),
          problem.originLocation(index));
    }
    for (int index = 0; index < problem.destinations().size(); index++) {
      Destination place = problem.destinations().get(index);
      copy.destination(
          place.name(), place.demand(), place.shortageCost(), problem.destinationLocation(index));
    }
    for (Depot depot : problem.depots()) {
      copy.depot(
          is(Outage.Kind.DEPOT, depot.name())
              ? new Depot(name, 0, depot.handlingCost(), depot.location())
              : depot);
    }
  }

  private void copyLanes(Problem problem, Problem.Builder copy) {
    for (int index = 0; index < problem.lanes().size(); index++) {
      Lane lane = problem.lanes().get(index);
      boolean closed = is(Outage.Kind.CARRIER, problem.carrier(index));
      boolean lapses =
          closed
              || is(Outage.Kind.ORIGIN, lane.origin())
              || is(Outage.Kind.DEPOT, lane.origin())
              || is(Outage.Kind.DEPOT, lane.destination());
      copy.lane(
          lane.origin(),
          lane.destination(),
          lane.cost(),
          lapses ? 0 : lane.minimum(),
          closed ? 0 : lane.capacity(),
          problem.carrier(index));
    }
  }

  private boolean is(Outage.Kind itsKind, @Nullable String itsName) {
    return kind == itsKind && name.equals(itsName);
  }
}
