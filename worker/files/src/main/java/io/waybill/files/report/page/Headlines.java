package io.waybill.files.report.page;

import static io.waybill.files.text.Figures.decimal;
import static io.waybill.files.text.Figures.grouped;
import static java.util.Comparator.comparingDouble;

import io.waybill.files.report.Finding;
import io.waybill.files.report.Outline;
import io.waybill.files.report.Place;
import io.waybill.files.report.Report;
import io.waybill.files.report.Verdicts;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Analysis.Change;
import io.waybill.solver.model.Bottleneck;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What {@code page.mustache} shows of one report, by the names that it uses. */
final class Headlines {
  private Headlines() {}

  static Map<String, Object> of(Report report) {
    Map<String, Object> plan = new HashMap<>();
    plan.put("id", Text.printable(report.id()));
    plan.put("status", report.status());
    plan.put("verdict", verdict(report));
    plan.put("tone", tone(report));
    plan.put("alerts", alerts(report));
    List<String> notes = new ArrayList<>(report.outline().account());
    if (report.hasPlan()) {
      plan.put("size", size(report));
      plan.put("total", total(report));
      plan.put("gauges", gauges(report));
      plan.put("findings", findings(report));
      Verdicts.effort(report).ifPresent(notes::add);
    }
    plan.put("notes", notes.stream().map(Text::printable).toList());
    return plan;
  }

  private static String verdict(Report report) {
    return switch (report.status()) {
      case "OPTIMAL" -> "Optimal, proven";
      case "SHORT" -> "Short: the best that is possible";
      case "TIMED_OUT" -> "Timed out: the best so far";
      default -> report.status().charAt(0) + report.status().substring(1).toLowerCase(Locale.ROOT);
    };
  }

  private static String tone(Report report) {
    return report.status().equals("OPTIMAL") ? "good" : report.hasPlan() ? "warn" : "bad";
  }

  private static String size(Report report) {
    Outline outline = report.outline();
    int depots = outline.depots().size();
    return Text.count(outline.origins().size(), "origin")
        + (depots == 0 ? "" : " · " + Text.count(depots, "depot"))
        + (" · " + Text.count(outline.destinations().size(), "destination"))
        + (" · " + Text.count(report.plan().shipments().size(), "shipment"));
  }

  private static Map<String, Object> total(Report report) {
    Map<String, BigDecimal> parts = Verdicts.parts(report);
    double whole = parts.values().stream().mapToDouble(part -> part.abs().doubleValue()).sum();
    List<Map<String, Object>> shown = new ArrayList<>();
    parts.forEach(
        (name, part) ->
            shown.add(
                Map.of(
                    "key",
                    name,
                    "label",
                    name,
                    "value",
                    Wording.amount(part),
                    "weight",
                    Math.round(1000 * part.abs().doubleValue() / whole))));
    return Map.of(
        "label", Wording.total(report.outline()),
        "value", Wording.amount(report.plan().total()),
        "parts", shown);
  }

  private static List<Map<String, Object>> gauges(Report report) {
    List<Map<String, Object>> gauges = new ArrayList<>();
    String met = report.plan().shortages().isEmpty() ? "good" : "bad";
    gauges.add(gauge("Demand met", met, report.destinations()));
    gauges.add(gauge("Supply used", "", report.origins()));
    List<Place.Use> limited = report.depots().stream().filter(use -> use.share() != null).toList();
    if (!limited.isEmpty()) {
      gauges.add(gauge("Depots used", "", limited));
    }
    return gauges;
  }

  private static Map<String, Object> gauge(String label, String tone, List<Place.Use> uses) {
    BigDecimal amount = sum(uses, Place.Use::amount);
    BigDecimal limit = sum(uses, use -> Objects.requireNonNullElse(use.place().limit(), 0.0));
    double share = limit.signum() == 0 ? 1 : amount.doubleValue() / limit.doubleValue();
    return Map.of(
        "label",
        label,
        "tone",
        tone,
        "value",
        Wording.percent(share),
        "percent",
        Math.round(100 * share),
        "detail",
        grouped(amount.doubleValue()) + " of " + grouped(limit.doubleValue()));
  }

  private static BigDecimal sum(List<Place.Use> uses, ToDoubleFunction<Place.Use> figure) {
    return uses.stream()
        .map(use -> decimal(figure.applyAsDouble(use)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static List<Map<String, String>> alerts(Report report) {
    List<Map<String, String>> alerts = new ArrayList<>();
    Bottleneck bottleneck = report.solution().bottleneck();
    String message = report.solution().message();
    if (bottleneck != null) {
      String spread = Verdicts.spread(report).map(text -> " " + text + ".").orElse("");
      alerts.add(alert("bad", "Bottleneck", bottleneck(bottleneck, report) + spread));
    } else if (message != null) {
      alerts.add(alert(tone(report), "", message));
    }
    Double bound = report.solution().bound();
    if (bound != null) {
      alerts.add(alert("warn", "Bound", "The optimum is no better than " + grouped(bound)));
    }
    report.solution().warnings().forEach(text -> alerts.add(alert("warn", "Warning", text)));
    if (report.hasPlan()) {
      Verdicts.whatIf(report).ifPresent(text -> alerts.add(alert("", "What if", text)));
      Verdicts.moved(report).ifPresent(text -> alerts.add(alert("", "Re-plan", text)));
    }
    return alerts;
  }

  private static String bottleneck(Bottleneck bottleneck, Report report) {
    List<String> depots = report.analysis().bottleneckDepots();
    return "%s is needed at %s, but at most %s can arrive%s.%s"
        .formatted(
            grouped(bottleneck.demand()),
            Wording.names(
                bottleneck.destinations(), report.outline().destinations(), "destination"),
            grouped(bottleneck.reachable()),
            bottleneck.origins().isEmpty()
                ? ""
                : " from "
                    + Wording.names(bottleneck.origins(), report.outline().origins(), "origin"),
            depots.isEmpty() ? "" : " Full depots hold it back: " + Wording.names(depots) + ".");
  }

  private static Map<String, String> alert(String tone, String label, String text) {
    return Map.of("tone", tone, "label", label, "text", Text.printable(text));
  }

  private static List<Map<String, Object>> findings(Report report) {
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
            "%s lacks %s, and gets %s of its demand"
                .formatted(
                    use.place().name(),
                    grouped(shortage.applyAsDouble(use)),
                    Wording.percent(Objects.requireNonNullElse(use.share(), 0.0))));
  }

  private static Finding changes(Report report) {
    return Finding.of(
        "Largest changes",
        report.changes(),
        (Change change) ->
            "%s goes from %s to %s"
                .formatted(
                    Wording.lane(change.origin(), change.destination(), change.carrier()),
                    grouped(change.before()),
                    grouped(change.after())));
  }
}
