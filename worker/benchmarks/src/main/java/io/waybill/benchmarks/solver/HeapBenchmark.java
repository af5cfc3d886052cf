package io.waybill.benchmarks.solver;

import static io.waybill.benchmarks.solver.Table.figure;

import io.waybill.benchmarks.instances.Atlas;
import io.waybill.benchmarks.instances.Continent;
import io.waybill.benchmarks.instances.Family;
import io.waybill.benchmarks.instances.Kind;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.Method;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The heap in which a fresh JVM generates a problem and solves it, against the estimate. */
@Command(name = "heap", description = "Finds the smallest heap that a solve fits, input included.")
public final class HeapBenchmark implements Callable<Integer> {

  private static final int SMALL_MIB = 32;
  private static final int CONTINENT_MIB = 512;
  private static final double PRECISION = 1.06;

  @Mixin private Selection selection;

  @Option(names = "--method", description = "The method (default: ${DEFAULT-VALUE}).")
  private Method method = Method.AUTO;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Table continents = new Table(List.of("in 512 MiB", "first solve, ms", "need, MiB"));
    Map<Recipe, Double> needs = new HashMap<>();
    for (Recipe recipe : continents(selection.places())) {
      if (selection.keeps(recipe.toString())) {
        OptionalLong nanos = solveIn(CONTINENT_MIB, recipe);
        String time = nanos.isEmpty() ? "does not fit" : Table.millis((double) nanos.getAsLong());
        needs.put(recipe, need(recipe, estimate(recipe) / 4));
        continents.row(List.of(recipe.toString(), time, figure(needs.getOrDefault(recipe, 0.0))));
      }
    }
    Table table = new Table(List.of("over 32 MiB", "need, MiB", "estimate", "estimate ÷ need"));
    for (Recipe recipe : recipes(selection.places())) {
      if (selection.keeps(recipe.toString())
          && estimate(recipe) > SMALL_MIB / 4.0
          && solveIn(SMALL_MIB, recipe).isEmpty()) {
        Double known = needs.get(recipe);
        double need = known != null ? known : need(recipe, SMALL_MIB);
        double estimate = estimate(recipe);
        table.row(
            List.of(recipe.toString(), figure(need), figure(estimate), figure(estimate / need)));
      }
    }
    return 0;
  }

  private static List<Recipe> continents(Atlas places) {
    return List.of(
        new Continent(places, Continent.Rate.KM, 200, 5000),
        new Continent(places, Continent.Rate.KM, 2000, 50_000));
  }

  static List<Recipe> recipes(Atlas places) {
    List<Recipe> all = new ArrayList<>(continents(places));
    all.add(new Family(Kind.UNIFORM, 1, 100_000));
    all.add(new Family(Kind.UNROUNDED, 2000, 2000));
    all.addAll(ChoicesBenchmark.recipes(places));
    for (Suite suite : Suite.values()) {
      all.addAll(suite.recipes(places));
    }
    return all;
  }

  private double estimate(Recipe recipe) {
    return (double) Solver.heapEstimate(Dimensions.of(recipe.generate(selection.seed))) / 0x1p20;
  }

  /** Returns NaN if even twice the estimate is too little. */
  private double need(Recipe recipe, double floor) throws IOException, InterruptedException {
    double most = Math.max(4 * floor, 2 * estimate(recipe));
    double tooSmall = floor;
    double enough = most;
    while (enough > PRECISION * tooSmall + 1) {
      int middle = (int) Math.round(Math.sqrt(tooSmall * enough));
      if (solveIn(middle, recipe).isPresent()) {
        enough = middle;
      } else {
        tooSmall = middle;
      }
    }
    return enough < most ? enough : Double.NaN;
  }

  /** Returns the solve's nanoseconds, if it fits. */
  private OptionalLong solveIn(int mib, Recipe recipe) throws IOException, InterruptedException {
    FreshSolve solve = FreshSolve.of(recipe, selection, method, "-Xmx" + mib + "m");
    return solve.isProven() ? OptionalLong.of(solve.nanos()) : OptionalLong.empty();
  }
}
