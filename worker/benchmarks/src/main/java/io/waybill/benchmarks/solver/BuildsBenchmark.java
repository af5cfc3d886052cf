package io.waybill.benchmarks.solver;

import static io.waybill.benchmarks.solver.Table.figure;
import static io.waybill.benchmarks.solver.Table.millis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.waybill.benchmarks.instances.Continent;
import io.waybill.benchmarks.instances.Listed;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** This build of the solver against another. Each has a class loader, so both are alike new. */
@Command(name = "versus", description = "Times this build of the solver and another in turn.")
public final class BuildsBenchmark implements Callable<Integer> {
  @Mixin private Selection selection;

  @Parameters(
      paramLabel = "CHECKOUT",
      description = "Another checkout, whose launcher has been run.")
  private Path other;

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    Table.note(
        "Times are in ms, and count building the problem. The ratio is the other build's ÷ this one's.");
    try (URLClassLoader ours = loader(home(Solver.class), home(Build.class));
        URLClassLoader theirs = loader(otherSolver(), home(Build.class))) {
      for (Suite suite : selection.suites(Suite.LISTS, Suite.TINY)) {
        for (Recipe recipe : selection.recipes(suite)) {
          for (ClassLoader loader : List.of(ours, theirs)) {
            Supplier<List<Long>> build = load(loader, recipe, Selection.WARM_UP_SEED);
            Rounds.warmUp(() -> Objects.requireNonNull(build.get()));
          }
        }
        measure(suite, ours, theirs);
      }
    }
    Continent large = new Continent(selection.places(), Continent.Rate.KM, 2000, 50_000);
    if (!selection.namesSets() && selection.keeps(large.toString())) {
      measureFresh(large);
    }
    return 0;
  }

  private void measure(Suite suite, ClassLoader ours, ClassLoader theirs)
      throws ReflectiveOperationException {
    Table table = new Table(List.of(suite + " set", "this", "other", "ratio"));
    List<Double> ratios = new ArrayList<>();
    for (Recipe recipe : selection.recipes(suite)) {
      Supplier<List<Long>> mine = load(ours, recipe, selection.seed);
      Supplier<List<Long>> its = load(theirs, recipe, selection.seed);
      Rounds<Long> now = new Rounds<>(mine);
      Rounds<Long> then = new Rounds<>(its);
      Rounds.runInTurn(List.of(now, then));
      if (!mine.toString().equals(its.toString())) {
        throw new IllegalStateException(recipe + ": the builds' totals differ");
      }

      double own = now.typical(Long::doubleValue);
      double before = then.typical(Long::doubleValue);
      ratios.add(before / own);
      table.row(List.of(recipe.toString(), millis(own), millis(before), figure(before / own)));
    }
    Table.note(
        "Speed ÷ the other build's: %s in geometric mean, %s at the least."
            .formatted(figure(Rounds.geometricMean(ratios)), figure(Collections.min(ratios))));
  }

  /** Returns a {@link Build} as that loader sees it. */
  @SuppressWarnings("unchecked") // That is what a Build is.
  private Supplier<List<Long>> load(ClassLoader loader, Recipe recipe, long seed)
      throws ReflectiveOperationException {
    Recipe matrix = recipe instanceof Listed listed ? listed.matrix() : recipe;
    List<double[][]> problems =
        matrix.generate(seed, Selection.count(recipe)).stream()
            .map(BuildsBenchmark::tableau)
            .toList();
    return (Supplier<List<Long>>)
        loader
            .loadClass(Build.class.getName())
            .getConstructors()[0]
            .newInstance(problems, recipe instanceof Listed);
  }

  private static double[][] tableau(Problem problem) {
    if (problem.costs().length == 0) {
      throw new IllegalArgumentException("versus takes only matrices and their lists");
    }
    List<double[]> rows = new ArrayList<>(List.of(problem.costs()));
    rows.add(problem.origins().stream().mapToDouble(Origin::supply).toArray());
    rows.add(problem.destinations().stream().mapToDouble(Destination::demand).toArray());
    return rows.toArray(double[][]::new);
  }

  /** Times whole launches, each with a fresh JVM, by the solve's own clock. */
  private void measureFresh(Continent recipe) throws IOException {
    Path file = Files.createTempFile("waybill", ".json");
    try {
      Files.writeString(file, recipe.json(selection.seed));
      Rounds<Double> now = new Rounds<>(() -> List.of(launch(Path.of("."), file)));
      Rounds<Double> then = new Rounds<>(() -> List.of(launch(other, file)));
      Rounds.runInTurn(List.of(now, then));
      double own = now.typical(Double::doubleValue);
      double before = then.typical(Double::doubleValue);
      new Table(List.of("fresh JVM", "this", "other", "ratio"))
          .row(List.of(recipe.toString(), millis(own), millis(before), figure(before / own)));
    } finally {
      Files.delete(file);
    }
  }

  private static double launch(Path checkout, Path file) {
    ProcessBuilder solve =
        new ProcessBuilder(
            checkout.resolve("waybill").toString(), "solve", "--format=json", file.toString());
    try (InputStream answer =
        solve.redirectError(ProcessBuilder.Redirect.DISCARD).start().getInputStream()) {
      JsonNode result = new ObjectMapper().readTree(answer);
      if (!result.path("status").asText().equals("OPTIMAL")) {
        throw new IllegalStateException(checkout + " answered " + result.path("status"));
      }
      return result.findValue("totalNanos").asDouble();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private URL otherSolver() throws IOException {
    return other.resolve("worker/solver/target/quick/classes").toRealPath().toUri().toURL();
  }

  private static URLClassLoader loader(URL... path) {
    return new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
