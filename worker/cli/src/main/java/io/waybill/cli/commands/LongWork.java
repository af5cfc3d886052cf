package io.waybill.cli.commands;

import io.waybill.cli.CommandFailure;
import io.waybill.cli.Signals;
import io.waybill.cli.output.ProgressLine;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Figures;
import io.waybill.solver.SolveOptions;
import java.io.PrintWriter;

/**
 * Solves that a person waits for. They show their progress, and Ctrl-C ends them with what there
 * is. Outside of them, Ctrl-C ends the command at once.
 */
final class LongWork implements AutoCloseable {
  private final Signals signals = new Signals();
  private final ProgressLine line;
  private final String id;
  private volatile boolean isStopped;

  LongWork(String id, PrintWriter err) {
    this.id = id;
    signals.onRequest(() -> isStopped = true);
    line = ProgressLine.on(err);
    line.show("Solving " + id);
  }

  /** Returns the failure that ends a stopped command, once it has printed what there is. */
  static CommandFailure stopped() {
    return new CommandFailure("stopped before all was done");
  }

  /** Returns options whose solves report here, and stop on request. */
  SolveOptions watching(SolveOptions options) {
    return options
        .withStopRequest(this::isStopped)
        .withSearching(this::showSearch)
        .withExplaining(
            (done, all) -> line.show("Explained %d%% of %s".formatted(100L * done / all, id)));
  }

  private void showSearch(double total, double gap) {
    String proof = Double.isFinite(gap) ? ", within " + Wording.gap(gap) + "," : " so far";
    line.show("Total " + Figures.grouped(total) + proof + " for " + id);
  }

  void showOutage(int done, int all) {
    line.show("Outage %d of %d in %s".formatted(done, all, id));
  }

  boolean isStopped() {
    return isStopped;
  }

  @Override
  public void close() {
    line.close();
    signals.close();
  }
}
