package io.waybill.cli.input;

import io.waybill.cli.output.ProgressLine;
import io.waybill.files.text.Text;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.model.Limits;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command's {@code FILE...}, with the options that say how to read them. */
public final class ProblemFiles {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "JSON, JSON Lines, CSV, aligned text, xlsx, DIMACS or a folder of tables; - is standard input.")
  private List<String> files;

  @Mixin private ReadOptions options;

  /** Returns the files and folders as they were typed. */
  public List<String> names() {
    return files;
  }

  /** Returns the largest problem that is accepted. */
  public Limits limits() {
    return options.limits.limits();
  }

  /**
   * Hands over each problem in turn, and says on standard error how each table was read. A bad file
   * is one rejection, and stops no other.
   */
  public void forEach(Consumer<ProblemInput> action) {
    forEach(files, options, command.commandLine(), action);
  }

  static void forEach(
      List<String> files, ReadOptions options, CommandLine command, Consumer<ProblemInput> action) {
    if (options.base != null && options.perKm == null) {
      throw new ParameterException(command, "--base needs --per-km");
    }
    PrintWriter err = command.getErr();
    try (ProgressLine progress = ProgressLine.on(err)) {
      ProblemReader reader =
          new ProblemReader(
              options,
              note -> {
                progress.clear();
                err.println(Text.printable(note));
              });
      for (String file : files) {
        // Someone may be typing the standard input.
        progress.show(file.equals("-") ? "" : "Reading " + file);
        ProblemReader.Problems problems = reader.open(file);
        progress.clear();
        problems.forEach(action);
      }
    }
  }
}
