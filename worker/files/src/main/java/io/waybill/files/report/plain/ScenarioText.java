package io.waybill.files.report.plain;

import io.waybill.files.report.PlanWriter;
import io.waybill.files.report.Report;
import io.waybill.files.report.ReportTable;
import io.waybill.files.report.Scenarios;
import java.io.PrintWriter;
import java.io.StringWriter;

/**
 * Plans for people, under their comparison if there are several. So it holds them until the end.
 */
public final class ScenarioText implements PlanWriter {
  /** Past this, plans are printed as they come, and the comparison follows them. */
  private static final int MOST_HELD_CHARACTERS = 1 << 24;

  private final PrintWriter out;
  private final StringWriter held = new StringWriter();
  private final PlanText plans;
  private Scenarios scenarios = new Scenarios();
  private boolean isFlowing;

  /** Prints to {@code out}. */
  public ScenarioText(PrintWriter out, PlanText.Detail detail) {
    this.out = out;
    plans = new PlanText(new PrintWriter(held), detail);
  }

  @Override
  public void write(Report report) {
    scenarios.add(report);
    plans.write(report);
    isFlowing |= held.getBuffer().length() > MOST_HELD_CHARACTERS;
    if (isFlowing) {
      release();
    }
  }

  @Override
  public void finish() {
    scenarios.table().ifPresent(this::print);
    scenarios = new Scenarios();
    release();
  }

  private void print(ReportTable comparison) {
    out.print((isFlowing ? "\n" : "") + comparison.title() + '\n');
    TextTable.print(comparison, Integer.MAX_VALUE, out);
    out.print(isFlowing ? "" : "\n");
  }

  private void release() {
    out.append(held.getBuffer());
    held.getBuffer().setLength(0);
  }
}
