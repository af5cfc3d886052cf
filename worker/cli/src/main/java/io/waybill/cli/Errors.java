package io.waybill.cli;

import io.waybill.files.text.Text;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.service.kafka.ClusterException;
import java.io.PrintWriter;
import java.util.Objects;
import org.apache.kafka.common.config.ConfigException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command early into one line and an exit status. */
final class Errors {
  private static final String STACK_TRACES = "WAYBILL_STACK_TRACES";

  private Errors() {}

  /** Runs the command, and explains the two errors that users can mend. */
  static int guard(ParseResult call) {
    CommandLine command = call.commandSpec().commandLine();
    try {
      return new RunLast().execute(call);
    } catch (OutOfMemoryError e) {
      return report(command, "out of memory; allow more with JAVA_OPTS=-Xmx8g or the like", e);
    } catch (NoClassDefFoundError e) {
      if (!String.valueOf(e.getMessage()).startsWith("io/waybill/broker/")) {
        throw e;
      }
      return report(command, "this installation has no local broker (lib/broker is missing)", e);
    }
  }

  static int wrongCall(ParameterException e, String[] args) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    if (args.length == 0) {
      command.usage(err);
    } else {
      err.println("waybill: " + Text.printable(String.valueOf(e.getMessage())));
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitStatus.WRONG_CALL;
  }

  static int failure(Exception e, CommandLine command, ParseResult call) {
    if (e instanceof ConfigException) {
      report(command, String.valueOf(e.getMessage()), e);
      return ExitStatus.WRONG_CALL;
    }
    if (e instanceof CommandFailure
        || e instanceof ClusterException
        || e instanceof RegistryRefusedException
        || e instanceof RegistryUnavailableException) {
      return report(command, String.valueOf(e.getMessage()), e);
    }
    return report(command, withCauses(e) + " (" + STACK_TRACES + "=1 shows where)", e);
  }

  private static String withCauses(Throwable failure) {
    StringBuilder line = new StringBuilder();
    for (Throwable t = failure; t != null; t = t.getCause()) {
      String message = Objects.requireNonNullElse(t.getMessage(), t.getClass().getSimpleName());
      if (line.indexOf(message) < 0) {
        line.append(line.isEmpty() ? "" : ": ").append(message);
      }
    }
    return line.toString();
  }

  private static int report(CommandLine command, String message, Throwable cause) {
    command.getErr().println("waybill: " + Text.printable(message));
    if (System.getenv(STACK_TRACES) != null) {
      cause.printStackTrace(command.getErr());
    }
    return ExitStatus.FAILED;
  }
}
