package io.waybill.solver.testing;

import static io.waybill.solver.testing.ExactProblem.exact;
import static java.math.BigDecimal.ZERO;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A network as a circulation in plain decimals, read by the documented rules and with none of the
 * solver's code. Its quantities must need no rounding. Nodes are named "o", "d", "in" or "out" with
 * the place's name, and stock comes from and goes back to "root".
 */
public final class ExactNetwork {
  /** A lane, a depot, a supply or a demand, with its cost to minimize. A null capacity is none. */
  public record Link(
      String from, String to, BigDecimal cost, BigDecimal minimum, BigDecimal capacity) {}

  public final Problem problem;
  public final int sign;

  /** By origin, destination and carrier. */
  public final Map<List<String>, Link> lanes = new LinkedHashMap<>();

  public final Map<String, Link> depots = new LinkedHashMap<>();
  public final Map<String, Link> supplies = new LinkedHashMap<>();
  public final Map<String, Link> demands = new LinkedHashMap<>();
  public final List<String> firm = new ArrayList<>();

  /** The previous quantities that count as moved when they are left. */
  public final Map<List<String>, BigDecimal> counted = new HashMap<>();

  /** The cost of shipping nothing. */
  public BigDecimal idleCost = ZERO;

  private final Map<String, Location> locations = new HashMap<>();

  public ExactNetwork(Problem problem) {
    this.problem = problem;
    sign = problem.objective() == Objective.MINIMIZE ? 1 : -1;
    readPlaces();
    readCells();
    Map<List<String>, Link> cells = new HashMap<>(lanes);
    for (int index = 0; index < problem.lanes().size(); index++) {
      Lane lane = problem.lanes().get(index);
      BigDecimal cost =
          Problem.isNoCost(lane.cost())
              ? cells.get(key(lane.origin(), lane.destination(), null)).cost
              : exact(sign * lane.cost());
      addLane(
          lane.origin(),
          lane.destination(),
          problem.lanes().carrier(index),
          cost,
          exact(lane.minimum()),
          limit(lane.capacity()));
    }
    for (Load load : problem.previous()) {
      if (!depots.containsKey(load.origin()) || !depots.containsKey(load.destination())) {
        counted.put(key(load.origin(), load.destination(), load.carrier()), exact(load.quantity()));
      }
    }
  }

  public static List<String> key(String origin, String destination, String carrier) {
    return Arrays.asList(origin, destination, carrier);
  }

  private void readPlaces() {
    for (int index = 0; index < problem.origins().size(); index++) {
      Origin origin = problem.origins().get(index);
      BigDecimal cost =
          exact(problem.origins().get(index).supplyCost()).subtract(exact(origin.surplusCost()));
      supplies.put(
          origin.name(),
          new Link("root", "o " + origin.name(), cost, ZERO, exact(origin.supply())));
      idleCost = idleCost.add(exact(origin.surplusCost()).multiply(exact(origin.supply())));
      locations.put(origin.name(), problem.origins().get(index).location());
    }
    for (int index = 0; index < problem.destinations().size(); index++) {
      Destination place = problem.destinations().get(index);
      BigDecimal cost = place.shortageCost() == null ? ZERO : exact(place.shortageCost());
      demands.put(
          place.name(),
          new Link("d " + place.name(), "root", cost.negate(), ZERO, exact(place.demand())));
      idleCost = idleCost.add(cost.multiply(exact(place.demand())));
      locations.put(place.name(), problem.destinations().get(index).location());
      if (place.shortageCost() == null) {
        firm.add(place.name());
      }
    }
    for (Depot depot : problem.depots()) {
      String name = depot.name();
      depots.put(
          name,
          new Link(
              "in " + name,
              "out " + name,
              exact(depot.handlingCost()),
              ZERO,
              limit(depot.throughput())));
      locations.put(name, depot.location());
    }
  }

  private void readCells() {
    for (int from = 0; from < problem.costs().length; from++) {
      for (int to = 0; to < problem.costs()[from].length; to++) {
        double cost = problem.costs()[from][to];
        if (Double.isFinite(cost)) {
          addLane(
              problem.origins().get(from).name(),
              problem.destinations().get(to).name(),
              null,
              exact(sign * cost),
              ZERO,
              null);
        }
      }
    }
    for (Tariff tariff : problem.tariffs()) {
      Leg leg = tariff.leg();
      for (String from : (leg == Leg.DIRECT || leg == Leg.INBOUND ? supplies : depots).keySet()) {
        for (String to : (leg == Leg.DIRECT || leg == Leg.OUTBOUND ? demands : depots).keySet()) {
          BigDecimal km = kilometres(locations.get(from), locations.get(to));
          boolean reaches =
              tariff.maxKm() == Tariff.ANY_DISTANCE || km.compareTo(exact(tariff.maxKm())) <= 0;
          if (reaches && !from.equals(to) && !lanes.containsKey(key(from, to, null))) {
            BigDecimal cost = exact(tariff.base()).add(exact(tariff.perKm()).multiply(km));
            addLane(
                from,
                to,
                null,
                cost.round(new MathContext(15, RoundingMode.HALF_EVEN)),
                ZERO,
                null);
          }
        }
      }
    }
  }

  private void addLane(
      String from,
      String to,
      String carrier,
      BigDecimal cost,
      BigDecimal minimum,
      BigDecimal capacity) {
    String tail = (depots.containsKey(from) ? "out " : "o ") + from;
    String head = (depots.containsKey(to) ? "in " : "d ") + to;
    lanes.put(key(from, to, carrier), new Link(tail, head, cost, minimum, capacity));
  }

  private static BigDecimal limit(double limit) {
    return limit == Lane.UNLIMITED ? null : exact(limit);
  }

  /** By the haversine formula. */
  private static BigDecimal kilometres(Location a, Location b) {
    double north = Math.sin(Math.toRadians(a.latitude() - b.latitude()) / 2);
    double east = Math.sin(Math.toRadians(a.longitude() - b.longitude()) / 2);
    double narrowing =
        Math.cos(Math.toRadians(a.latitude())) * Math.cos(Math.toRadians(b.latitude()));
    double half = Math.asin(Math.sqrt(Math.min(1, north * north + narrowing * east * east)));
    return BigDecimal.valueOf(Math.round(2 * 637_100 * half), 2);
  }
}
