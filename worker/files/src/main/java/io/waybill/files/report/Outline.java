package io.waybill.files.report;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.LaneCosts;
import io.waybill.solver.model.Lanes;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Roads;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a report needs of a problem that its result does not say.
 *
 * @param priced the demand that has a shortage cost; all other is firm
 * @param explained the problem itself, kept for its lanes' costs only if it asks for ranges: a
 *     thousand outlines may wait for their results at once
 * @param truckLanes the lanes that pay for trucks
 * @param roads the distances in the problem's file, if it has any
 * @param account how the problem's file was read
 * @param warnings the reader's, which belong in the result
 */
public record Outline(
    @Nullable Objective objective,
    List<Place> origins,
    List<Place> depots,
    List<Place> destinations,
    Set<Need> priced,
    double changeCost,
    @Nullable Problem explained,
    List<Lane> truckLanes,
    @Nullable Roads roads,
    List<String> account,
    List<String> warnings) {

  /** A destination's demand for one product or, with null, for all. */
  public record Need(String destination, @Nullable String product) {}

  /** The outline of a problem that this process has not seen. */
  public static final Outline UNKNOWN =
      new Outline(
          null, List.of(), List.of(), List.of(), Set.of(), 0, null, List.of(), null, List.of(),
          List.of());

  /** A problem that has ranges has passed the limits of whoever solved it. */
  private static final SolveOptions ALREADY_ACCEPTED =
      SolveOptions.DEFAULT.withLimits(
          new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE));

  /** Outlines a problem, valid or not. */
  public static Outline of(
      Problem problem, @Nullable Roads roads, List<String> account, List<String> warnings) {
    return new Outline(
        problem.objective(),
        problem.origins().stream().map(Outline::origin).toList(),
        problem.depots().stream().map(Outline::depot).toList(),
        problem.destinations().stream().map(Outline::destination).toList(),
        priced(problem),
        problem.changeCost(),
        problem.explain() ? problem : null,
        problem.lanes().hasTrucksOrLots() ? withTrucks(problem.lanes()) : List.of(),
        roads,
        account,
        warnings);
  }

  /** Tells whether lanes are known to earn money rather than cost it. */
  public boolean maximizes() {
    return objective == Objective.MAXIMIZE;
  }

  /** Returns the origins, and then the depots. */
  public List<Place> senders() {
    return Stream.concat(origins.stream(), depots.stream()).toList();
  }

  /** Returns the number of sites that may open or stay closed. */
  public int candidates() {
    return (int) senders().stream().filter(place -> place.fixedCost() != null).count();
  }

  /** Returns the firm demand that a solution of this problem leaves unmet. */
  public BigDecimal unmet(Solution solution) {
    Plan plan = solution.plan();
    return plan == null || solution.status() == Status.OPTIMAL
        ? BigDecimal.ZERO
        : Traffic.sum(
            plan.shortages().stream().filter(it -> !isPriced(it)).toList(),
            Plan.Shortage::quantity);
  }

  boolean isPriced(Plan.Shortage shortage) {
    return priced.contains(new Need(shortage.destination(), null))
        || priced.contains(new Need(shortage.destination(), shortage.product()));
  }

  /** Returns the lanes' costs if the problem asks for ranges, and otherwise knows of no lane. */
  LaneCosts laneCosts() {
    return explained == null
        ? (from, to, carrier) -> OptionalDouble.empty()
        : Solver.laneCosts(explained, ALREADY_ACCEPTED);
  }

  private static Set<Need> priced(Problem problem) {
    Set<Need> needs = new HashSet<>();
    for (Destination place : problem.destinations()) {
      if (place.shortageCost() != null) {
        needs.add(new Need(place.name(), null));
      }
      for (Destination.Product product : place.products()) {
        if (product.shortageCost() != null) {
          needs.add(new Need(place.name(), product.name()));
        }
      }
    }
    return needs;
  }

  private static Lanes withTrucks(Lanes lanes) {
    return lanes.select(
        IntStream.range(0, lanes.size()).filter(at -> lanes.get(at).truckCost() != 0).toArray());
  }

  private static Place origin(Origin it) {
    Map<String, Place.Product> products = new LinkedHashMap<>();
    for (Origin.Product product : it.products()) {
      products.put(product.name(), new Place.Product(product.supply(), product.supplyCost()));
    }
    return new Place(
        it.name(), it.supply(), it.supplyCost(), it.fixedCost(), it.location(), products);
  }

  private static Place depot(Depot it) {
    return new Place(
        it.name(), it.throughput(), it.handlingCost(), it.fixedCost(), it.location(), Map.of());
  }

  private static Place destination(Destination it) {
    Map<String, Place.Product> products = new LinkedHashMap<>();
    for (Destination.Product product : it.products()) {
      products.put(product.name(), new Place.Product(product.demand(), 0));
    }
    return new Place(it.name(), it.demand(), 0, null, it.location(), products);
  }
}
