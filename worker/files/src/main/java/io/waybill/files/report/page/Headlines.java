package io.waybill.files.report.page;

import io.waybill.files.report.Decisions;
import io.waybill.files.report.Outline;
import io.waybill.files.report.Report;
import io.waybill.files.report.Service;
import io.waybill.files.report.Traffic;
import io.waybill.files.report.Verdicts;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@code page.mustache} shows of one report, by the names that it uses. */
final class Headlines {
  private Headlines() {}

  /** There is traffic if there is a plan. */
  static Map<String, Object> of(Report report, @Nullable Traffic traffic) {
    Map<String, Object> plan = new HashMap<>();
    plan.put("id", Text.printable(report.id()));
    plan.put("status", report.status());
    plan.put("verdict", verdict(report));
    plan.put("tone", tone(report));
    List<String> notes = new ArrayList<>(report.outline().account());
    plan.put("alerts", Notices.alerts(report, traffic, tone(report)));
    if (traffic != null) {
      plan.put("size", size(report));
      plan.put("total", total(report));
      Optional<Service> service = Service.of(report.outline(), traffic);
      plan.put("cards", Cards.of(report, traffic, service));
      plan.put("findings", Notices.findings(report, traffic));
      service.ifPresent(it -> plan.put("service", bands(it)));
      Verdicts.effort(report).ifPresent(notes::add);
    }
    plan.put("notes", notes.stream().map(Text::printable).toList());
    return plan;
  }

  private static String verdict(Report report) {
    String proof = Decisions.proof(report).map(text -> ", " + text).orElse("");
    return switch (report.status()) {
      case "OPTIMAL" -> "Optimal" + (report.hasChoices() ? proof : ", proven");
      case "SHORT" -> "Short: the best that is possible" + proof;
      case "TIMED_OUT" -> report.hasPlan() ? "Timed out: the best so far" + proof : "Timed out";
      default -> Wording.capital(report.status().toLowerCase(Locale.ROOT));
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
    return Map.of(
        "label", Wording.total(report.outline()),
        "value", Wording.amount(report.plan().total()),
        "parts", parts(Verdicts.parts(report)),
        "bound", Decisions.bound(report).map(bound -> "The optimum is " + bound).orElse(""));
  }

  private static Map<String, Object> bands(Service service) {
    return Map.of(
        "bands",
        service.bands().stream()
            .map(
                band ->
                    Map.of(
                        "within", service.length(band.within()),
                        "percent", Math.round(100 * band.share()),
                        "share", Wording.percent(band.share())))
            .toList());
  }

  /** Returns the parts of a total, each with its weight in a bar. */
  static List<Map<String, Object>> parts(Map<String, BigDecimal> parts) {
    double whole = size(parts);
    return parts.entrySet().stream()
        .map(
            part ->
                Map.<String, Object>of(
                    "label", part.getKey(),
                    "value", Wording.amount(part.getValue()),
                    "weight", Math.round(1000 * part.getValue().abs().doubleValue() / whole)))
        .toList();
  }

  /** Returns the length of that bar. */
  static double size(Map<String, BigDecimal> parts) {
    return parts.values().stream().mapToDouble(part -> part.abs().doubleValue()).sum();
  }
}
