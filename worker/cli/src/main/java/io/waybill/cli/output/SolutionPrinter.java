package io.waybill.cli.output;

import io.waybill.avro.Status;
import io.waybill.avro.TransportSolution;
import io.waybill.cli.CommandFailure;
import io.waybill.cli.ExitStatus;
import io.waybill.files.report.Outline;
import io.waybill.files.report.Report;
import io.waybill.service.codec.ResultEvent;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints results as they come, and keeps the exit status that they add up to. For one thread. */
public final class SolutionPrinter implements AutoCloseable {
  private final PrintWriter out;
  private final ResultSink screen;
  private final @Nullable OutputFile file;
  private int exitStatus = ExitStatus.OK;

  /** The screen must write to {@code out}. */
  SolutionPrinter(PrintWriter out, ResultSink screen, @Nullable OutputFile file) {
    this.out = out;
    this.screen = screen;
    this.file = file;
  }

  /** Prints the result of a problem that is not at hand. */
  public void print(TransportSolution result) {
    print(result, Outline.UNKNOWN);
  }

  /** Prints a result, with the warnings of its problem's reader put first among its own. */
  public void print(TransportSolution result, Outline problem) {
    print(result, problem, null);
  }

  /** The same for the answer to a question. Ends the command if the output cannot be written. */
  public void print(TransportSolution result, Outline problem, Report.@Nullable WhatIf whatIf) {
    if (result.getStatus() != Status.OPTIMAL && result.getStatus() != Status.SHORT) {
      exitStatus = ExitStatus.FAILED;
    }
    warned(result, problem.warnings());
    Supplier<Report> report =
        () -> {
          ResultEvent event = ResultEvent.of(result);
          return new Report(
              event.problemId(),
              result.getStatus().name(),
              event.requestedMethod(),
              event.solution(),
              problem,
              whatIf);
        };
    if (file != null) {
      file.write(result, report);
    }
    try {
      screen.write(result, report);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    flush(out);
  }

  /** Puts a reader's warnings first among a result's own, and returns that result. */
  public static TransportSolution warned(TransportSolution result, List<String> warnings) {
    result.setWarnings(Stream.concat(warnings.stream(), result.getWarnings().stream()).toList());
    return result;
  }

  /** Flushes standard output, and ends the command if that fails. */
  public static void flush(PrintWriter out) {
    if (out.checkError()) {
      throw new CommandFailure("cannot write to standard output");
    }
  }

  /**
   * Says that every result has come, and so puts the output file in its place. Returns {@link
   * ExitStatus#OK} if each was optimal or short.
   */
  public int complete() {
    finishScreen();
    if (file != null) {
      file.commit(true);
    }
    return exitStatus;
  }

  /** Says that no more results will come. The output file then replaces no older one. */
  public void completeEarly() {
    finishScreen();
    if (file != null) {
      file.commit(false);
    }
  }

  /** Prints what the format still holds, and drops an output file that was not completed. */
  @Override
  public void close() {
    try (file) {
      finishScreen();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void finishScreen() {
    try {
      screen.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    flush(out);
  }
}
