package io.waybill.cli.input;

import io.waybill.cli.CommandFailure;
import io.waybill.files.text.Text;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.InvalidProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --from} of a command, with the options that say how to read it. */
public final class SourceFile {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--from",
      paramLabel = "PROBLEM",
      description = "Hold this problem, from any file that solve reads, and not the example.")
  private @Nullable String file;

  @Mixin private ReadOptions options;

  /** Returns the file's one problem, which is valid, or nothing if no file was named. */
  public Optional<ProblemEvent> event() {
    if (file == null) {
      return Optional.empty();
    }
    List<ProblemEvent> events = new ArrayList<>();
    ProblemFiles.forEach(
        List.of(file),
        options,
        command.commandLine(),
        input -> {
          if (input instanceof ProblemInput.Rejected rejected) {
            throw new CommandFailure(rejected.message());
          }
          events.add(((ProblemInput.Read) input).event());
        });
    if (events.size() != 1) {
      throw new CommandFailure(
          file + " holds " + Text.count(events.size(), "problem") + ", and a template holds one");
    }
    try {
      Solver.validate(
          events.get(0).problem(), SolveOptions.DEFAULT.withLimits(options.limits.limits()));
    } catch (InvalidProblemException e) {
      throw new CommandFailure(file + ": " + e.getMessage(), e);
    }
    return Optional.of(events.get(0));
  }
}
