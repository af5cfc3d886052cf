package io.waybill.benchmarks;

import io.waybill.benchmarks.pipeline.FirstSolve;
import io.waybill.benchmarks.pipeline.Pipeline;
import io.waybill.benchmarks.solver.BuildsBenchmark;
import io.waybill.benchmarks.solver.ChoicesBenchmark;
import io.waybill.benchmarks.solver.FeaturesBenchmark;
import io.waybill.benchmarks.solver.HeapBenchmark;
import io.waybill.benchmarks.solver.PeersBenchmark;
import io.waybill.benchmarks.solver.StartsBenchmark;
import io.waybill.benchmarks.solver.StressBenchmark;
import io.waybill.benchmarks.solver.Study;
import io.waybill.benchmarks.solver.TimeLimitBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Each benchmark prints Markdown tables of medians and ratios. */
@Command(
    name = "worker/benchmarks/run",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommandsRepeatable = true,
    description = "Measures Waybill. Run it on a machine that has nothing else to do.",
    subcommands = {
      PeersBenchmark.class,
      ChoicesBenchmark.class,
      FeaturesBenchmark.class,
      StressBenchmark.class,
      TimeLimitBenchmark.class,
      BuildsBenchmark.class,
      StartsBenchmark.class,
      Study.class,
      HeapBenchmark.class,
      Pipeline.class,
      FirstSolve.class,
    })
public final class Benchmarks {
  private Benchmarks() {}

  /** Runs the benchmark that the arguments name. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }
}
