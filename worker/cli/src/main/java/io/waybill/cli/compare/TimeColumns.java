package io.waybill.cli.compare;

import static io.waybill.files.report.plain.TextTable.Align.LEFT;
import static io.waybill.files.report.plain.TextTable.Align.RIGHT;

import io.waybill.files.report.plain.TextTable;
import io.waybill.files.text.Figures;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The last columns of a comparison: a method's three times, and their bar. */
record TimeColumns(long start, long modi, long total) {
  static final String LEGEND = "Bars: ▒ start, █ MODI, ░ the rest, » off the scale.";

  private static final int LONGEST_BAR = 24;
  private static final int MOST_MEDIANS = 4;

  static TextTable addTo(TextTable table) {
    return table
        .column("Start", RIGHT)
        .column("MODI", RIGHT)
        .column("In all", RIGHT)
        .column("", LEFT);
  }

  /** Returns the time of a full bar. One very slow method must not flatten all the others. */
  static long scaleOf(LongStream totals) {
    long[] sorted = totals.sorted().toArray();
    return sorted.length == 0
        ? 0
        : Math.min(sorted[sorted.length - 1], MOST_MEDIANS * sorted[sorted.length / 2]);
  }

  /** Returns a whole row, with a bar that is full at {@code scale}. */
  String[] after(long scale, String... firstCells) {
    Stream<String> times =
        Stream.of(Figures.time(start), Figures.time(modi), Figures.time(total), bar(scale));
    return Stream.concat(Stream.of(firstCells), times).toArray(String[]::new);
  }

  private String bar(long scale) {
    int end = Math.max(1, length(total, scale));
    int modiEnd = Math.min(end, length(start + modi, scale));
    int startEnd = Math.min(modiEnd, length(start, scale));
    return "▒".repeat(startEnd)
        + "█".repeat(modiEnd - startEnd)
        + "░".repeat(end - modiEnd)
        + (total > scale ? "»" : "");
  }

  private static int length(long nanos, long scale) {
    return (int) Math.round((double) LONGEST_BAR * Math.min(nanos, scale) / Math.max(1, scale));
  }
}
