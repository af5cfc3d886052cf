package io.waybill.cli.commands;

import io.waybill.cli.input.ProblemFiles;
import io.waybill.cli.options.MethodConverter;
import io.waybill.cli.output.OutputOptions;
import io.waybill.cli.output.ProblemOutline;
import io.waybill.cli.output.Progress;
import io.waybill.cli.output.SolutionPrinter;
import io.waybill.service.codec.EventSolver;
import io.waybill.service.codec.ProblemInput;
import io.waybill.service.codec.ResultEvent;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Method;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code waybill solve}. */
@Command(
    name = "solve",
    description = "Solves problem files without Kafka, by the same code as the worker.",
    footer = {
      "  waybill solve week-12.xlsx",
      "  waybill solve --method vogel --prices rates.csv",
      "  waybill solve --format csv problems/*.json > plans.csv"
    })
public final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      completionCandidates = MethodConverter.Names.class,
      description = "One of ${COMPLETION-CANDIDATES}. Overrides a file's own (default: auto).")
  private @Nullable Method method;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop each solve with its best plan so far, as after 30s (default: never).")
  private Duration timeLimit = SolveOptions.DEFAULT.timeLimit();

  @Mixin private OutputOptions output;
  @Mixin private ProblemFiles files;

  @Override
  public Integer call() {
    EventSolver solver =
        new EventSolver(SolveOptions.DEFAULT.withTimeLimit(timeLimit).withLimits(files.limits()));
    SolutionPrinter printer = output.printer();
    try (Progress progress = Progress.on(spec.commandLine().getErr())) {
      files.forEach(
          input -> {
            if (input instanceof ProblemInput.Read read) {
              progress.show("Solving " + read.event().id());
              ResultEvent answer = solver.solve(read.withMethod(method));
              progress.clear();
              printer.print(answer.toAvro(), ProblemOutline.of(read.event().problem()));
            } else if (input instanceof ProblemInput.Rejected rejected) {
              printer.print(rejected.answer().toAvro());
            }
          });
    }
    return printer.exitStatus();
  }
}
