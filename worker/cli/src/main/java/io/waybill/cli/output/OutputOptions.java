package io.waybill.cli.output;

import io.waybill.files.report.PlanWriter;
import io.waybill.files.report.plain.PlanCsv;
import io.waybill.files.report.plain.PlanText;
import io.waybill.files.report.plain.PlanText.Detail;
import io.waybill.files.report.plain.ScenarioText;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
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

  /** Tells whether plain tables would go to a terminal, which only the launcher can see. */
  public boolean fillsATerminal() {
    return Boolean.getBoolean("waybill.terminal.out")
        && !prices
        && format.format() == FormatOptions.Format.TABLE;
  }

  /** Returns a printer of one line a result. */
  public SolutionPrinter briefPrinter() {
    PrintWriter out = command.commandLine().getOut();
    return new SolutionPrinter(out, (result, report) -> out.println(ResultLine.of(result)), null);
  }

  /** Returns a printer to the command's standard output. */
  public SolutionPrinter printer() {
    return printer(null, false, PlanText::new);
  }

  /** Returns a printer that also writes the file of {@code --output}, if that is no input. */
  public SolutionPrinter printer(OutputPath path, List<String> inputs) {
    return printer(path.open(inputs, format, prices), false, PlanText::new);
  }

  /** The same, but its text begins with a comparison if there are several problems. */
  public SolutionPrinter comparingPrinter(OutputPath path, List<String> inputs) {
    return printer(path.open(inputs, format, prices), false, ScenarioText::new);
  }

  private SolutionPrinter printer(
      @Nullable OutputFile file, boolean live, BiFunction<PrintWriter, Detail, PlanWriter> text) {
    PrintWriter out = command.commandLine().getOut();
    Detail detail = file != null ? Detail.VERDICT : prices ? Detail.PLAN_AND_PRICES : Detail.PLAN;
    ResultSink screen =
        switch (format.format()) {
          case TABLE -> ResultSink.of(text.apply(out, detail));
          case JSON -> ResultSink.json(out);
          case CSV -> ResultSink.of(new PlanCsv(format.csv(out), prices, live));
        };
    return new SolutionPrinter(out, screen, file);
  }

  /** Returns a printer that holds nothing back, for output without an end. */
  public SolutionPrinter livePrinter() {
    return printer(null, true, PlanText::new);
  }
}
