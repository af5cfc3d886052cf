package io.waybill.benchmarks.solver;

import io.waybill.benchmarks.instances.Atlas;
import io.waybill.benchmarks.instances.Continent;
import io.waybill.benchmarks.instances.Family;
import io.waybill.benchmarks.instances.Kind;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Variants;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How far a solve overruns its time limit, on shapes that are slow before or after MODI. */
@Command(name = "limit", description = "Times solves that a time limit must end.")
public final class TimeLimitBenchmark implements Runnable {
  @Mixin private Selection selection;

  @Option(names = "--millis", description = "The limit (default: ${DEFAULT-VALUE}).")
  private long limit = 1000;

  @Option(names = "--method", description = "The method (default: ${DEFAULT-VALUE}).")
  private Method method = Method.AUTO;

  @Override
  public void run() {
    Table.note(
        ("Times are in ms, under a limit of %d. Reading is the time to validate the problem, warm."
                + " The last column is the slower solve ÷ (1.5 × the limit + reading).")
            .formatted(limit));
    Table table =
        new Table(List.of("problem", "first", "second", "status", "reading", "÷ allowed"));
    Atlas places = selection.places();
    Stream.of(
            new Family(Kind.CHAIN, 900_000, 900_000),
            new Family(Kind.UNIFORM, 3, 1_000_000),
            new Family(Kind.TIGHT_CAPACITIES, 1000, 1000),
            new Continent(places, Continent.Rate.KM, 2000, 50_000),
            new Continent(places, Continent.Rate.KM, 20_000, 20_000),
            new Continent(places, Continent.Rate.FLAT, 20_000, 20_000),
            new Continent(places, Continent.Rate.FLAT, 4000, 400_000))
        .forEach(recipe -> row(table, recipe.toString(), () -> recipe.generate(selection.seed)));
    Recipe square = new Continent(places, Continent.Rate.KM, 1000, 1000);
    row(
        table,
        "explain, " + square,
        () -> square.generate(selection.seed).toBuilder().explain(true).build());
    row(table, "re-plan, 200000 carriers on a pair", () -> Variants.tiers(200_000));
  }

  private void row(Table table, String name, Supplier<Problem> maker) {
    if (!selection.keeps(name)) {
      return;
    }
    Problem problem = maker.get();
    SolveOptions options =
        SolveOptions.DEFAULT.withMethod(method).withTimeLimit(Duration.ofMillis(limit));
    List<Solution> answers = new ArrayList<>();
    double first = nanos(() -> answers.add(Solver.solve(problem, options)));
    double second = nanos(() -> answers.add(Solver.solve(problem, options)));
    double reading = nanos(() -> Solver.validate(problem, options));
    table.row(
        List.of(
            name,
            Table.millis(first),
            Table.millis(second),
            answers.get(1).status() + (answers.get(1).plan() == null ? ", no plan" : ""),
            Table.millis(reading),
            Table.figure(Math.max(first, second) / (1.5e6 * (double) limit + reading))));
  }

  /** Earlier garbage is not counted against the work. */
  private static double nanos(Runnable work) {
    System.gc();
    long began = System.nanoTime();
    work.run();
    return (double) (System.nanoTime() - began);
  }
}
