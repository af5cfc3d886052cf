package io.waybill.benchmarks.solver;

import static io.waybill.benchmarks.solver.Table.figure;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.waybill.benchmarks.instances.Atlas;
import io.waybill.benchmarks.instances.Continent;
import io.waybill.benchmarks.instances.Family;
import io.waybill.benchmarks.instances.Kind;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Dimensions;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The heap in which a fresh JVM generates a problem and solves it, against the estimate. */
@Command(name = "heap", description = "Finds the smallest heap that a solve fits, input included.")
public final class HeapBenchmark implements Callable<Integer> {
  private static final int OUT_OF_MEMORY = 3;
  private static final int SMALL_MIB = 32;
  private static final int CONTINENT_MIB = 512;
  private static final double PRECISION = 1.06;

  /** A worker's default time limit. A JVM that only collects garbage is ended by it too. */
  private static final int PATIENCE_SECONDS = 60;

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

  /** Runs in the fresh JVM, given a recipe's index, a seed, a method and any file of places. */
  public static void main(String[] arguments) {
    Problem problem =
        recipes(Atlas.of(arguments[3].isEmpty() ? null : Path.of(arguments[3])))
            .get(Integer.parseInt(arguments[0]))
            .generate(Long.parseLong(arguments[1]));
    SolveOptions options = SolveOptions.DEFAULT.withMethod(Method.valueOf(arguments[2]));
    System.out.print(Timed.solve(problem, options).nanos());
  }

  private static List<Recipe> continents(Atlas places) {
    return List.of(
        new Continent(places, Continent.Rate.KM, 200, 5000),
        new Continent(places, Continent.Rate.KM, 2000, 50_000));
  }

  private static List<Recipe> recipes(Atlas places) {
    List<Recipe> all = new ArrayList<>(continents(places));
    all.add(new Family(Kind.UNIFORM, 1, 100_000));
    all.add(new Family(Kind.UNROUNDED, 2000, 2000));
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
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Xmx" + mib + "m",
                "-XX:+UseG1GC",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                HeapBenchmark.class.getName(),
                Integer.toString(recipes(selection.places()).indexOf(recipe)),
                Long.toString(selection.seed),
                method.name(),
                Objects.toString(selection.placesFile, ""))
            .start();
    try {
      if (!java.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || java.exitValue() == OUT_OF_MEMORY) {
        return OptionalLong.empty();
      }
      if (java.exitValue() != 0) {
        throw new IllegalStateException(
            recipe + ": " + new String(java.getErrorStream().readAllBytes(), US_ASCII));
      }
      return OptionalLong.of(Long.parseLong(java.inputReader(US_ASCII).readLine()));
    } finally {
      java.destroyForcibly();
    }
  }
}
