package io.waybill.files.report;

import io.waybill.files.text.Figures;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The first few of a ranked list, as sentences for a planner.
 *
 * @param more how many were left out
 */
public record Finding(String title, List<String> lines, int more) {
  private static final int MOST_LINES = 6;

  /** Returns what the margins and ranges of a report with a plan come to. */
  public static List<Finding> explaining(Report report) {
    return Stream.concat(MarginFindings.of(report), LaneRange.findings(report))
        .filter(finding -> !finding.lines().isEmpty())
        .toList();
  }

  /** Words the first items. */
  public static <T> Finding of(String title, List<T> ranked, Function<T, String> sentence) {
    List<String> lines = ranked.stream().limit(MOST_LINES).map(sentence).toList();
    return new Finding(title, lines, ranked.size() - lines.size());
  }

  /** Counts what was left out, or is empty. */
  public String rest() {
    return more == 0 ? "" : "and " + Figures.grouped(more) + " more";
  }
}
