package io.waybill.benchmarks.solver;

import static io.waybill.benchmarks.solver.Table.figure;

import io.waybill.benchmarks.instances.ProblemFile;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.benchmarks.instances.Suite;
import io.waybill.benchmarks.peers.Contender;
import io.waybill.benchmarks.peers.FlowNetwork;
import io.waybill.benchmarks.peers.JGraphT;
import io.waybill.benchmarks.peers.Lemon;
import io.waybill.benchmarks.peers.OrTools;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Waybill's {@code AUTO} against other exact solvers, on the same problems. */
@Command(name = "peers", description = "Times Waybill and LEMON in turn.")
public final class PeersBenchmark implements Callable<Integer> {
  @Mixin private Selection selection;

  @Parameters(paramLabel = "JSON", description = "Problems of your own, in place of the sets.")
  private List<Path> files = List.of();

  @Option(names = "--all-peers", description = "Adds OR-Tools and JGraphT, which are slow.")
  private boolean allPeers;

  @Option(names = "--chart", paramLabel = "SVG", description = "Draws the speed against LEMON's.")
  private @Nullable Path chartFile;

  @Override
  public Integer call() throws IOException {
    Table.note(
        "Java %s, vector pricing %s. Times are in ms; a ratio is the peer's time ÷ Waybill's."
            .formatted(Runtime.version(), Solver.usesVectorPricing() ? "on" : "off"));
    Chart chart = new Chart("LEMON");
    if (files.isEmpty() || selection.namesSets()) {
      for (Suite suite : selection.suites(Suite.values())) {
        measure(
            suite + " set",
            selection.recipes(suite),
            (recipe, ratio) -> chart.add(suite, suite + ": " + recipe, ratio, false));
      }
    }
    if (!files.isEmpty()) {
      measure("files", files.stream().<Recipe>map(ProblemFile::new).toList(), (file, ratio) -> {});
    }
    if (chartFile != null) {
      Files.writeString(chartFile, chart.toSvg());
    }
    return 0;
  }

  private void measure(String title, List<Recipe> recipes, ObjDoubleConsumer<Recipe> chart) {
    recipes.forEach(recipe -> Selection.warmUp(recipe, List.of(SolveOptions.DEFAULT)));
    List<Contender> peers =
        allPeers ? List.of(new Lemon(), new OrTools(), new JGraphT()) : List.of(new Lemon());
    List<String> headings = new ArrayList<>(List.of(title, "Waybill", "start", "MODI", "pivots"));
    peers.forEach(peer -> headings.addAll(List.of(peer.name(), "ratio")));
    Table table = new Table(headings);
    List<Double> againstLemon = new ArrayList<>();
    for (Recipe recipe : recipes) {
      List<Problem> problems = selection.problems(recipe);
      Rounds<Timed> waybill = Rounds.over(problems, p -> Timed.solve(p, SolveOptions.DEFAULT));
      Map<Contender, Rounds<Contender.Result>> others = race(recipe, problems, waybill, peers);

      double nanos = waybill.typical(Timed::nanos);
      List<String> row = new ArrayList<>(List.of(recipe.toString(), Table.millis(nanos)));
      row.add(Table.millis(waybill.typical(solve -> (double) solve.effort().initialNanos())));
      row.add(Table.millis(waybill.typical(solve -> (double) solve.effort().optimizeNanos())));
      row.add(figure(waybill.typical(solve -> (double) solve.effort().iterations())));
      for (Contender peer : peers) {
        Rounds<Contender.Result> rounds = others.get(peer);
        double theirs = rounds == null ? Double.NaN : rounds.typical(Contender.Result::nanos);
        row.addAll(List.of(Table.millis(theirs), figure(theirs / nanos)));
        if (peer instanceof Lemon && rounds != null) {
          againstLemon.add(theirs / nanos);
          chart.accept(recipe, theirs / nanos);
        }
      }
      table.row(row);
    }
    if (!againstLemon.isEmpty()) {
      Table.note(
          "Speed ÷ LEMON's: %s in geometric mean, %s at the least."
              .formatted(
                  figure(Rounds.geometricMean(againstLemon)),
                  figure(Collections.min(againstLemon))));
    }
  }

  private static Map<Contender, Rounds<Contender.Result>> race(
      Recipe recipe, List<Problem> problems, Rounds<Timed> waybill, List<Contender> peers) {
    List<FlowNetwork> networks = problems.stream().map(FlowNetwork::new).toList();
    List<Contender.Loaded> loaded = new ArrayList<>();
    Map<Contender, Rounds<Contender.Result>> others = new LinkedHashMap<>();
    try {
      for (Contender peer : peers) {
        if (networks.stream().allMatch(peer::takes)) {
          Contender.Loaded ready = peer.load(networks);
          loaded.add(ready);
          others.put(peer, new Rounds<>(ready::solveAll));
        }
      }
      List<Rounds<?>> all = new ArrayList<>(others.values());
      all.add(waybill);
      Rounds.runInTurn(all);
    } finally {
      loaded.forEach(Contender.Loaded::close);
    }
    others.forEach(
        (peer, rounds) -> {
          for (int index = 0; index < networks.size(); index++) {
            double ours = waybill.first().get(index).total();
            long theirs = rounds.first().get(index).total();
            if (!networks.get(index).agrees(ours, theirs)) {
              throw new IllegalStateException(
                  "%s, problem %s: Waybill's total is %s, but %s's is %s in whole costs"
                      .formatted(recipe, index, ours, peer.name(), theirs));
            }
          }
        });
    return others;
  }
}
