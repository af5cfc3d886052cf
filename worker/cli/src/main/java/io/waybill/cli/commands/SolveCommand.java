package io.waybill.cli.commands;

import io.waybill.cli.input.PlanningOptions;
import io.waybill.cli.input.ProblemFiles;
import io.waybill.cli.options.TimeLimitOption;
import io.waybill.cli.output.OutputOptions;
import io.waybill.cli.output.OutputPath;
import io.waybill.cli.output.SolutionPrinter;
import io.waybill.files.report.Outline;
import io.waybill.files.report.Report;
import io.waybill.service.codec.EventSolver;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.service.codec.ResultEvent;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Problem;
import java.util.List;
import java.util.concurrent.Callable;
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
      "  waybill solve week-12.xlsx --output plan.xlsx",
      "  waybill solve week-13.xlsx --previous plan.xlsx --change-cost 2",
      "  waybill solve network.json --explain --output report.html",
      "  waybill solve network.json --without Kassel --sharing fair",
      "  waybill solve warehouses.json --single-source --max-open 3 --tolerance 0.1%%",
      "  waybill solve --format csv problems/*.json > plans.csv"
    })
public final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private PlanningOptions planning;

  @Option(
      names = "--without",
      paramLabel = "NAME",
      description = "Show what changes without this origin, depot or carrier. May be repeated.")
  private List<String> lost = List.of();

  @Mixin private TimeLimitOption timeLimit;
  @Mixin private OutputPath path;
  @Mixin private OutputOptions output;
  @Mixin private ProblemFiles files;

  private boolean isStopped;

  @Override
  public Integer call() {
    try (SolutionPrinter printer = output.comparingPrinter(path, planning.inputs(files))) {
      planning.forEach(files, HeapGuard.around(input -> answer(input, printer)));
      return printer.complete();
    }
  }

  private void answer(ProblemInput input, SolutionPrinter printer) {
    if (input instanceof ProblemInput.Rejected rejected) {
      printer.print(rejected.answer().toAvro());
    } else if (input instanceof ProblemInput.Read read) {
      answerProblem(read, printer);
    }
    if (isStopped) {
      printer.completeEarly();
      throw LongWork.stopped();
    }
  }

  private void answerProblem(ProblemInput.Read read, SolutionPrinter printer) {
    ProblemEvent event = read.event();
    Problem asked = event.problem();
    try {
      for (String name : lost) {
        asked = asked.without(name);
      }
    } catch (InvalidProblemException e) {
      printer.print(ResultEvent.rejected(event.id(), "--without: " + e.getMessage()).toAvro());
      return;
    }
    Outline outline = outline(asked, read);
    if (lost.isEmpty()) {
      printer.print(solve(event).toAvro(), outline);
      return;
    }
    ResultEvent with = solve(event.withProblem(event.problem().toBuilder().explain(false).build()));
    if (isStopped || !Report.isProven(with.solution().status())) {
      // Changes from a plan that is not the best would be blamed on the loss.
      printer.print(with.toAvro(), outline(event.problem(), read));
      return;
    }
    ResultEvent without =
        solve(event.withProblem(asked.toBuilder().previous(with.solution().loads()).build()));
    printer.print(without.toAvro(), outline, new Report.WhatIf(lost, with.solution()));
  }

  private static Outline outline(Problem problem, ProblemInput.Read read) {
    return Outline.of(problem, read.roads(), read.account(), read.warnings());
  }

  private ResultEvent solve(ProblemEvent event) {
    SolveOptions options =
        SolveOptions.DEFAULT.withTimeLimit(timeLimit.of(event)).withLimits(files.limits());
    try (LongWork work = new LongWork(event.id(), spec.commandLine().getErr())) {
      ResultEvent result = new EventSolver(work.watching(options)).solve(event);
      isStopped = work.isStopped();
      return result;
    }
  }
}
