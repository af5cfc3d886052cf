package io.waybill.benchmarks.solver;

import static io.waybill.benchmarks.solver.Table.figure;
import static io.waybill.benchmarks.solver.Table.millis;

import io.waybill.benchmarks.instances.Continent;
import io.waybill.benchmarks.instances.Form;
import io.waybill.benchmarks.instances.Freight;
import io.waybill.benchmarks.instances.Listed;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** How {@code AUTO} compares with the single starts. */
@Command(name = "starts", description = "Times a whole solve by each start and by AUTO.")
public final class StartsBenchmark implements Runnable {
  private static final List<Method> ALL =
      Stream.concat(Stream.of(Method.AUTO), Methods.STARTS.stream()).toList();

  @Mixin private Selection selection;

  @Override
  public void run() {
    Table.note(
        "Whole solves in ms. AUTO is divided by the fastest start on each"
            + " problem; the last two columns are a start alone, divided by a whole AUTO solve.");
    List<SolveOptions> settings = ALL.stream().map(SolveOptions.DEFAULT::withMethod).toList();
    for (Suite suite : selection.suites(Suite.FREIGHT, Suite.MAIN, Suite.TINY)) {
      selection.recipes(suite).forEach(recipe -> Selection.warmUp(recipe, settings));
      measure(suite + " set", selection.recipes(suite));
    }
    if (!selection.namesSets()) {
      measure("shapes", shapes().filter(recipe -> selection.keeps(recipe.toString())).toList());
    }
  }

  /** From 1:1 to 1:1,000. */
  private Stream<Recipe> shapes() {
    List<Recipe> recipes = new ArrayList<>();
    for (int hubs : new int[] {1000, 580, 320, 180, 100, 32}) {
      Recipe matrix =
          new Freight(selection.places(), Form.PALLET_CENTS, hubs, 1_000_000 / hubs, 1.05);
      recipes.addAll(
          List.of(
              matrix,
              new Listed(matrix),
              new Continent(selection.places(), Continent.Rate.KM, 2 * hubs, 2_000_000 / hubs)));
    }
    return recipes.stream();
  }

  private void measure(String title, List<Recipe> recipes) {
    List<String> headings = new ArrayList<>(List.of(title));
    headings.addAll(Methods.NAMES);
    headings.addAll(List.of("AUTO ÷ best", "matrix start", "Vogel start"));
    Table table = new Table(headings);
    List<Double> autoRatios = new ArrayList<>();
    for (Recipe recipe : recipes) {
      Methods methods = new Methods(selection.problems(recipe), SolveOptions.DEFAULT, ALL);
      double auto = methods.nanos(Method.AUTO);
      double autoRatio = auto / methods.nanosOfFastest(Methods.STARTS);
      autoRatios.add(autoRatio);

      List<String> row = new ArrayList<>(List.of(recipe.toString()));
      Methods.STARTS.forEach(start -> row.add(millis(methods.nanos(start))));
      row.add(figure(autoRatio));
      for (Method start : List.of(Method.MATRIX_MINIMUM, Method.VOGEL)) {
        row.add(figure(methods.of(start).typical(t -> (double) t.effort().initialNanos()) / auto));
      }
      table.row(row);
    }
    Table.note("AUTO ÷ best: " + figure(Rounds.geometricMean(autoRatios)) + " in geometric mean.");
  }
}
