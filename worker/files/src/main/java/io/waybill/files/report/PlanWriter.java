package io.waybill.files.report;

import java.io.IOException;

/** Writes any number of reports in one format. For one thread. */
public interface PlanWriter {
  /** Takes the next report. A writer may hold it until {@link #finish}. */
  void write(Report report) throws IOException;

  /** Writes whatever is still held. The stream stays open. */
  default void finish() throws IOException {}
}
