package io.waybill.benchmarks.solver;

import static io.waybill.benchmarks.solver.Table.figure;

import io.waybill.benchmarks.instances.Atlas;
import io.waybill.benchmarks.instances.ProblemFile;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Siting;
import io.waybill.benchmarks.instances.Siting.Shape;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.choices.Choices;
import io.waybill.solver.model.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Our own search against the MIP engine alone, each in a fresh JVM with a heap of 1 GiB. */
@Command(
    name = "choices",
    description = "Times choices of sites and sources, and HiGHS alone on them.")
public final class ChoicesBenchmark implements Callable<Integer> {
  private static final String HEAP = "-Xmx1g";

  @Mixin private Selection selection;

  @Parameters(paramLabel = "JSON", description = "Problems of your own, beside the families.")
  private List<Path> files = List.of();

  @Option(names = "--chart", paramLabel = "SVG", description = "Draws the speed against HiGHS's.")
  private @Nullable Path chartFile;

  static List<Recipe> recipes(Atlas places) {
    return List.of(
        new Siting(places, Shape.SITES, 30, 500, 1e-4),
        new Siting(places, Shape.SITES, 30, 2000, 1e-4),
        new Siting(places, Shape.DEPOTS, 30, 2000, 1e-4),
        new Siting(places, Shape.SINGLE_SOURCE, 30, 2000, 1e-3),
        new Siting(places, Shape.SITES_SINGLE_SOURCE, 30, 2000, 1e-3),
        new Siting(places, Shape.GROCER, 17, 800, 1e-3),
        new Siting(places, Shape.GROCER, 40, 2000, 1e-2),
        new Siting(places, Shape.SITES, 100, 5000, 1e-3));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Recipe> recipes = new ArrayList<>(recipes(selection.places()));
    recipes.removeIf(recipe -> !selection.keeps(recipe.toString()));
    files.forEach(file -> recipes.add(new ProblemFile(file)));
    Table table =
        new Table(List.of("choices", "Waybill, s", "gap, %", "HiGHS, s", "gap, %", "ratio"));
    Chart chart = new Chart("HiGHS");
    for (Recipe recipe : recipes) {
      FreshSolve own = FreshSolve.of(recipe, selection, Method.AUTO, HEAP);
      FreshSolve engine =
          FreshSolve.of(
              recipe, selection, Method.AUTO, HEAP, "-D" + Choices.ENGINE_ALONE + "=true");
      if (contradicts(own, engine) || contradicts(engine, own)) {
        throw new IllegalStateException(recipe + ": " + own + " against " + engine);
      }
      double ratio = own.isProven() ? (double) engine.nanos() / (double) own.nanos() : Double.NaN;
      String more = engine.isProven() || !own.isProven() ? "" : "over ";
      table.row(
          List.of(
              recipe.toString(),
              seconds(own),
              gap(own),
              seconds(engine),
              gap(engine),
              more + figure(ratio)));
      if (ratio > 0) {
        chart.add(Suite.FREIGHT, recipe.toString(), ratio, !engine.isProven());
      }
    }
    if (chartFile != null) {
      Files.writeString(chartFile, chart.toSvg());
    }
    return 0;
  }

  /** Tells whether one's plan lies beyond the bound of another that is proven. */
  private static boolean contradicts(FreshSolve one, FreshSolve other) {
    double side = Math.signum(other.total() - other.bound());
    return other.isProven()
        && one.isProven()
        && side * (other.bound() - one.total()) > 1e-9 * Math.abs(one.total());
  }

  private static String seconds(FreshSolve solve) {
    return figure((double) solve.nanos() / 1e9);
  }

  private static String gap(FreshSolve solve) {
    return figure(100 * Math.abs(1 - solve.bound() / solve.total()));
  }
}
