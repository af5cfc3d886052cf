package io.waybill.solver.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An origin, a depot or a carrier to do without: the origin has no supply, the depot no throughput,
 * or the carrier's lanes no capacity. Minimums on the lanes concerned lapse.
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
        problem.lanes().carriers().stream().map(carrier -> new Loss(Outage.Kind.CARRIER, carrier));
    return Stream.of(origins, depots, carriers).flatMap(losses -> losses).toList();
  }

  /** Returns the problem after this loss, or nothing if it has no such part. */
  Optional<Problem> applyTo(Problem problem) {
    if (kind == Outage.Kind.CARRIER) {
      UnaryOperator<Lane> closed = lane -> lane.withMinimum(0).withCapacity(0);
      return problem.lanes().carriers().contains(name)
          ? Optional.of(
              problem.toBuilder()
                  .lanes(changed(problem.lanes(), lane -> name.equals(lane.carrier()), closed))
                  .build())
          : Optional.empty();
    }
    Set<String> lost = placesIn(problem);
    Set<String> lostDepots =
        problem.depots().stream()
            .map(Depot::name)
            .filter(lost::contains)
            .collect(Collectors.toSet());
    Predicate<Lane> lapses =
        lane -> lost.contains(lane.origin()) || lostDepots.contains(lane.destination());
    return lost.isEmpty()
        ? Optional.empty()
        : Optional.of(
            problem.toBuilder()
                .origins(
                    changed(
                        problem.origins(), it -> lost.contains(it.name()), it -> it.withSupply(0)))
                .depots(
                    changed(
                        problem.depots(),
                        it -> lost.contains(it.name()),
                        it -> it.withThroughput(0)))
                .lanes(changed(problem.lanes(), lapses, lane -> lane.withMinimum(0)))
                .build());
  }

  private static <T> List<T> changed(
      List<T> parts, Predicate<T> isConcerned, UnaryOperator<T> change) {
    return parts.stream().map(part -> isConcerned.test(part) ? change.apply(part) : part).toList();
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
