package io.waybill.benchmarks.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A Markdown table on standard output, printed row by row as the figures come. */
final class Table {
  private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);

  private final List<String> headings;

  Table(List<String> headings) {
    this.headings = headings;
    OUT.println();
    row(headings);
    OUT.println("| --- |" + String.join("", Collections.nCopies(headings.size() - 1, " ---: |")));
  }

  /** Prints a paragraph. */
  static void note(String text) {
    OUT.println();
    OUT.println(text);
  }

  /** Writes a figure to three significant digits. */
  static String figure(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).toPlainString() : "–";
  }

  static String millis(double nanos) {
    return figure(nanos / 1e6);
  }

  void row(List<String> cells) {
    StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "| %-36s |", cells.get(0)));
    for (int column = 1; column < cells.size(); column++) {
      String cell = cells.get(column);
      int width = Math.max(headings.get(column).length(), 7);
      line.append(" ".repeat(1 + Math.max(0, width - cell.length()))).append(cell).append(" |");
    }
    OUT.println(line);
  }
}
