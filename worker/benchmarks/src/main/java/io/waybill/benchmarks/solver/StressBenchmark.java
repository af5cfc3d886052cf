package io.waybill.benchmarks.solver;

import static io.waybill.solver.model.Method.AUTO;

import io.waybill.benchmarks.instances.Family;
import io.waybill.benchmarks.instances.Kind;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.benchmarks.instances.Variants;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Inputs and methods that invite a slow path, each beside its ordinary twin. */
@Command(
    name = "stress",
    description = "Times races, worst-case starts, near-ties, 1e32 and chains.")
public final class StressBenchmark implements Runnable {
  private static final int SIDE = 3000;

  @Mixin private Selection selection;

  @Override
  public void run() {
    Table.note(
        "Times are in ms. The twin is the fastest racer, uniform costs, costs in cents, a"
            + " shortage cost of 1e5, or a chain a tenth as long.");
    Table table = new Table(List.of("case", "time", "twin", "ratio"));
    Stream.of(Suite.TINY, Suite.MAIN)
        .flatMap(suite -> suite.recipes(selection.places()).stream())
        .forEach(recipe -> race(table, recipe));
    rankedAlike(table, Method.MATRIX_MINIMUM, "matrix minimum");
    rankedAlike(table, Method.VOGEL, "Vogel");
    nearTies(table, new Family(Kind.SUMS, 1000, 1000));
    nearTies(table, new Family(Kind.LINE, SIDE, SIDE));
    hugeShortageCost(table, new Family(Kind.SHORT_SUPPLY, SIDE, SIDE));
    hugeShortageCost(table, new Family(Kind.SPARE_SUPPLY, SIDE, SIDE));
    chain(table, false);
    chain(table, true);
  }

  private void race(Table table, Recipe recipe) {
    String name = "race, " + recipe;
    if (selection.keeps(name)) {
      List<Duel.Way> racers =
          Stream.of(Method.COLUMN_MINIMUM, Method.ROW_MINIMUM, Method.MATRIX_MINIMUM)
              .map(racer -> way(racer, same -> same))
              .toList();
      Duel.Way race = way(Method.RACE, same -> same);
      Duel duel = new Duel(selection.problems(recipe), race, racers, Timed::hasSameTotal);
      table.row(duel.row(name, Timed::nanos));
    }
  }

  private void rankedAlike(Table table, Method start, String title) {
    Recipe ranked = new Family(Kind.RANKED, SIDE, SIDE);
    String name = title + ", " + ranked;
    if (selection.keeps(name)) {
      List<Problem> one = selection.problems(ranked);
      Timed byAuto = Timed.solve(one.get(0), SolveOptions.DEFAULT);
      Problem uniform = new Family(Kind.UNIFORM, SIDE, SIDE).generate(selection.seed);
      List<Duel.Way> twin = List.of(way(start, unused -> uniform));
      Duel duel =
          new Duel(one, way(start, same -> same), twin, (own, other) -> own.hasSameTotal(byAuto));
      table.row(duel.row(name, Timed::nanos));
      table.row(duel.row("its start alone", solve -> (double) solve.effort().initialNanos()));
    }
  }

  private void nearTies(Table table, Recipe recipe) {
    String name = "near-ties, " + recipe;
    if (selection.keeps(name)) {
      List<Problem> one = recipe.generate(selection.seed, 1);
      double rounding = one.get(0).destinations().stream().mapToDouble(Destination::demand).sum();
      Duel duel =
          new Duel(
              one,
              way(AUTO, same -> same),
              List.of(way(AUTO, Variants::rounded)),
              (own, twin) -> Math.abs(own.total() - twin.total()) <= rounding / 200);
      table.row(duel.row(name, Timed::nanos));
    }
  }

  private void hugeShortageCost(Table table, Recipe recipe) {
    String name = "1e32, " + recipe;
    if (selection.keeps(name)) {
      Duel duel =
          new Duel(
              selection.problems(recipe),
              way(AUTO, problem -> Variants.withShortageCost(problem, 1e32)),
              List.of(way(AUTO, problem -> Variants.withShortageCost(problem, 1e5))),
              (own, twin) ->
                  own.unmet() == twin.unmet() && (own.unmet() > 0 || own.hasSameTotal(twin)));
      table.row(duel.row(name, Timed::nanos));
    }
  }

  private void chain(Table table, boolean isStocked) {
    String name = "chain of 20,000 depots" + (isStocked ? " with stock" : "");
    if (selection.keeps(name)) {
      Duel duel =
          new Duel(
              List.of(Variants.chain(20_000, isStocked)),
              way(AUTO, same -> same),
              List.of(way(AUTO, unused -> Variants.chain(2000, isStocked))),
              (own, twin) -> own.unmet() == 0 && twin.unmet() == 0);
      table.row(duel.row(name, Timed::nanos));
    }
  }

  private static Duel.Way way(Method method, UnaryOperator<Problem> change) {
    SolveOptions options = SolveOptions.DEFAULT.withMethod(method);
    return problem -> {
      Problem changed = change.apply(problem);
      return () -> Timed.solve(changed, options);
    };
  }
}
