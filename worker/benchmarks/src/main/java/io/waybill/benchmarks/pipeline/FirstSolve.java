package io.waybill.benchmarks.pipeline;

import io.waybill.benchmarks.instances.Atlas;
import io.waybill.benchmarks.instances.Continent;
import io.waybill.benchmarks.instances.Family;
import io.waybill.benchmarks.instances.Form;
import io.waybill.benchmarks.instances.Freight;
import io.waybill.benchmarks.instances.Kind;
import io.waybill.benchmarks.instances.Listed;
import io.waybill.benchmarks.instances.Recipe;
import io.waybill.broker.LocalBroker;
import io.waybill.service.kafka.ClientSettings;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.kafka.common.utils.Utils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Times are the results' own {@code totalNanos}, from a worker in a JVM of its own. */
@Command(
    name = "first-solve",
    description = "Measures the first solve of a worker that has just become ready.")
public final class FirstSolve implements Callable<Integer> {
  private static final int SOLVES_TO_WARM = 150;
  private static final int WARM_SOLVES = 21;

  @Spec private CommandSpec spec;

  @Option(names = "--rounds", description = "Workers for each median (default: ${DEFAULT-VALUE}).")
  private int rounds = 3;

  @Override
  public Integer call() throws Exception {
    if (rounds < 1) {
      throw new ParameterException(spec.commandLine(), "--rounds must be at least 1");
    }
    PrintWriter out = spec.commandLine().getOut();
    Path folder = Files.createTempDirectory("waybill-first-solve");
    try (LocalBroker broker = LocalBroker.start(folder, LocalBroker.ANY_PORT)) {
      ClientSettings kafka = ClientSettings.of(broker.bootstrapServers());
      // The broker's own first group and transaction are no part of any figure.
      Route.create(kafka).startWorker(1).close();
      out.println("| Problem | Warm-up | Ready, s | First, ms | Warm, ms | First ÷ warm |");
      out.println("| --- | --- | ---: | ---: | ---: | ---: |");
      for (Recipe recipe : recipes()) {
        out.println(measure(kafka, recipe, false));
        out.println(measure(kafka, recipe, true));
      }
    } finally {
      Utils.delete(folder.toFile());
    }
    return 0;
  }

  private static List<Recipe> recipes() {
    return List.of(
        new Freight(Atlas.of(null), Form.PALLET_CENTS, 200, 900, 1.05),
        new Listed(new Freight(Atlas.of(null), Form.PALLET_CENTS, 30, 2000, 1.05)),
        new Continent(Atlas.of(null), Continent.Rate.KM, 100, 2000),
        new Family(Kind.TIGHT_CAPACITIES, 50, 900));
  }

  private String measure(ClientSettings kafka, Recipe recipe, boolean warmUp) throws Exception {
    byte[] event = Events.encode(recipe, 1).get(0);
    Samples ready = new Samples("ready");
    Samples first = new Samples("first");
    Samples warm = new Samples("warm");
    for (int round = 0; round < rounds; round++) {
      Route route = Route.create(kafka);
      try (RoundTrip client = new RoundTrip(route);
          FreshWorker worker = new FreshWorker(route, warmUp)) {
        ready.add(false, worker.awaitReady());
        first.add(false, client.solveMillis(event));
        for (int solve = 0; solve < SOLVES_TO_WARM + WARM_SOLVES; solve++) {
          warm.add(solve < SOLVES_TO_WARM, client.solveMillis(event));
        }
      }
    }
    return "| %s | %s | %.1f | %.1f | %.2f | %.1f |"
        .formatted(
            recipe,
            warmUp ? "yes" : "skipped",
            ready.median(),
            first.median(),
            warm.median(),
            first.median() / warm.median());
  }
}
