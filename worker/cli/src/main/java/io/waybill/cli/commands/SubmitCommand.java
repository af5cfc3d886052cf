package io.waybill.cli.commands;

import io.waybill.cli.client.Connection;
import io.waybill.cli.client.ProblemSender;
import io.waybill.cli.client.ResultCollector;
import io.waybill.cli.client.ResultReader;
import io.waybill.cli.client.Submission;
import io.waybill.cli.client.Ticket;
import io.waybill.cli.input.PlanningOptions;
import io.waybill.cli.input.ProblemFiles;
import io.waybill.cli.options.ClusterOptions;
import io.waybill.cli.options.LayoutOptions;
import io.waybill.cli.output.OutputOptions;
import io.waybill.cli.output.OutputPath;
import io.waybill.cli.output.ProgressLine;
import io.waybill.cli.output.SolutionPrinter;
import io.waybill.files.text.Text;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Appraisal;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Problem;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code waybill submit}. */
@Command(
    name = "submit",
    description = "Sends problem files to the workers, through Kafka.",
    defaultValueProvider = ClusterOptions.Variables.class,
    footer = {
      "  waybill submit --wait week-12.xlsx --output plan.xlsx",
      "  waybill submit --bootstrap-servers kafka:9092 problems/*.json"
    })
public final class SubmitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--wait", description = "Wait for the results and print them.")
  private boolean waits;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      defaultValue = "90s",
      description = "With --wait, give up when no result comes for this long (default: 90s).")
  private Duration timeout;

  @Mixin private PlanningOptions planning;
  @Mixin private ClusterOptions cluster;
  @Mixin private LayoutOptions layout;
  @Mixin private OutputPath path;
  @Mixin private OutputOptions output;
  @Mixin private ProblemFiles files;

  @Override
  public Integer call() {
    if (path.isGiven() && !waits) {
      throw new ParameterException(spec.commandLine(), "--output needs --wait");
    }
    try (SolutionPrinter printer = output.comparingPrinter(path, planning.inputs(files));
        Connection kafka = new Connection(cluster.settings(), layout.layout())) {
      if (waits) {
        sendAndWait(kafka, printer);
      } else {
        sendOnly(kafka, printer);
      }
      return printer.complete();
    }
  }

  private void sendAndWait(Connection kafka, SolutionPrinter printer) {
    try (ResultReader results = kafka.reader(cluster.resultsTopic());
        ProgressLine progress = ProgressLine.on(err())) {
      send(kafka, new ResultCollector(results, timeout, printer, progress)::collect);
    }
  }

  private void sendOnly(Connection kafka, SolutionPrinter printer) {
    long sent =
        send(kafka, tickets -> tickets.forEach(t -> t.rejection().ifPresent(printer::print)));
    err().println("Sent " + Text.count(sent, "problem") + " to " + cluster.problemsTopic() + ".");
  }

  private long send(Connection kafka, Consumer<List<Ticket>> onConfirmed) {
    try (ProblemSender sender = kafka.sender(cluster.problemsTopic())) {
      Submission submission = new Submission(sender, this::appraise, onConfirmed);
      planning.forEach(files, submission::add);
      return submission.finish();
    }
  }

  /** It is made before the result comes, so that the problem need not be kept. */
  private @Nullable Appraisal appraise(Problem problem) {
    if (!waits || problem.previous().isEmpty() || problem.hasChoices()) {
      return null;
    }
    try {
      return Solver.appraise(problem, SolveOptions.DEFAULT.withLimits(files.limits()));
    } catch (InvalidProblemException theWorkerWillSayWhy) {
      return null;
    }
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
