package io.waybill.files.report.page;

import static io.waybill.files.text.Figures.grouped;
import static java.util.Comparator.comparingDouble;

import io.waybill.files.report.Decisions;
import io.waybill.files.report.Finding;
import io.waybill.files.report.Place;
import io.waybill.files.report.Report;
import io.waybill.files.report.Verdicts;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Bottleneck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The sentences of a page: alerts above the drawing, and findings below it. */
final class Notices {
  private Notices() {}

  static List<Map<String, String>> alerts(Report report, String tone) {
    List<Map<String, String>> alerts = new ArrayList<>();
    Bottleneck bottleneck = report.solution().bottleneck();
    String message = report.solution().message();
    if (bottleneck != null) {
      String spread = Verdicts.spread(report).map(text -> " " + text + ".").orElse("");
      alerts.add(alert("bad", "Bottleneck", bottleneck(bottleneck, report) + spread));
    } else if (message != null) {
      alerts.add(alert(tone, "", message));
    }
    String boundTone = Report.isProven(report.solution().status()) ? "" : "warn";
    Decisions.bound(report)
        .ifPresent(bound -> alerts.add(alert(boundTone, "Bound", "The optimum is " + bound)));
    report.solution().warnings().forEach(text -> alerts.add(alert("warn", "Warning", text)));
    if (report.hasPlan()) {
      Verdicts.whatIf(report).ifPresent(text -> alerts.add(0, alert("", "What if", text)));
      Verdicts.moved(report).ifPresent(text -> alerts.add(alert("", "Re-plan", text)));
    }
    return alerts;
  }

  private static String bottleneck(Bottleneck bottleneck, Report report) {
    List<String> depots = Verdicts.fullDepots(report);
    return "%s is needed at %s, but %s can arrive%s.%s"
        .formatted(
            grouped(bottleneck.demand()),
            Wording.names(
                bottleneck.destinations(), report.outline().destinations(), "destination"),
            bottleneck.reachable() == 0 ? "nothing" : "at most " + grouped(bottleneck.reachable()),
            bottleneck.origins().isEmpty()
                ? ""
                : " from "
                    + Wording.names(bottleneck.origins(), report.outline().origins(), "origin"),
            depots.isEmpty() ? "" : " Full depots hold it back: " + Wording.names(depots) + ".");
  }

  private static Map<String, String> alert(String tone, String label, String text) {
    return Map.of("tone", tone, "label", label, "text", Text.printable(text));
  }

  static List<Map<String, Object>> findings(Report report) {
    return Stream.concat(
            Stream.of(shortages(report), changes(report)), Finding.explaining(report).stream())
        .filter(finding -> !finding.lines().isEmpty())
        .map(
            finding ->
                Map.<String, Object>of(
                    "title", Text.printable(finding.title()),
                    "lines", finding.lines().stream().map(Text::printable).toList(),
                    "rest", finding.rest()))
        .toList();
  }

  private static Finding shortages(Report report) {
    ToDoubleFunction<Place.Use> shortage = use -> Objects.requireNonNullElse(use.rest(), 0.0);
    return Finding.of(
        "Largest shortages",
        report.destinations().stream()
            .filter(use -> shortage.applyAsDouble(use) > 0)
            .sorted(comparingDouble(shortage).reversed())
            .toList(),
        use ->
            "%s lacks %s of its %s"
                .formatted(
                    use.place().name(),
                    use.amount() == 0 ? "all" : grouped(shortage.applyAsDouble(use)),
                    grouped(Objects.requireNonNullElse(use.place().limit(), 0.0))));
  }

  private static Finding changes(Report report) {
    return Finding.of(
        "Largest changes",
        report.changes(),
        change ->
            "%s goes from %s to %s"
                .formatted(
                    Wording.lane(change.origin(), change.destination(), change.carrier())
                        + (change.product() == null ? "" : " (" + change.product() + ")"),
                    grouped(change.before()),
                    grouped(change.after())));
  }
}
