package io.waybill.benchmarks.solver;

import static io.waybill.benchmarks.solver.Table.figure;
import static io.waybill.benchmarks.solver.Table.millis;

import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.solver.Solver;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** This build of the solver against another. Each has a class loader, so both are alike new. */
@Command(name = "versus", description = "Times this build of the solver and another in turn.")
public final class BuildsBenchmark implements Callable<Integer> {
  @Mixin private Selection selection;

  @Parameters(
      paramLabel = "CHECKOUT",
      description = "Another checkout, whose benchmarks have been run.")
  private Path other;

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    Table.note("Times are in ms; the ratio is this build's time ÷ the other's.");
    try (URLClassLoader ours = loader(home(Solver.class), home(Build.class));
        URLClassLoader theirs = loader(classesOf("solver"), classesOf("benchmarks"))) {
      for (Suite suite : selection.suites(Suite.MAIN, Suite.TINY)) {
        for (Recipe recipe : selection.recipes(suite)) {
          for (ClassLoader loader : List.of(ours, theirs)) {
            Object build = load(loader, suite, recipe);
            build.getClass().getMethod("warmUp").invoke(build);
          }
        }
        measure(suite, ours, theirs);
      }
    }
    return 0;
  }

  private void measure(Suite suite, ClassLoader ours, ClassLoader theirs)
      throws ReflectiveOperationException {
    Table table = new Table(List.of(suite + " set", "this", "other", "ratio"));
    List<Double> ratios = new ArrayList<>();
    for (Recipe recipe : selection.recipes(suite)) {
      Object mine = load(ours, suite, recipe);
      Object its = load(theirs, suite, recipe);
      Rounds<Long> now = new Rounds<>(() -> ask(mine, "round", Long.class));
      Rounds<Long> then = new Rounds<>(() -> ask(its, "round", Long.class));
      Rounds.runInTurn(List.of(now, then));
      if (!ask(mine, "totals", String.class).equals(ask(its, "totals", String.class))) {
        throw new IllegalStateException(recipe + ": the builds' totals differ");
      }

      double own = now.typical(Long::doubleValue);
      double before = then.typical(Long::doubleValue);
      ratios.add(own / before);
      table.row(List.of(recipe.toString(), millis(own), millis(before), figure(own / before)));
    }
    Table.note(
        "Time ÷ the other build's: %s in geometric mean, %s at the most."
            .formatted(figure(Rounds.geometricMean(ratios)), figure(Collections.max(ratios))));
  }

  /** Returns a {@link Build} as that loader sees it. */
  private Object load(ClassLoader loader, Suite suite, Recipe recipe)
      throws ReflectiveOperationException {
    return loader
        .loadClass(Build.class.getName())
        .getConstructors()[0]
        .newInstance(suite.name(), recipe.toString(), selection.placesFile, selection.seed);
  }

  private static <T> List<T> ask(Object build, String method, Class<T> element) {
    try {
      List<?> answer = (List<?>) build.getClass().getMethod(method).invoke(build);
      return answer.stream().map(element::cast).toList();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private URL classesOf(String module) throws IOException {
    return other.resolve("worker/" + module + "/target/quick/classes").toRealPath().toUri().toURL();
  }

  private static URLClassLoader loader(URL... path) {
    return new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
