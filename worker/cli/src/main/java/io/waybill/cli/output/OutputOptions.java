package io.waybill.cli.output;

import io.waybill.service.codec.JsonLines;
import java.io.PrintWriter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a command that prints plans. */
public final class OutputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private FormatOptions format;

  @Option(names = "--prices", description = "Show the shadow prices. JSON always has them.")
  private boolean prices;

  /** Returns a printer to the command's standard output. */
  public SolutionPrinter printer() {
    PrintWriter out = command.commandLine().getOut();
    return new SolutionPrinter(
        out,
        switch (format.format()) {
          case TABLE -> new PlanTable(out, prices);
          case JSON -> (solution, problem) -> new JsonLines(out).write(solution);
          case CSV -> new PlanCsv(format.csv(out, PlanCsv.headings()), prices);
        });
  }
}
