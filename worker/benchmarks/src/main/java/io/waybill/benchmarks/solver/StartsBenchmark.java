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
  /** The other two are many times slower on freight. */
  private static final List<Method> RIVALS =
      List.of(Method.COLUMN_MINIMUM, Method.ROW_MINIMUM, Method.MATRIX_MINIMUM);

  @Mixin private Selection selection;

  @Override
  public void run() {
    Table.note("Whole solves in ms. AUTO is divided by the fastest start on each problem.");
    for (Suite suite : selection.suites(Suite.FREIGHT, Suite.MAIN, Suite.TINY)) {
      measure(suite + " set", selection.recipes(suite), Methods.STARTS);
    }
    if (!selection.namesSets()) {
      measure("shapes", shapes().filter(it -> selection.keeps(it.toString())).toList(), RIVALS);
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

  private void measure(String title, List<Recipe> recipes, List<Method> starts) {
    List<Method> all = Stream.concat(starts.stream(), Stream.of(Method.AUTO)).toList();
    List<SolveOptions> settings = all.stream().map(SolveOptions.DEFAULT::withMethod).toList();
    recipes.stream().limit(3).forEach(recipe -> Selection.warmUp(recipe, settings));
    List<String> headings = new ArrayList<>(List.of(title));
    starts.forEach(start -> headings.add(Methods.NAMES.get(Methods.STARTS.indexOf(start))));
    headings.addAll(List.of("AUTO", "AUTO ÷ best"));
    Table table = new Table(headings);
    List<Double> ratios = new ArrayList<>();
    for (Recipe recipe : recipes) {
      Methods methods = new Methods(selection.problems(recipe), SolveOptions.DEFAULT, all);
      double ratio = methods.nanos(Method.AUTO) / methods.nanosOfFastest(starts);
      ratios.add(ratio);
      List<String> row = new ArrayList<>(List.of(recipe.toString()));
      all.forEach(method -> row.add(millis(methods.nanos(method))));
      row.add(figure(ratio));
      table.row(row);
    }
    Table.note("AUTO ÷ best: " + figure(Rounds.geometricMean(ratios)) + " in geometric mean.");
  }
}
