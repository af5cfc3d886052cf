package io.waybill.cli.output;

import io.waybill.avro.TransportSolution;
import io.waybill.files.report.PlanWriter;
import io.waybill.files.report.Report;
import io.waybill.service.codec.JsonLines;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Supplier;

/** One output format. JSON is the result event itself; every other is written from a report. */
interface ResultSink {
  void write(TransportSolution result, Supplier<Report> report) throws IOException;

  default void finish() throws IOException {}

  static ResultSink json(PrintWriter out) {
    JsonLines lines = new JsonLines(out);
    return (result, report) -> lines.write(result);
  }

  static ResultSink of(PlanWriter writer) {
    return new ResultSink() {
      @Override
      public void write(TransportSolution result, Supplier<Report> report) throws IOException {
        writer.write(report.get());
      }

      @Override
      public void finish() throws IOException {
        writer.finish();
      }
    };
  }
}
