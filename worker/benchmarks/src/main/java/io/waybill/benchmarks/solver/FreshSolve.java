package io.waybill.benchmarks.solver;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.waybill.benchmarks.instances.Atlas;
import io.waybill.benchmarks.instances.ProblemFile;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * The first solve of a fresh JVM, within a worker's default time limit.
 *
 * @param total that of its plan, or NaN if it has none; and likewise its {@code bound}
 */
record FreshSolve(long nanos, boolean isProven, double total, double bound) {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);
  private static final int OUT_OF_MEMORY = 3;

  /** The recipe is a file, or one of {@link HeapBenchmark#recipes}. */
  static FreshSolve of(Recipe recipe, Selection selection, Method method, String... jvmOptions)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(jvmOptions));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "--add-modules=jdk.incubator.vector",
            "-XX:+UseG1GC",
            "-XX:+ExitOnOutOfMemoryError",
            "-cp",
            System.getProperty("java.class.path"),
            FreshSolve.class.getName(),
            recipe instanceof ProblemFile given ? given.file().toString() : "",
            Integer.toString(HeapBenchmark.recipes(selection.places()).indexOf(recipe)),
            Long.toString(selection.seed),
            method.name(),
            Objects.toString(selection.placesFile, "")));
    Process java = new ProcessBuilder(command).start();
    try {
      // A JVM that only collects garbage does not keep its time limit.
      if (!java.waitFor(TIME_LIMIT.toSeconds() + 20, TimeUnit.SECONDS)
          || java.exitValue() == OUT_OF_MEMORY) {
        return new FreshSolve(0, false, Double.NaN, Double.NaN);
      }
      if (java.exitValue() != 0) {
        throw new IllegalStateException(
            recipe + ": " + new String(java.getErrorStream().readAllBytes(), US_ASCII));
      }
      List<String> lines = java.inputReader(US_ASCII).lines().toList();
      return new FreshSolve(
          Long.parseLong(lines.get(0)),
          Boolean.parseBoolean(lines.get(1)),
          Double.parseDouble(lines.get(2)),
          Double.parseDouble(lines.get(3)));
    } finally {
      java.destroyForcibly();
    }
  }

  /** Runs in the fresh JVM, given a file or a recipe's index, a seed, a method and any places. */
  public static void main(String[] arguments) {
    Solution solution =
        Solver.solve(
            problem(arguments),
            SolveOptions.DEFAULT
                .withMethod(Method.valueOf(arguments[3]))
                .withTimeLimit(TIME_LIMIT));
    Plan plan = solution.plan();
    System.out.println(solution.effort().totalNanos());
    System.out.println(plan != null && solution.status() != Status.TIMED_OUT);
    System.out.println(plan == null ? Double.NaN : plan.total().doubleValue());
    System.out.println(Objects.requireNonNullElse(solution.bound(), Double.NaN));
  }

  private static Problem problem(String[] arguments) {
    Path places = arguments[4].isEmpty() ? null : Path.of(arguments[4]);
    Recipe recipe =
        arguments[0].isEmpty()
            ? HeapBenchmark.recipes(Atlas.of(places)).get(Integer.parseInt(arguments[1]))
            : new ProblemFile(Path.of(arguments[0]));
    return recipe.generate(Long.parseLong(arguments[2]));
  }
}
