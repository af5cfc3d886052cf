package io.waybill.benchmarks.solver;

import io.waybill.benchmarks.instances.Continent;
import io.waybill.benchmarks.instances.Family;
import io.waybill.benchmarks.instances.Kind;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How far a solve overruns its time limit, on shapes that are slow before or after MODI. */
@Command(name = "limit", description = "Times solves that a time limit must end.")
public final class TimeLimitBenchmark implements Runnable {
  @Mixin private Selection selection;

  @Option(names = "--millis", description = "The limit (default: ${DEFAULT-VALUE}).")
  private long limit = 1000;

  @Override
  public void run() {
    Table.note("Time ÷ a limit of " + limit + " ms, in two solves; the first may be cold.");
    Table table = new Table(List.of("time limit", "first", "status", "second", "status"));
    SolveOptions options = SolveOptions.DEFAULT.withTimeLimit(Duration.ofMillis(limit));
    for (Recipe recipe :
        List.of(
            new Family(Kind.CHAIN, 900_000, 900_000),
            new Family(Kind.UNIFORM, 3, 1_000_000),
            new Family(Kind.TIGHT_CAPACITIES, 1000, 1000),
            new Continent(selection.places(), false, 2000, 50_000))) {
      if (selection.keeps(recipe.toString())) {
        Problem problem = recipe.generate(selection.seed);
        List<String> first = solve(problem, options);
        List<String> second = solve(problem, options);
        table.row(
            List.of(recipe.toString(), first.get(0), first.get(1), second.get(0), second.get(1)));
      }
    }
  }

  private List<String> solve(Problem problem, SolveOptions options) {
    long began = System.nanoTime();
    Solution solution = Solver.solve(problem, options);
    double ratio = (double) (System.nanoTime() - began) / 1e6 / (double) limit;
    return List.of(
        Table.figure(ratio), solution.status() + (solution.plan() == null ? ", no plan" : ""));
  }
}
