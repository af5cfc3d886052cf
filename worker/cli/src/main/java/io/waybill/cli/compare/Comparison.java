package io.waybill.cli.compare;

import io.waybill.files.report.Report;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.service.codec.ResultEvent;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What every method made of one problem.
 *
 * @param warnings those of the problem's reader
 */
public record Comparison(
    String id,
    int origins,
    int depots,
    int destinations,
    Objective objective,
    boolean hasChoices,
    List<String> warnings,
    List<Entry> entries) {

  /** One method's answer, its times the medians. */
  public record Entry(Method method, Solution solution) {

    Effort effort() {
      return solution().effort();
    }

    boolean isProven() {
      return Report.isProven(solution().status());
    }
  }

  static Comparison of(ProblemInput.Read read, List<Method> methods, List<ResultEvent> answers) {
    ProblemEvent event = read.event();
    Problem problem = event.problem();
    return new Comparison(
        event.id(),
        problem.origins().size(),
        problem.depots().size(),
        problem.destinations().size(),
        problem.objective(),
        problem.hasChoices(),
        read.warnings(),
        IntStream.range(0, methods.size())
            .mapToObj(i -> new Entry(methods.get(i), answers.get(i).solution()))
            .toList());
  }

  static Comparison of(ProblemInput.Rejected rejected, List<Method> methods) {
    Solution solution = rejected.answer().solution();
    List<Entry> entries = methods.stream().map(method -> new Entry(method, solution)).toList();
    return new Comparison(rejected.id(), 0, 0, 0, Objective.MINIMIZE, false, List.of(), entries);
  }

  /** Tells whether every method reached the optimum. */
  public boolean isComplete() {
    return entries.stream().allMatch(Entry::isProven);
  }

  /** Returns a best plan, if any method found one. */
  Optional<Plan> optimum() {
    return entries.stream().filter(Entry::isProven).findFirst().map(e -> e.solution().plan());
  }

  /**
   * Returns by what percentage of the optimum a start is worse than it. A start that leaves demand
   * unmet can cost less, and then its gap is negative. An optimum of zero has no percentages.
   */
  OptionalDouble gap(Entry entry) {
    Double initial = entry.effort().initialCost();
    double best = optimum().map(plan -> plan.total().doubleValue()).orElse(0.0);
    if (initial == null || best == 0) {
      return OptionalDouble.empty();
    }
    double worseBy = objective == Objective.MAXIMIZE ? best - initial : initial - best;
    double percent = 100 * worseBy / Math.abs(best);
    return Double.isFinite(percent) ? OptionalDouble.of(percent) : OptionalDouble.empty();
  }
}
