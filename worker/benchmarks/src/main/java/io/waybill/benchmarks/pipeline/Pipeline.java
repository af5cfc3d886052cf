package io.waybill.benchmarks.pipeline;

import io.waybill.broker.LocalBroker;
import io.waybill.service.Worker;
import io.waybill.service.kafka.ClientSettings;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.utils.Utils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs each pair of contenders in turn, after rounds that only warm up. */
@Command(
    name = "pipeline",
    description = "Measures the worker on a local broker against a bare transactional copy loop.")
public final class Pipeline implements Callable<Integer> {
  private static final int TINY_EVENTS = 96_000;
  private static final int SOLVE_BOUND_EVENTS = 36;
  private static final int ROUND_TRIPS = 300;

  /** The compiler takes most of a core for the first minute, much of it for the broker's code. */
  private static final int WARM_UP_ROUNDS = 2;

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** Finished topics leave the disk before the next round fills it. */
  private static final Map<String, String> PROMPT_DELETION =
      Map.of("log.segment.delete.delay.ms", "500", "log.initial.task.delay.ms", "0");

  enum Measure {
    throughput,
    latency,
    scaling
  }

  @Spec private CommandSpec spec;

  @Option(names = "--only", split = ",", description = "Some of ${COMPLETION-CANDIDATES}.")
  private List<Measure> measures = List.of(Measure.values());

  @Option(names = "--rounds", description = "Rounds for each median (default: ${DEFAULT-VALUE}).")
  private int rounds = 5;

  @Override
  public Integer call() throws Exception {
    if (rounds < 1) {
      throw new ParameterException(spec.commandLine(), "--rounds must be at least 1");
    }
    Path folder = Files.createTempDirectory("waybill-pipeline");
    try (LocalBroker broker = LocalBroker.start(folder, LocalBroker.ANY_PORT, PROMPT_DELETION);
        Admin admin = Admin.create(ClientSettings.of(broker.bootstrapServers()).admin())) {
      Bench bench =
          new Bench(
              ClientSettings.of(broker.bootstrapServers()), admin, spec.commandLine().getErr());
      out().println("| Measure | Median (least to most) | Against | Ratio |");
      out().println("| --- | --- | --- | ---: |");
      for (Measure measure : measures) {
        switch (measure) {
          case throughput -> throughput(bench);
          case latency -> latency(bench);
          case scaling -> scaling(bench);
        }
      }
    } finally {
      Utils.delete(folder.toFile());
    }
    return 0;
  }

  private void throughput(Bench bench) throws Exception {
    Backlog backlog = new Backlog(bench.admin, Events.tiny(), TINY_EVENTS);
    Samples bare = new Samples("bare loop");
    Samples worker = new Samples("Waybill");
    for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
      worker.add(round < 0, bench.on(route -> backlog.solve(route, 1, CORES)));
      bare.add(round < 0, bench.on(backlog::copy));
    }
    print("24x24 events a second", "%,.0f", worker, bare);
  }

  @SuppressWarnings("try") // Both work on threads of their own.
  private void latency(Bench bench) throws Exception {
    List<byte[]> events = Events.tiny();
    Route copying = Route.create(bench.kafka);
    Route solving = Route.create(bench.kafka);
    Samples bare = new Samples("bare loop");
    Samples worker = new Samples("Waybill");
    try (CopyLoop loop = new CopyLoop(copying, Duration.ZERO, same -> same);
        Worker idle = solving.startWorker(CORES);
        RoundTrip copied = new RoundTrip(copying);
        RoundTrip solved = new RoundTrip(solving)) {
      for (int trip = 0; trip < 2 * ROUND_TRIPS; trip++) {
        byte[] event = events.get(trip % events.size());
        bare.add(trip < ROUND_TRIPS, copied.time(event));
        worker.add(trip < ROUND_TRIPS, solved.time(event));
      }
    }
    print("Idle round trip, ms", "%.2f", worker, bare);
  }

  private void scaling(Bench bench) throws Exception {
    Backlog backlog = new Backlog(bench.admin, Events.solveBound(), SOLVE_BOUND_EVENTS);
    Samples one = new Samples("one worker");
    Samples two = new Samples("two workers");
    for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
      one.add(round < 0, bench.on(route -> backlog.solve(route, 1, 1)));
      two.add(round < 0, bench.on(route -> backlog.solve(route, 2, 1)));
    }
    print("Solve-bound events a second", "%,.1f", two, one);
  }

  private void print(String title, String format, Samples measured, Samples reference) {
    out()
        .printf(
            "| %s | %s | %s | %.2f |%n",
            title,
            measured.describe(format),
            reference.describe(format),
            measured.median() / reference.median());
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private interface Run {
    double on(Route route) throws Exception;
  }

  private record Bench(ClientSettings kafka, Admin admin, PrintWriter progress) {
    double on(Run run) throws Exception {
      Route route = Route.create(kafka);
      double figure = run.on(route);
      progress.printf("%,.0f events a second%n", figure);
      admin.deleteTopics(route.topics().all()).all().get();
      return figure;
    }
  }
}
