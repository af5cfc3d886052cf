package io.waybill.benchmarks.solver;

import io.waybill.benchmarks.instances.Atlas;
import io.waybill.benchmarks.instances.Family;
import io.waybill.benchmarks.instances.Kind;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The 1971 study of starts, repeated on its four shapes and on larger ones. */
@Command(name = "study", description = "Counts pivots and wins by start, small and large.")
public final class Study implements Runnable {
  @Option(names = "--seed", description = "The first seed (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Override
  public void run() {
    List<Recipe> large =
        List.of(
            new Family(Kind.UNIFORM, 200, 900),
            new Family(Kind.GEOGRAPHIC, 200, 900),
            new Family(Kind.UNIFORM, 400, 400),
            new Family(Kind.GEOGRAPHIC, 400, 400));
    for (boolean textbook : new boolean[] {true, false}) {
      SolveOptions options = SolveOptions.DEFAULT.withTextbookPricing(textbook);
      String pricing = textbook ? ", textbook pricing" : ", Waybill's pricing";
      report("tiny" + pricing, Suite.TINY.recipes(Atlas.of(null)), 25, options);
      report("large" + pricing, large, 5, options);
    }
  }

  private void report(String title, List<Recipe> recipes, int seeds, SolveOptions options) {
    List<SolveOptions> settings = Methods.STARTS.stream().map(options::withMethod).toList();
    List<Problem> problems = new ArrayList<>();
    for (Recipe recipe : recipes) {
      Selection.warmUp(recipe, settings);
      problems.addAll(recipe.generate(seed, seeds));
    }
    Methods methods = new Methods(problems, options, Methods.STARTS);

    List<String> headings = new ArrayList<>(List.of(title));
    headings.addAll(Methods.NAMES);
    Table table = new Table(headings);
    table.row(means("initial cost ÷ optimum", methods, Study::initialRatio));
    table.row(means("pivots", methods, solve -> (double) solve.effort().iterations()));
    table.row(means("start, µs", methods, solve -> (double) solve.effort().initialNanos() / 1e3));
    table.row(means("whole solve, µs", methods, solve -> (double) solve.nanos() / 1e3));
    table.row(wins(methods, problems.size()));
  }

  private static double initialRatio(Timed solve) {
    return Objects.requireNonNull(solve.effort().initialCost()) / solve.total();
  }

  private static List<String> means(String name, Methods methods, ToDoubleFunction<Timed> figure) {
    List<String> row = new ArrayList<>(List.of(name));
    for (Method start : Methods.STARTS) {
      List<Double> medians = methods.of(start).medians(figure);
      row.add(Table.figure(medians.stream().mapToDouble(value -> value).average().orElseThrow()));
    }
    return row;
  }

  private static List<String> wins(Methods methods, int problems) {
    List<List<Double>> times =
        Methods.STARTS.stream().map(start -> methods.of(start).medians(Timed::nanos)).toList();
    List<String> row = new ArrayList<>(List.of("fastest, of " + problems));
    for (List<Double> own : times) {
      long wins =
          IntStream.range(0, problems)
              .filter(index -> times.stream().allMatch(other -> own.get(index) <= other.get(index)))
              .count();
      row.add(Long.toString(wins));
    }
    return row;
  }
}
