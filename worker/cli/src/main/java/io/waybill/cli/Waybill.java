package io.waybill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.cli.commands.BrokerCommand;
import io.waybill.cli.commands.CompareCommand;
import io.waybill.cli.commands.DeadLettersCommand;
import io.waybill.cli.commands.DemoCommand;
import io.waybill.cli.commands.LoadCommand;
import io.waybill.cli.commands.OutagesCommand;
import io.waybill.cli.commands.ResultsCommand;
import io.waybill.cli.commands.SolveCommand;
import io.waybill.cli.commands.SubmitCommand;
import io.waybill.cli.commands.TemplateCommand;
import io.waybill.cli.commands.WorkerCommand;
import io.waybill.cli.options.DurationConverter;
import io.waybill.cli.options.MethodConverter;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Method;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code waybill} command. Its help options and headings are inherited by every subcommand. */
@Command(
    name = "waybill",
    description = "Turns transportation problems into optimal shipping plans.",
    subcommands = {
      DemoCommand.class,
      BrokerCommand.class,
      WorkerCommand.class,
      SubmitCommand.class,
      ResultsCommand.class,
      DeadLettersCommand.class,
      LoadCommand.class,
      TemplateCommand.class,
      SolveCommand.class,
      OutagesCommand.class,
      CompareCommand.class,
    },
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Waybill.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {"  waybill demo", "  waybill solve week-12.xlsx", "  waybill worker --help"})
public final class Waybill {
  private Waybill() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    int status = commandLine(out, err).execute(args);
    out.flush();
    err.flush();
    Signals.exit(status);
  }

  /** Returns the command, ready to execute, with its results and its messages sent as given. */
  public static CommandLine commandLine(PrintWriter out, PrintWriter err) {
    return new CommandLine(new Waybill())
        .registerConverter(Method.class, new MethodConverter())
        .registerConverter(Duration.class, new DurationConverter())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(30)
        .setOut(out)
        .setErr(err)
        .setExecutionStrategy(Errors::guard)
        .setParameterExceptionHandler(Errors::wrongCall)
        .setExecutionExceptionHandler(Errors::failure);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Waybill.class.getPackage().getImplementationVersion();
      String pricing = Solver.usesVectorPricing() ? "vector" : "scalar";
      return new String[] {
        "waybill " + Objects.requireNonNullElse(version, "(not packaged)"),
        "Java " + Runtime.version() + ", " + pricing + " pricing"
      };
    }
  }
}
