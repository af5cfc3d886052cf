package io.waybill.cli.commands;

import io.waybill.cli.ExitStatus;
import io.waybill.cli.input.ProblemFiles;
import io.waybill.cli.options.TimeLimitOption;
import io.waybill.cli.output.FormatOptions;
import io.waybill.cli.output.OutagePrinter;
import io.waybill.files.report.OutageStudy;
import io.waybill.files.report.Outline;
import io.waybill.files.report.Report;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Text;
import io.waybill.service.codec.EventSolver;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Loss;
import io.waybill.solver.model.Outage;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code waybill outages}. */
@Command(
    name = "outages",
    description = "Says what the loss of each origin, depot and carrier does, the worst first.",
    footer = {"  waybill outages network.json", "  waybill outages --format csv week-12.xlsx"})
public final class OutagesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private TimeLimitOption timeLimit;
  @Mixin private FormatOptions format;
  @Mixin private ProblemFiles files;

  private final List<OutageStudy> studies = new ArrayList<>();
  private int exitStatus = ExitStatus.OK;

  @Override
  public Integer call() {
    try {
      files.forEach(HeapGuard.around(this::answer));
    } finally {
      OutagePrinter.print(studies, format, spec.commandLine().getOut());
    }
    return exitStatus;
  }

  private void answer(ProblemInput input) {
    if (input instanceof ProblemInput.Read read) {
      study(read.event());
    } else if (input instanceof ProblemInput.Rejected rejected) {
      fail(rejected.id(), rejected.answer().solution());
    }
  }

  private void study(ProblemEvent event) {
    SolveOptions options =
        SolveOptions.DEFAULT.withTimeLimit(timeLimit.of(event)).withLimits(files.limits());
    // The outages leave these fields out of account, and so must the plan that they face.
    Problem problem =
        event.problem().toBuilder()
            .previous(List.of())
            .changeCost(0)
            .sharing(Sharing.CHEAPEST)
            .explain(false)
            .build();
    LongWork work = new LongWork(event.id(), spec.commandLine().getErr());
    Solution whole;
    List<Outage> outages = List.of();
    try (work) {
      whole = new EventSolver(work.watching(options)).solve(event.withProblem(problem)).solution();
      if (Report.isProven(whole.status())) {
        work.showOutage(0, Loss.allOf(problem).size());
        outages =
            Solver.outages(problem, options.withStopRequest(work::isStopped), work::showOutage);
      }
    }
    Plan plan = whole.plan();
    if (plan == null || !Report.isProven(whole.status())) {
      fail(event.id(), whole);
    } else {
      Outline outline = Outline.of(problem, null, List.of(), List.of());
      int untried = Loss.allOf(problem).size() - outages.size();
      studies.add(
          new OutageStudy(
              event.id(),
              Wording.total(outline),
              plan.total(),
              outline.unmet(whole),
              outages,
              untried));
    }
    if (outages.stream().map(Outage::status).anyMatch(OutagesCommand::isNoAnswer)) {
      exitStatus = ExitStatus.FAILED;
    }
    if (work.isStopped()) {
      throw LongWork.stopped();
    }
  }

  /** That a loss leaves lane minimums which no plan can meet is an answer too. */
  private static boolean isNoAnswer(Status status) {
    return !Report.isProven(status) && status != Status.INFEASIBLE;
  }

  private void fail(String id, Solution solution) {
    exitStatus = ExitStatus.FAILED;
    String line = "waybill: " + id + ": " + solution.status() + ": " + solution.message();
    spec.commandLine().getErr().println(Text.printable(line));
  }
}
