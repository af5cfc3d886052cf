package io.waybill.benchmarks.solver;

import io.waybill.benchmarks.instances.Atlas;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One recipe's problems in one class loader's solver. Only the JDK's types go in and out. */
public final class Build {
  private final Recipe recipe;
  private final List<Problem> problems;

  /** Generates the problems of the named recipe. */
  public Build(String suite, String name, @Nullable Path places, long seed) {
    recipe =
        Suite.valueOf(suite).recipes(Atlas.of(places)).stream()
            .filter(each -> each.toString().equals(name))
            .findFirst()
            .orElseThrow();
    problems = recipe.generate(seed, Selection.count(recipe));
  }

  /** Lets the compiler see such problems. */
  public void warmUp() {
    Selection.warmUp(recipe, List.of(SolveOptions.DEFAULT));
  }

  /** Returns each solve's nanoseconds. */
  public List<Long> round() {
    return problems.stream().map(p -> Timed.solve(p, SolveOptions.DEFAULT).nanos()).toList();
  }

  /** Returns each exact total. */
  public List<String> totals() {
    return problems.stream()
        .map(
            problem -> Objects.requireNonNull(Solver.solve(problem).plan()).total().toPlainString())
        .toList();
  }
}
