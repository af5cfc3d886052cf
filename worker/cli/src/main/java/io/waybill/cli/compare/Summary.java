package io.waybill.cli.compare;

import static io.waybill.files.report.plain.TextTable.Align.LEFT;
import static io.waybill.files.report.plain.TextTable.Align.RIGHT;

import io.waybill.cli.compare.Comparison.Entry;
import io.waybill.cli.options.MethodConverter;
import io.waybill.files.report.plain.TextTable;
import io.waybill.files.text.Figures;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToLongFunction;

/**
 * Each method's record over the problems that all of them solved. Times are geometric means, so
 * that one large problem does not decide alone.
 */
final class Summary {
  private record Score(Effort effort, OptionalDouble gap, boolean fastest) {}

  private final Map<Method, List<Score>> scores = new LinkedHashMap<>();
  private int problems;

  void add(Comparison comparison) {
    problems++;
    long best =
        comparison.entries().stream().mapToLong(e -> e.effort().totalNanos()).min().orElseThrow();
    for (Entry entry : comparison.entries()) {
      Effort effort = entry.effort();
      scores
          .computeIfAbsent(entry.method(), method -> new ArrayList<>())
          .add(new Score(effort, comparison.gap(entry), effort.totalNanos() == best));
    }
  }

  int problems() {
    return problems;
  }

  TextTable table() {
    TextTable table =
        TimeColumns.addTo(
            new TextTable()
                .column("Method", LEFT)
                .column("Fastest on", RIGHT)
                .column("Mean gap", RIGHT)
                .column("Mean iterations", RIGHT));
    long scale = TimeColumns.scaleOf(scores.values().stream().mapToLong(all -> times(all).total()));
    scores.forEach((method, all) -> table.row(row(method, all, scale)));
    return table;
  }

  private static String[] row(Method method, List<Score> all, long scale) {
    OptionalDouble gap = all.stream().flatMapToDouble(score -> score.gap().stream()).average();
    double iterations = all.stream().mapToLong(s -> s.effort().iterations()).average().orElse(0);
    return times(all)
        .after(
            scale,
            MethodConverter.nameOf(method),
            Figures.grouped(all.stream().filter(Score::fastest).count()),
            Figures.percent(gap),
            String.format(Locale.ROOT, "%,.1f", iterations));
  }

  private static TimeColumns times(List<Score> all) {
    return new TimeColumns(
        geometricMean(all, Effort::initialNanos),
        geometricMean(all, Effort::optimizeNanos),
        geometricMean(all, Effort::totalNanos));
  }

  private static long geometricMean(List<Score> all, ToLongFunction<Effort> time) {
    double meanLog =
        all.stream()
            .mapToDouble(score -> Math.log((double) Math.max(1, time.applyAsLong(score.effort()))))
            .average()
            .orElse(0);
    return Math.round(Math.exp(meanLog));
  }
}
