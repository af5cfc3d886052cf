package io.waybill.files.report;

import static io.waybill.files.text.Figures.decimal;
import static java.util.stream.Collectors.toSet;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

  /** Returns "open" or "closed" by each candidate's name, and "lost" by that of any lost place. */
  public Map<String, String> states() {
    Map<String, String> states = new HashMap<>();
    outline.senders().stream()
        .filter(place -> place.fixedCost() != null)
        .forEach(place -> states.put(place.name(), "closed"));
    plan().open().forEach(name -> states.put(name, "open"));
    lost().forEach(name -> states.put(name, "lost"));
    return states;
  }

  /** Returns the origins and depots that were asked away, or that shipped and now cannot. */
  public Set<String> lost() {
    Set<String> concerned = new HashSet<>();
    solution.changes().forEach(change -> concerned.add(change.origin()));
    for (String name : whatIf == null ? List.<String>of() : whatIf.lost()) {
      concerned.addAll(List.of(name, Depot.nameAt(name)));
    }
    return outline.senders().stream()
        .filter(place -> Objects.equals(place.limit(), 0.0))
        .map(Place::name)
        .filter(concerned::contains)
        .collect(toSet());
  }
}
