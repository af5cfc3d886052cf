package io.waybill.benchmarks.peers;

import io.waybill.benchmarks.instances.Town;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A problem's lanes as arcs between numbered nodes: the origins, the destinations, and then a way
 * in and a way out for each depot. Tariffs are priced here anew, so the solver's own are checked.
 */
final class PeerArcs {
  /** Is shown an arc. */
  interface Visitor {
    void visit(int from, int to, double cost, double capacity);
  }

  private record End(int node, @Nullable Location location) {}

  private final Problem problem;
  private final List<End> origins = new ArrayList<>();
  private final List<End> destinations = new ArrayList<>();
  private final List<End> waysIn = new ArrayList<>();
  private final List<End> waysOut = new ArrayList<>();
  private final Map<String, Integer> tails = new HashMap<>();
  private final Map<String, Integer> heads = new HashMap<>();
  private int nodes;

  PeerArcs(Problem problem) {
    this.problem = problem;
    for (var origin : problem.origins()) {
      add(origin.name(), origin.location(), origins, tails);
    }
    for (var town : problem.destinations()) {
      add(town.name(), town.location(), destinations, heads);
    }
    for (Depot depot : problem.depots()) {
      add(depot.name(), depot.location(), waysIn, heads);
      add(depot.name(), depot.location(), waysOut, tails);
    }
  }

  int nodes() {
    return nodes;
  }

  /** An arc's cost includes its origin's supply cost. */
  void forEach(Visitor outer) {
    Visitor visitor =
        (from, to, cost, capacity) ->
            outer.visit(
                from,
                to,
                cost + (from < origins.size() ? problem.origins().get(from).supplyCost() : 0),
                capacity);
    double[][] costs = problem.costs();
    for (int from = 0; from < costs.length; from++) {
      for (int to = 0; to < costs[from].length; to++) {
        if (!Problem.isNoCost(costs[from][to])) {
          visitor.visit(from, origins.size() + to, costs[from][to], Lane.UNLIMITED);
        }
      }
    }
    price(Leg.DIRECT, origins, destinations, visitor);
    price(Leg.INBOUND, origins, waysIn, visitor);
    price(Leg.OUTBOUND, waysOut, destinations, visitor);
    price(Leg.TRANSFER, waysOut, waysIn, visitor);
    for (Lane lane : problem.lanes()) {
      int from = Objects.requireNonNull(tails.get(lane.origin()));
      int to = Objects.requireNonNull(heads.get(lane.destination()));
      visitor.visit(from, to, lane.cost(), lane.capacity());
    }
    for (int index = 0; index < waysIn.size(); index++) {
      Depot depot = problem.depots().get(index);
      int in = waysIn.get(index).node;
      visitor.visit(in, in + 1, depot.handlingCost(), depot.throughput());
    }
  }

  private void add(String name, @Nullable Location at, List<End> side, Map<String, Integer> names) {
    names.put(name, nodes);
    side.add(new End(nodes++, at));
  }

  private void price(Leg leg, List<End> froms, List<End> tos, Visitor visitor) {
    List<Tariff> tariffs = problem.tariffs().stream().filter(each -> each.leg() == leg).toList();
    for (End from : tariffs.isEmpty() ? List.<End>of() : froms) {
      Location a = Objects.requireNonNull(from.location);
      for (End to : tos) {
        Location b = Objects.requireNonNull(to.location);
        double exact = Town.km(a.latitude(), a.longitude(), b.latitude(), b.longitude());
        double km = Math.rint(100 * exact) / 100;
        for (Tariff tariff : tariffs) {
          if (km <= tariff.maxKm()) {
            visitor.visit(from.node, to.node, tariff.base() + tariff.perKm() * km, Lane.UNLIMITED);
            break;
          }
        }
      }
    }
  }
}
