package io.waybill.cli.compare;

import io.waybill.cli.output.FormatOptions;
import io.waybill.cli.output.SolutionPrinter;
import io.waybill.service.codec.JsonLines;
import io.waybill.service.codec.ResultEvent;
import java.io.PrintWriter;

/** Comparisons in one output format. */
public interface ComparisonWriter {
  /** Writes one problem's comparison. */
  void write(Comparison comparison);

  /** Writes whatever follows the last problem. */
  default void finish() {}

  /** Returns the writer of the format that was asked for. */
  static ComparisonWriter to(PrintWriter out, FormatOptions options) {
    return switch (options.format()) {
      case TABLE -> new ComparisonText(out);
      case CSV -> new ComparisonCsv(out, options);
      case JSON -> resultsAsJson(new JsonLines(out));
    };
  }

  private static ComparisonWriter resultsAsJson(JsonLines json) {
    return comparison -> {
      for (Comparison.Entry entry : comparison.entries()) {
        ResultEvent answer = new ResultEvent(comparison.id(), entry.method(), entry.solution());
        json.write(SolutionPrinter.warned(answer.toAvro(), comparison.warnings()));
      }
    };
  }
}
