package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rules for a problem's parts, one part at a time. Each check throws {@link
 * InvalidProblemException}. The matrix's cells are checked as they are scaled, which saves a pass.
 */
final class Validation {
  private Validation() {}

  /** Checks all that needs no name looked up. */
  static void check(Problem problem, List<String> products, boolean hasChoices, Limits limits) {
    if (problem.origins().isEmpty() || problem.destinations().isEmpty()) {
      String side = problem.origins().isEmpty() ? "origins" : "destinations";
      throw new InvalidProblemException("there are no " + side + "; at least one is needed");
    }
    ChoiceRules choices = new ChoiceRules(problem, products, limits);
    for (Origin origin : problem.origins()) {
      choices.check(origin);
      check(origin);
    }
    for (Destination destination : problem.destinations()) {
      check(destination);
      choices.check(destination);
    }
    for (Depot depot : problem.depots()) {
      check(depot);
    }
    for (int lane = 0; lane < problem.lanes().size(); lane++) {
      if (!problem.lanes().isPlain(lane)) {
        Lane detailed = problem.lanes().get(lane);
        check(detailed, limits);
        choices.check(detailed);
      }
    }
    choices.checkProblem(hasChoices);
    problem.previous().forEach(load -> check(load, limits));
    Rule.QUANTITY.check(problem.changeCost(), "changeCost", () -> "the problem");
  }

  static void checkLength(String name, String kind, int maxLength) {
    if (name.length() > maxLength && name.codePointCount(0, name.length()) > maxLength) {
      throw new InvalidProblemException(
          "%s %s: the name is longer than the limit of %s characters"
              .formatted(kind, Names.quote(name), maxLength));
    }
  }

  /** Tells whether a cost that is not finite is one of the two ways to say "no lane". */
  static boolean meansNoLane(double cost, Objective objective) {
    return Problem.isNoCost(cost)
        || (Double.isInfinite(cost) && (cost > 0) == (objective == Objective.MINIMIZE));
  }

  static double orZero(@Nullable Double number) {
    return number == null ? 0 : number;
  }

  static InvalidProblemException badCost(String lane, double cost) {
    return badNumber(lane, "cost", cost, "finite, or null for no lane");
  }

  static InvalidProblemException badNumber(String place, String field, double value, String rule) {
    return new InvalidProblemException(
        "%s: %s is %s but must be %s".formatted(place, field, Decimals.text(value), rule));
  }

  static void checkShape(Problem problem) {
    double[][] costs = problem.costs();
    if (costs.length == 0) {
      if (problem.lanes().isEmpty() && problem.tariffs().isEmpty()) {
        throw new InvalidProblemException("there are neither costs nor lanes nor tariffs");
      }
      return;
    }
    if (costs.length != problem.origins().size()) {
      throw new InvalidProblemException(
          "costs needs a row for each of the %s origins, but has %s"
              .formatted(problem.origins().size(), costs.length));
    }
    int destinations = problem.destinations().size();
    for (int origin = 0; origin < costs.length; origin++) {
      int cells = costs[origin] == null ? 0 : costs[origin].length;
      if (cells != destinations) {
        throw new InvalidProblemException(
            "costs: the row of %s needs a cell for each of the %s destinations, but has %s"
                .formatted(Names.of(problem.origins().get(origin)), destinations, cells));
      }
    }
  }

  private static void check(Origin origin) {
    Supplier<String> name = () -> Names.of(origin);
    Rule.QUANTITY.check(origin.supply(), "supply", name);
    Rule.FINITE.check(origin.surplusCost(), "surplusCost", name);
    Rule.FINITE.check(origin.supplyCost(), "supplyCost", name);
    Rule.QUANTITY.check(orZero(origin.fixedCost()), "fixedCost", name);
  }

  private static void check(Destination destination) {
    Supplier<String> name = () -> Names.of(destination);
    Rule.QUANTITY.check(destination.demand(), "demand", name);
    Rule.SHORTAGE_COST.check(orZero(destination.shortageCost()), "shortageCost", name);
  }

  private static void check(Depot depot) {
    Supplier<String> name = () -> Names.of(depot);
    Rule.LIMIT.check(depot.throughput(), "throughput", name);
    Rule.FINITE.check(depot.handlingCost(), "handlingCost", name);
    Rule.QUANTITY.check(orZero(depot.fixedCost()), "fixedCost", name);
  }

  private static void check(Lane lane, Limits limits) {
    Supplier<String> name = () -> Names.of(lane);
    Rule.QUANTITY.check(lane.minimum(), "minimum", name);
    Rule.LIMIT.check(lane.capacity(), "capacity", name);
    Rule.QUANTITY.check(lane.truckCost(), "truckCost", name);
    Rule.SIZE.check(lane.truckSize(), "truckSize", name);
    Rule.QUANTITY.check(lane.minimumLot(), "minimumLot", name);
    if (lane.minimum() > lane.capacity()
        && Decimals.canonical(lane.minimum()) > Decimals.canonical(lane.capacity())) {
      throw new InvalidProblemException(
          "%s: minimum %s is above capacity %s"
              .formatted(
                  Names.of(lane), Decimals.text(lane.minimum()), Decimals.text(lane.capacity())));
    }
    checkCarrier(lane.carrier(), limits, () -> Names.of(lane.by(null)));
  }

  private static void check(Load load, Limits limits) {
    Rule.QUANTITY.check(load.quantity(), "quantity", () -> Names.of(load));
    checkCarrier(load.carrier(), limits, () -> Names.of(load));
    if ("".equals(load.product())) {
      throw new InvalidProblemException(Names.of(load) + ": the product has an empty name");
    }
  }

  private static void checkCarrier(@Nullable String carrier, Limits limits, Supplier<String> lane) {
    if ("".equals(carrier)) {
      throw new InvalidProblemException(
          lane.get() + ": the carrier is empty; leave it out for none");
    } else if (carrier != null) {
      checkLength(carrier, "carrier", limits.maxNameLength());
    }
  }
}
