package io.waybill.files.report;

import static io.waybill.files.text.Figures.decimal;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toMap;

import io.waybill.solver.model.Method;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Replan;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One problem's result, with all else that a reader is told about it.
 *
 * @param status as the result event has it, which knows one more than the solver
 * @param whatIf present if the plan answers a question about a loss
 */
public record Report(
    String id,
    String status,
    @Nullable Method requestedMethod,
    Solution solution,
    Outline outline,
    @Nullable WhatIf whatIf) {

  /** The names that the plan does without, and the answer to the problem that has them. */
  public record WhatIf(List<String> lost, Solution before) {}

  /** Returns a shipment's quantity times its unit cost, exactly. */
  public static BigDecimal amount(Plan.Shipment sent) {
    return decimal(sent.quantity()).multiply(decimal(sent.unitCost()));
  }

  /** Tells whether a status comes with a plan that is proven best. */
  public static boolean isProven(Status status) {
    return status == Status.OPTIMAL || status == Status.SHORT;
  }

  /** Tells whether there is a plan. The methods below need one. */
  public boolean hasPlan() {
    return solution().plan() != null;
  }

  /** Tells whether the plan comes from a search among choices, which has a bound and no start. */
  public boolean hasChoices() {
    return solution.bound() != null && solution.effort().start() == null;
  }

  /** Returns the plan. */
  public Plan plan() {
    return Objects.requireNonNull(solution().plan());
  }

  /**
   * Returns the lanes whose quantity differs from the previous plan's, the largest change first.
   */
  public List<Replan.Change> changes() {
    return solution.changes().stream()
        .sorted(comparingDouble(change -> -Math.abs(change.after() - change.before())))
        .toList();
  }

  /** Returns what each origin ships, and its surplus; nothing if the problem is not known. */
  public List<Place.Use> origins() {
    return uses(
        outline.origins(),
        Plan.Shipment::origin,
        plan().surpluses().stream().collect(toMap(Plan.Surplus::origin, Plan.Surplus::quantity)));
  }

  /** Returns what each destination receives, and its shortage; likewise. */
  public List<Place.Use> destinations() {
    return uses(
        outline.destinations(),
        Plan.Shipment::destination,
        plan().shortages().stream()
            .collect(
                toMap(
                    Plan.Shortage::destination,
                    Plan.Shortage::quantity,
                    (a, b) -> decimal(a).add(decimal(b)).doubleValue())));
  }

  /** Returns what each depot handles, and its room. */
  public List<Place.Use> depots() {
    return IntStream.range(0, solution.depots().size()).mapToObj(this::depot).toList();
  }

  private Place.Use depot(int index) {
    Plan.DepotUse use = solution.depots().get(index);
    Place place =
        index < outline.depots().size()
            ? outline.depots().get(index)
            : new Place(use.name(), null, 0, null);
    Double limit = place.limit();
    Double room =
        limit == null ? null : decimal(limit).subtract(decimal(use.handled())).doubleValue();
    return new Place.Use(place, use.handled(), room);
  }

  /** The solver may round a limit, so a place with nothing left counts as exactly full. */
  private List<Place.Use> uses(
      List<Place> places, Function<Plan.Shipment, String> end, Map<String, Double> rests) {
    Map<String, BigDecimal> sums =
        plan().shipments().stream()
            .collect(toMap(end, shipment -> decimal(shipment.quantity()), BigDecimal::add));
    return places.stream()
        .map(
            place -> {
              Double rest = rests.get(place.name());
              double sum = sums.getOrDefault(place.name(), BigDecimal.ZERO).doubleValue();
              return rest == null
                  ? new Place.Use(place, Objects.requireNonNullElse(place.limit(), sum), 0.0)
                  : new Place.Use(place, sum, rest);
            })
        .toList();
  }
}
