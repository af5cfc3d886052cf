package io.waybill.files.report.page;

import static io.waybill.files.text.Figures.grouped;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import io.waybill.files.report.Baseline;
import io.waybill.files.report.Finding;
import io.waybill.files.report.Place;
import io.waybill.files.report.Report;
import io.waybill.files.report.Shortfalls;
import io.waybill.files.report.Traffic;
import io.waybill.files.report.Verdicts;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sentences of a page: alerts above the drawing, and findings below it. */
final class Notices {
  private static final int MOST_FAULTS = 3;

  private Notices() {}

  static List<Map<String, Object>> alerts(Report report, @Nullable Traffic traffic, String tone) {
    List<Map<String, Object>> alerts = new ArrayList<>();
    String message = report.solution().message();
    if (traffic != null && report.solution().status() == Status.SHORT) {
      String sentences =
          Stream.of(Optional.ofNullable(message), Shortfalls.spread(traffic))
              .flatMap(Optional::stream)
              .collect(joining(". ", "", "."));
      alerts.add(alert("bad", "Shortage", sentences));
    } else if (message != null) {
      alerts.add(alert(tone, "", message));
    }
    report.solution().warnings().forEach(text -> alerts.add(alert("warn", "Warning", text)));
    if (traffic != null) {
      Verdicts.whatIf(report).ifPresent(text -> alerts.add(0, alert("", "What if", text)));
      Verdicts.moved(report).ifPresent(text -> alerts.add(alert("", "Re-plan", text)));
      Baseline.of(report)
          .map(Baseline::faults)
          .filter(faults -> !faults.isEmpty())
          .ifPresent(faults -> alerts.add(faults(faults)));
    }
    return alerts;
  }

  private static Map<String, Object> faults(List<String> faults) {
    int shown = Math.min(faults.size(), MOST_FAULTS);
    String first = String.join("; ", faults.subList(0, shown));
    return alert(
        "warn", "The previous plan no longer holds", first, faults.subList(shown, faults.size()));
  }

  private static Map<String, Object> alert(String tone, String label, String text) {
    return alert(tone, label, text, List.of());
  }

  /** The further lines are folded away. */
  private static Map<String, Object> alert(
      String tone, String label, String text, List<String> further) {
    return Map.of(
        "tone", tone,
        "label", label,
        "text", Text.printable(text),
        "hasFurther", !further.isEmpty(),
        "further", further.stream().map(Text::printable).toList());
  }

  static List<Map<String, Object>> findings(Report report, Traffic traffic) {
    return Stream.concat(
            Stream.of(shortages(traffic), changes(traffic)), Finding.explaining(report).stream())
        .filter(finding -> !finding.lines().isEmpty())
        .map(
            finding ->
                Map.<String, Object>of(
                    "title", Text.printable(finding.title()),
                    "lines", finding.lines().stream().map(Text::printable).toList(),
                    "rest", finding.rest()))
        .toList();
  }

  private static Finding shortages(Traffic traffic) {
    ToDoubleFunction<Place.Use> shortage = use -> Objects.requireNonNullElse(use.rest(), 0.0);
    return Finding.of(
        "Largest shortages",
        traffic.destinations().stream()
            .filter(use -> shortage.applyAsDouble(use) > 0)
            .sorted(comparingDouble(shortage).reversed())
            .toList(),
        use ->
            "%s lacks %s of its %s"
                .formatted(
                    use.place().name(),
                    use.amount() == 0 ? "all" : grouped(shortage.applyAsDouble(use)),
                    grouped(Objects.requireNonNullElse(use.limit(), 0.0))));
  }

  private static Finding changes(Traffic traffic) {
    return Finding.of(
        "Largest changes",
        traffic.changes(),
        change ->
            "%s goes from %s to %s"
                .formatted(
                    Wording.lane(change.origin(), change.destination(), change.carrier())
                        + (change.product() == null ? "" : " (" + change.product() + ")"),
                    grouped(change.before()),
                    grouped(change.after())));
  }
}
