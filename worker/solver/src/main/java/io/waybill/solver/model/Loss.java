package io.waybill.solver.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An origin, a depot or a carrier to do without.
 *
 * <p>A <i>site</i> that has stock or demand of its own, and passes goods on too, is an origin or a
 * destination with a lane to or from a depot whose name is {@link Depot#nameAt} its own. It is lost
 * whole, as a depot of the site's name.
 */
public record Loss(Outage.Kind kind, String name) {
  /** Returns all that a problem can lose: its origins, then its depots, then its carriers. */
  public static List<Loss> allOf(Problem problem) {
    Map<String, String> sites = sitesByDepot(problem);
    Stream<Loss> origins =
        problem.origins().stream()
            .filter(origin -> !sites.containsKey(Depot.nameAt(origin.name())))
            .map(origin -> new Loss(Outage.Kind.ORIGIN, origin.name()));
    Stream<Loss> depots =
        problem.depots().stream()
            .map(
                depot ->
                    new Loss(Outage.Kind.DEPOT, sites.getOrDefault(depot.name(), depot.name())));
    Stream<Loss> carriers =
        IntStream.range(0, problem.lanes().size())
            .mapToObj(problem::carrier)
            .filter(Objects::nonNull)
            .distinct()
            .map(carrier -> new Loss(Outage.Kind.CARRIER, carrier));
    return Stream.of(origins, depots, carriers).flatMap(losses -> losses).toList();
  }

  /** Returns the problem after this loss, or nothing if it has no such part. */
  Optional<Problem> applyTo(Problem problem) {
    Set<String> places = kind == Outage.Kind.CARRIER ? Set.of() : placesIn(problem);
    boolean isPart =
        kind == Outage.Kind.CARRIER ? allOf(problem).contains(this) : !places.isEmpty();
    String carrier = kind == Outage.Kind.CARRIER ? name : null;
    return isPart ? Optional.of(copy(problem, places, carrier).build()) : Optional.empty();
  }

  /** Copies a problem, with these origins and depots and this carrier out of action. */
  static Problem.Builder copy(Problem problem, Set<String> places, @Nullable String carrier) {
    Problem.Builder copy =
        Problem.builder()
            .costs(problem.costs())
            .objective(problem.objective())
            .sharing(problem.sharing())
            .previous(problem.previous())
            .changeCost(problem.changeCost())
            .tariffs(problem.tariffs())
            .explain(problem.explain());
    for (int index = 0; index < problem.origins().size(); index++) {
      Origin origin = problem.origins().get(index);
      copy.origin(
          origin.name(),
          places.contains(origin.name()) ? 0 : origin.supply(),
          origin.surplusCost(),
          problem.supplyCost(index),
          problem.originLocation(index));
    }
    for (int index = 0; index < problem.destinations().size(); index++) {
      Destination place = problem.destinations().get(index);
      copy.destination(
          place.name(), place.demand(), place.shortageCost(), problem.destinationLocation(index));
    }
    Set<String> depots = new HashSet<>();
    for (Depot depot : problem.depots()) {
      boolean isLost = places.contains(depot.name()) && depots.add(depot.name());
      copy.depot(
          isLost ? new Depot(depot.name(), 0, depot.handlingCost(), depot.location()) : depot);
    }
    for (int index = 0; index < problem.lanes().size(); index++) {
      Lane lane = problem.lanes().get(index);
      boolean closed = carrier != null && carrier.equals(problem.carrier(index));
      boolean lapses =
          closed || places.contains(lane.origin()) || depots.contains(lane.destination());
      copy.lane(
          lane.origin(),
          lane.destination(),
          lane.cost(),
          lapses ? 0 : lane.minimum(),
          closed ? 0 : lane.capacity(),
          problem.carrier(index));
    }
    return copy;
  }

  /** Returns the names of the origin and the depot that go, as far as there are any. */
  private Set<String> placesIn(Problem problem) {
    Map<String, String> sites = sitesByDepot(problem);
    String site = sites.getOrDefault(name, name);
    if (sites.containsKey(Depot.nameAt(site))) {
      return Set.of(site, Depot.nameAt(site));
    }
    Stream<String> names =
        kind == Outage.Kind.ORIGIN
            ? problem.origins().stream().map(Origin::name)
            : problem.depots().stream().map(Depot::name);
    return names.anyMatch(name::equals) ? Set.of(name) : Set.of();
  }

  private static Map<String, String> sitesByDepot(Problem problem) {
    Set<String> depots = problem.depots().stream().map(Depot::name).collect(Collectors.toSet());
    Map<String, String> sites = new HashMap<>();
    for (Lane lane : depots.isEmpty() ? List.<Lane>of() : problem.lanes()) {
      boolean enters = depots.contains(lane.destination());
      String depot = enters ? lane.destination() : lane.origin();
      String place = enters ? lane.origin() : lane.destination();
      if (enters != depots.contains(lane.origin()) && depot.equals(Depot.nameAt(place))) {
        sites.put(depot, place);
      }
    }
    return sites;
  }
}
