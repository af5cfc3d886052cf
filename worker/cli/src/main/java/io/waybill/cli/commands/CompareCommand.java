package io.waybill.cli.commands;

import io.waybill.cli.ExitStatus;
import io.waybill.cli.compare.Comparison;
import io.waybill.cli.compare.ComparisonWriter;
import io.waybill.cli.compare.Contest;
import io.waybill.cli.input.ProblemFiles;
import io.waybill.cli.options.CountConverter;
import io.waybill.cli.options.MethodConverter;
import io.waybill.cli.options.TimeLimitOption;
import io.waybill.cli.output.FormatOptions;
import io.waybill.cli.output.ProgressLine;
import io.waybill.cli.output.SolutionPrinter;
import io.waybill.service.codec.EventSolver;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.Method;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code waybill compare}. */
@Command(
    name = "compare",
    description = "Runs every method on each problem: initial cost, iterations, warm median times.",
    footer = {
      "  waybill compare week-12.xlsx",
      "  waybill compare --methods vogel,column-minimum --textbook problems/*.json",
      "  waybill compare --repeat 101 --format csv problems/*.json > starts.csv"
    })
public final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--methods",
      paramLabel = "METHOD",
      split = ",",
      completionCandidates = MethodConverter.Names.class,
      description = "Some of ${COMPLETION-CANDIDATES} (default: all).")
  private List<Method> methods =
      List.of(
          Method.NORTHWEST_CORNER,
          Method.COLUMN_MINIMUM,
          Method.ROW_MINIMUM,
          Method.MATRIX_MINIMUM,
          Method.VOGEL,
          Method.RACE,
          Method.AUTO);

  @Option(
      names = "--repeat",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Timed solves by each method, after the warm-up (default: ${DEFAULT-VALUE}).")
  private int repeat = 11;

  @Option(
      names = "--textbook",
      description = "Price every cell and take the best at each pivot, as MODI is taught.")
  private boolean textbook;

  @Mixin private TimeLimitOption timeLimit;
  @Mixin private FormatOptions format;
  @Mixin private ProblemFiles files;

  private int exitStatus = ExitStatus.OK;

  @Override
  public Integer call() {
    if (methods.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "--methods names no method");
    }
    SolveOptions options =
        SolveOptions.DEFAULT.withLimits(files.limits()).withTextbookPricing(textbook);

    Contest contest =
        new Contest(
            event -> new EventSolver(options.withTimeLimit(timeLimit.of(event))),
            methods.stream().distinct().toList(),
            repeat);
    PrintWriter out = spec.commandLine().getOut();
    ComparisonWriter writer = ComparisonWriter.to(out, format);
    files.forEach(
        HeapGuard.around(
            input -> {
              writer.write(compare(contest, input));
              SolutionPrinter.flush(out);
            }));
    writer.finish();
    SolutionPrinter.flush(out);
    return exitStatus;
  }

  private Comparison compare(Contest contest, ProblemInput input) {
    try (ProgressLine progress = ProgressLine.on(spec.commandLine().getErr())) {
      progress.show("Comparing the methods on " + input.id());
      Comparison comparison = contest.run(input);
      if (!comparison.isComplete()) {
        exitStatus = ExitStatus.FAILED;
      }
      return comparison;
    }
  }
}
