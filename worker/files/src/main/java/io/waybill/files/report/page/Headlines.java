package io.waybill.files.report.page;

import static io.waybill.files.text.Figures.decimal;
import static io.waybill.files.text.Figures.grouped;

import io.waybill.files.report.Outline;
import io.waybill.files.report.Place;
import io.waybill.files.report.Report;
import io.waybill.files.report.Verdicts;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** What {@code page.mustache} shows of one report, by the names that it uses. */
final class Headlines {
  private Headlines() {}

  static Map<String, Object> of(Report report) {
    Map<String, Object> plan = new HashMap<>();
    plan.put("id", Text.printable(report.id()));
    plan.put("status", report.status());
    plan.put("verdict", verdict(report));
    plan.put("tone", tone(report));
    plan.put("alerts", Notices.alerts(report, tone(report)));
    List<String> notes = new ArrayList<>(report.outline().account());
    if (report.hasPlan()) {
      plan.put("size", size(report));
      plan.put("total", total(report));
      plan.put("gauges", gauges(report));
      plan.put("findings", Notices.findings(report));
      Verdicts.effort(report).ifPresent(notes::add);
    }
    plan.put("notes", notes.stream().map(Text::printable).toList());
    return plan;
  }

  private static String verdict(Report report) {
    return switch (report.status()) {
      case "OPTIMAL" -> report.hasChoices() ? "Optimal within its tolerance" : "Optimal, proven";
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
}
