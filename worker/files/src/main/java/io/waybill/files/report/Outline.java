package io.waybill.files.report;

import io.waybill.files.text.Figures;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.LaneCosts;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a report needs of a problem that its result does not say.
 *
 * @param candidates the number of sites that may open or stay closed
 * @param priced the demand that has a shortage cost; all other is firm
 * @param explained the problem itself, kept for its lanes' costs only if it asks for ranges: a
 *     thousand outlines may wait for their results at once
 * @param account how the problem's file was read
 * @param warnings the reader's, which belong in the result
 */
public record Outline(
    @Nullable Objective objective,
    List<Place> origins,
    List<Place> depots,
    List<Place> destinations,
    int candidates,
    Set<Need> priced,
    double changeCost,
    @Nullable Problem explained,
    List<String> account,
    List<String> warnings) {

  /** A destination's demand for one product or, with null, for all. */
  public record Need(String destination, @Nullable String product) {}

  /** The outline of a problem that this process has not seen. */
  public static final Outline UNKNOWN =
      new Outline(
          null, List.of(), List.of(), List.of(), 0, Set.of(), 0, null, List.of(), List.of());

  /** A problem that has ranges has passed the limits of whoever solved it. */
  private static final SolveOptions ALREADY_ACCEPTED =
      SolveOptions.DEFAULT.withLimits(
          new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE));

  /** Outlines a problem, valid or not. */
  public static Outline of(Problem problem, List<String> account, List<String> warnings) {
    return new Outline(
        problem.objective(),
        problem.origins().stream().map(Outline::origin).toList(),
        problem.depots().stream().map(Outline::depot).toList(),
        problem.destinations().stream().map(Outline::destination).toList(),
        problem.candidates().size(),
        priced(problem),
        problem.changeCost(),
        problem.explain() ? problem : null,
        account,
        warnings);
  }

  /** Tells whether lanes are known to earn money rather than cost it. */
  public boolean maximizes() {
    return objective == Objective.MAXIMIZE;
  }

  /** Returns the firm demand that a solution of this problem leaves unmet. */
  public BigDecimal unmet(Solution solution) {
    Plan plan = solution.plan();
    return plan == null || solution.status() == Status.OPTIMAL
        ? BigDecimal.ZERO
        : plan.shortages().stream()
            .filter(it -> !priced.contains(new Need(it.destination(), null)))
            .filter(it -> !priced.contains(new Need(it.destination(), it.product())))
            .map(it -> Figures.decimal(it.quantity()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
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

  private static Place origin(Origin origin) {
    return new Place(origin.name(), origin.supply(), origin.supplyCost(), origin.location());
  }

  private static Place depot(Depot depot) {
    Double limit = Double.isFinite(depot.throughput()) ? depot.throughput() : null;
    return new Place(depot.name(), limit, depot.handlingCost(), depot.location());
  }

  private static Place destination(Destination place) {
    return new Place(place.name(), place.demand(), 0, place.location());
  }
}
