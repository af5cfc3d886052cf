package io.waybill.cli.compare;

import io.waybill.cli.output.FormatOptions;
import io.waybill.service.codec.JsonLines;
import io.waybill.service.codec.ResultEvent;
import java.io.PrintWriter;

/** Comparisons in one output format. */
public interface Report {
  /** Writes one problem's comparison. */
  void write(Comparison comparison);

  /** Writes whatever follows the last problem. */
  default void finish() {}

  /** Returns the report of the format that was asked for. */
  static Report to(PrintWriter out, FormatOptions options) {
    return switch (options.format()) {
      case TABLE -> new TableReport(out);
      case CSV -> new CsvReport(out, options);
      case JSON -> resultsAsJson(new JsonLines(out));
    };
  }

  private static Report resultsAsJson(JsonLines json) {
    return comparison -> {
      for (Comparison.Entry entry : comparison.entries()) {
        ResultEvent answer = new ResultEvent(comparison.id(), entry.method(), entry.solution());
        json.write(answer.toAvro());
      }
    };
  }
}
