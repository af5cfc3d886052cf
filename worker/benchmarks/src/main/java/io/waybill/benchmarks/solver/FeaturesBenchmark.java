package io.waybill.benchmarks.solver;

import static io.waybill.solver.SolveOptions.DEFAULT;

import io.waybill.benchmarks.instances.Continent;
import io.waybill.benchmarks.instances.Form;
import io.waybill.benchmarks.instances.Freight;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Variants;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Outage;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Solution;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What a planner's further questions cost, beside plain solves. */
@Command(name = "features", description = "Times re-plans, fair shares, explaining and outages.")
public final class FeaturesBenchmark implements Runnable {
  @Mixin private Selection selection;

  @Override
  public void run() {
    Table.note("Times are in ms. Plain is one solve from scratch, or one for each outage.");
    Table table = new Table(List.of("feature", "time", "plain", "ratio"));
    for (Form form : List.of(Form.PALLET_CENTS, Form.ZONES)) {
      Recipe large = new Freight(selection.places(), form, 200, 4000, 1.02);
      Duel.Way changed = problem -> plain(Variants.withThreeDemandsChanged(problem));
      measure(table, "re-plan", large, FeaturesBenchmark::replan, changed, Timed::hasSameTotal);
    }
    for (Form form : List.of(Form.PALLET_CENTS, Form.REGIONS)) {
      measure(
          table,
          "fair",
          new Freight(selection.places(), form, 30, 2000, 0.85),
          problem -> plain(problem.toBuilder().sharing(Sharing.FAIR).build()),
          FeaturesBenchmark::plain,
          (fair, cheapest) -> fair.unmet() == cheapest.unmet() && fair.total() > cheapest.total());
    }
    for (Form form : List.of(Form.PALLET_CENTS, Form.ZONES)) {
      measure(
          table,
          "explain",
          new Freight(selection.places(), form, 30, 2000, 1.1),
          FeaturesBenchmark::explain,
          FeaturesBenchmark::plain,
          Timed::hasSameTotal);
    }
    Recipe square = new Continent(selection.places(), Continent.Rate.KM, 1000, 1000);
    measure(
        table,
        "explain",
        square,
        FeaturesBenchmark::explain,
        FeaturesBenchmark::plain,
        Timed::hasSameTotal);
    Recipe large = new Freight(selection.places(), Form.PALLET_CENTS, 200, 4000, 1.02);
    if (selection.keeps("outages, " + large)) {
      List<Problem> one = large.generate(selection.seed, 1);
      List<Duel.Way> rivals = List.of(FeaturesBenchmark::eachFromScratch);
      Duel duel = new Duel(one, FeaturesBenchmark::outages, rivals, Timed::hasSameTotal);
      table.row(duel.row("outages, " + large, Timed::nanos));
    }
  }

  private void measure(
      Table table,
      String feature,
      Recipe recipe,
      Duel.Way subject,
      Duel.Way plain,
      BiPredicate<Timed, Timed> agree) {
    String name = feature + ", " + recipe;
    if (selection.keeps(name)) {
      Duel duel = new Duel(selection.problems(recipe), subject, List.of(plain), agree);
      table.row(duel.row(name, Timed::nanos));
    }
  }

  private static Duel.Trial plain(Problem problem) {
    return () -> Timed.solve(problem, DEFAULT);
  }

  private static Duel.Trial replan(Problem problem) {
    List<Load> previous = Solver.solve(problem, DEFAULT).loads();
    return plain(Variants.withThreeDemandsChanged(problem).toBuilder().previous(previous).build());
  }

  private static Duel.Trial explain(Problem problem) {
    Problem curious = problem.toBuilder().explain(true).build();
    Solution solution = Solver.solve(curious, DEFAULT);
    if (solution.margins().size() < problem.destinations().size() || solution.ranges().isEmpty()) {
      throw new IllegalStateException("not explained: " + solution.message());
    }
    return () -> Timed.of(() -> Solver.solve(curious, DEFAULT));
  }

  /** Its total is the sum of all outages' totals, in cents so that the order does not matter. */
  private static Duel.Trial outages(Problem problem) {
    return () -> {
      long began = System.nanoTime();
      List<Outage> outages = Solver.outages(problem, DEFAULT, (done, all) -> {});
      long nanos = System.nanoTime() - began;
      double sum =
          outages.stream()
              .mapToDouble(each -> Objects.requireNonNull(each.total()).doubleValue())
              .map(total -> Math.rint(100 * total))
              .sum();
      return new Timed(nanos, sum, 0, Effort.withoutStart(nanos));
    };
  }

  private static Duel.Trial eachFromScratch(Problem problem) {
    return () -> {
      List<Timed> solves =
          problem.origins().stream()
              .map(lost -> Timed.solve(problem.without(Outage.Kind.ORIGIN, lost.name()), DEFAULT))
              .toList();
      long nanos = solves.stream().mapToLong(Timed::nanos).sum();
      double sum = solves.stream().mapToDouble(solve -> Math.rint(100 * solve.total())).sum();
      return new Timed(nanos, sum, 0, Effort.withoutStart(nanos));
    };
  }
}
