package io.waybill.files.report.page;

import static io.waybill.files.text.Figures.grouped;

import io.waybill.files.report.Baseline;
import io.waybill.files.report.Haul;
import io.waybill.files.report.Place;
import io.waybill.files.report.Report;
import io.waybill.files.report.Service;
import io.waybill.files.report.Shortfalls;
import io.waybill.files.report.Traffic;
import io.waybill.files.report.Wording;
import io.waybill.files.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The headline figures beside a plan's total. */
final class Cards {
  /** A figure, with a bar if it is a share. The template reads its parts by name. */
  record Card(String label, String tone, String value, @Nullable Long percent, String detail) {
    Card(String label, String tone, double share, String detail) {
      this(label, tone, Wording.percent(share), Math.round(100 * share), detail);
    }
  }

  private Cards() {}

  static List<Card> of(Report report, Traffic traffic, Optional<Service> service) {
    Set<String> open = Set.copyOf(report.plan().open());
    Predicate<Place.Use> runs =
        use -> use.place().fixedCost() == null || open.contains(use.place().name());
    boolean isShort = Shortfalls.spread(traffic).isPresent();
    List<Card> cards = new ArrayList<>();
    Baseline.of(report).ifPresent(baseline -> cards.add(baseline(baseline, report)));
    if (report.outline().candidates() > 0) {
      cards.add(sites(report));
    }
    cards.add(gauge("Demand met", isShort ? "bad" : "good", traffic.destinations()));
    cards.add(gauge("Supply used", "", traffic.origins().stream().filter(runs).toList()));
    List<Place.Use> limited =
        traffic.depots().stream().filter(runs).filter(use -> use.share() != null).toList();
    if (!limited.isEmpty()) {
      cards.add(gauge("Depots used", "", limited));
    }
    List<Haul> hauls = traffic.hauls().stream().filter(haul -> haul.room() != null).toList();
    if (!hauls.isEmpty()) {
      cards.add(trucks(hauls));
    }
    service.ifPresent(
        it ->
            cards.add(
                new Card("Mean distance", "", it.length(it.roundedMean()), null, it.scope())));
    return cards;
  }

  private static Card baseline(Baseline baseline, Report report) {
    BigDecimal total = baseline.total();
    return new Card(
        Text.printable(baseline.label()),
        "baseline",
        total == null ? "No total" : Wording.amount(total),
        null,
        baseline.comparison(report));
  }

  private static Card sites(Report report) {
    Set<String> gone = report.lost();
    int candidates = report.outline().candidates();
    int open = report.plan().open().size();
    long lost =
        report.outline().senders().stream()
            .filter(place -> place.fixedCost() != null && gone.contains(place.name()))
            .count();
    return new Card(
        "Sites open",
        "",
        grouped(open) + " of " + grouped(candidates),
        Math.round(100.0 * open / candidates),
        grouped(candidates - open - lost) + " closed" + (lost > 0 ? ", " + lost + " lost" : ""));
  }

  private static Card trucks(List<Haul> hauls) {
    double room = Traffic.sum(hauls, haul -> Objects.requireNonNull(haul.room())).doubleValue();
    double fill = Traffic.sum(hauls, Haul::quantity).doubleValue() / room;
    long count = hauls.stream().mapToLong(haul -> haul.trucks().count()).sum();
    return new Card("Truck fill", "", fill, Text.count(count, "truck"));
  }

  /** Places without a limit have no share, so their amount stands apart. */
  private static Card gauge(String label, String tone, List<Place.Use> uses) {
    Map<Boolean, List<Place.Use>> byLimit =
        uses.stream().collect(Collectors.groupingBy(use -> use.limit() != null));
    List<Place.Use> limited = byLimit.getOrDefault(true, List.of());
    double free =
        Traffic.sum(byLimit.getOrDefault(false, List.of()), Place.Use::amount).doubleValue();
    double amount = Traffic.sum(limited, Place.Use::amount).doubleValue();
    double limit = Traffic.sum(limited, use -> Objects.requireNonNull(use.limit())).doubleValue();
    if (limit == 0 && limited.size() < uses.size()) {
      return new Card(label, "", grouped(free), null, "with no limit");
    }
    return new Card(
        label,
        tone,
        limit == 0 ? 1 : amount / limit,
        grouped(amount)
            + " of "
            + grouped(limit)
            + (free > 0 ? ", and " + grouped(free) + " with no limit" : ""));
  }
}
