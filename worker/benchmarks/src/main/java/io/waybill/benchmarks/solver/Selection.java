package io.waybill.benchmarks.solver;

import io.waybill.benchmarks.instances.Atlas;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the problems. */
final class Selection {
  static final long WARM_UP_SEED = -1_000;

  @Option(names = "--sets", split = ",", description = "Of ${COMPLETION-CANDIDATES}.")
  private @Nullable List<Suite> suites;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Keeps the rows whose name has a match. Type x for the sign in a shape.")
  private Pattern only = Pattern.compile("");

  @Option(names = "--seed", description = "The first seed (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(
      names = "--places",
      paramLabel = "CSV.GZ",
      description = "Towns for freight, as population,latitude,longitude (default: invented).")
  @Nullable Path placesFile;

  private @Nullable Atlas places;

  Atlas places() {
    if (places == null) {
      places = Atlas.of(placesFile);
    }
    return places;
  }

  /** Returns those of the chosen sets, or else of the usual ones, that have a chosen row. */
  List<Suite> suites(Suite... usual) {
    return (suites == null ? List.of(usual) : suites)
        .stream().filter(suite -> !recipes(suite).isEmpty()).toList();
  }

  boolean namesSets() {
    return suites != null;
  }

  List<Recipe> recipes(Suite suite) {
    return suite.recipes(places()).stream().filter(recipe -> keeps(recipe.toString())).toList();
  }

  boolean keeps(String name) {
    return only.matcher(name.replace('×', 'x')).find();
  }

  /** Small problems come in numbers, or the branch predictor would learn them by heart. */
  List<Problem> problems(Recipe recipe) {
    return recipe.generate(seed, count(recipe));
  }

  static int count(Recipe recipe) {
    return recipe.lanes() <= 25_000 ? 30 : recipe.lanes() <= 5_000_000 ? 3 : 1;
  }

  /** Lets the compiler see a recipe's problems, on other seeds than the measured ones. */
  static void warmUp(Recipe recipe, List<SolveOptions> settings) {
    List<Problem> problems = recipe.generate(WARM_UP_SEED, Math.max(1, count(recipe) / 3));
    Rounds.warmUp(
        () -> settings.forEach(options -> problems.forEach(each -> Solver.solve(each, options))));
  }
}
