package io.waybill.files.report;

import static io.waybill.files.report.ReportTable.Content.DIFFERENCE;
import static io.waybill.files.report.ReportTable.Content.NUMBER;
import static io.waybill.files.report.ReportTable.Content.TEXT;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import io.waybill.solver.model.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of one call side by side, each against the first that has a plan. */
public final class Scenarios {
  /** A result, numbered from 1, and what is compared of its plan. */
  public record Scenario(int number, String id, String status, @Nullable Outcome outcome) {}

  /**
   * What a plan comes to.
   *
   * @param difference null for the first, and between a cost and a profit
   * @param unmet the firm demand, and {@code forgone} the demand that has a shortage cost
   * @param sites those that open and close, in words
   */
  public record Outcome(
      BigDecimal total,
      boolean maximizes,
      Map<String, BigDecimal> parts,
      @Nullable BigDecimal difference,
      BigDecimal delivered,
      BigDecimal unmet,
      BigDecimal forgone,
      @Nullable String gap,
      @Nullable Service service,
      @Nullable String sites) {}

  /** What the sites and the demands of a plan are compared by. */
  private record Setting(Report report, Map<String, List<Object>> demands, Set<String> running) {
    Setting(Report report) {
      this(report, demandsOf(report), runningIn(report));
    }
  }

  private final List<Scenario> all = new ArrayList<>();
  private @Nullable Setting first;
  private boolean demandsDiffer;

  /** Most calls have one result, and so nothing to compare. */
  private @Nullable Report only;

  /** Adds the next result. Of all but the first, it keeps only figures. */
  public void add(Report report) {
    if (only == null && all.isEmpty()) {
      only = report;
      return;
    }
    Stream.concat(Stream.ofNullable(only), Stream.of(report)).forEach(this::compare);
    only = null;
  }

  /** Returns them in their order, once there are several. */
  public List<Scenario> all() {
    return all;
  }

  /** Returns a row for each, if there is anything to compare. */
  public Optional<ReportTable> table() {
    if (first == null) {
      return Optional.empty();
    }
    ReportTable.Of<Scenario> table =
        ReportTable.of("Comparison", all)
            .with("Plan", NUMBER, Scenario::number)
            .with("Problem", TEXT, Scenario::id)
            .with("Status", TEXT, Scenario::status)
            .with(
                isAlike() ? Wording.total(first.report.outline()) : "Total",
                NUMBER,
                cell(Outcome::total))
            .with("Difference", DIFFERENCE, cell(Outcome::difference));
    List<String> parts = outcomes().flatMap(it -> it.parts.keySet().stream()).distinct().toList();
    for (String part : parts.size() > 1 ? parts : List.<String>of()) {
      table.with(
          Wording.capital(part), NUMBER, cell(it -> it.parts.getOrDefault(part, BigDecimal.ZERO)));
    }
    table
        .with("Delivered", NUMBER, cell(Outcome::delivered))
        .with("Unmet", NUMBER, cell(Outcome::unmet))
        .with("Unmet at a price", NUMBER, cell(it -> it.forgone.signum() == 0 ? null : it.forgone))
        .with("Proven gap", TEXT, cell(Outcome::gap));
    for (String unit :
        outcomes()
            .flatMap(it -> Stream.ofNullable(it.service))
            .map(Service::unit)
            .distinct()
            .toList()) {
      table.with(
          "Mean " + (unit.isEmpty() ? "distance" : unit),
          NUMBER,
          cell(
              it ->
                  it.service != null && it.service.unit().equals(unit)
                      ? it.service.roundedMean()
                      : null));
    }
    return Optional.of(table.with("Sites", TEXT, cell(Outcome::sites)).noted(verdict()).table());
  }

  /**
   * Returns the best for one and the same demand, by the solver's own order: the least unmet firm
   * demand, and then the total.
   */
  public List<Scenario> winners() {
    Comparator<Outcome> order =
        comparing(Outcome::unmet).thenComparing(it -> it.maximizes ? it.total.negate() : it.total);
    Outcome best =
        isAlike() && !demandsDiffer && outcomes().count() > 1
            ? outcomes().min(order).orElseThrow()
            : null;
    return all.stream()
        .filter(it -> best != null && it.outcome != null && order.compare(it.outcome, best) == 0)
        .toList();
  }

  private String verdict() {
    List<Scenario> winners = winners();
    if (winners.isEmpty()) {
      return demandsDiffer ? "The demands differ, so no plan is named best." : "";
    }
    return "%s%s: %s."
        .formatted(
            outcomes().anyMatch(Outcome::maximizes) ? "Highest profit" : "Lowest cost",
            outcomes().map(it -> it.unmet.stripTrailingZeros()).distinct().count() > 1
                ? " of those that leave the least unmet"
                : "",
            Wording.names(
                winners.stream().map(it -> it.id + " (plan " + it.number + ")").toList()));
  }

  private void compare(Report report) {
    Report.WhatIf whatIf = report.whatIf();
    String loss = whatIf == null ? "" : " without " + Wording.names(whatIf.lost());
    Outcome outcome = null;
    if (report.hasPlan()) {
      Setting own = new Setting(report);
      outcome = outcome(own);
      first = Objects.requireNonNullElse(first, own);
      demandsDiffer |= !first.demands.equals(own.demands);
    }
    all.add(new Scenario(all.size() + 1, report.id() + loss, report.status(), outcome));
  }

  private Outcome outcome(Setting own) {
    Report report = own.report;
    Outline outline = report.outline();
    Traffic traffic = Traffic.of(report);
    BigDecimal total = report.plan().total();
    boolean isLikeFirst =
        first != null && first.report.outline().maximizes() == outline.maximizes();
    return new Outcome(
        total,
        outline.maximizes(),
        Verdicts.parts(report),
        first != null && isLikeFirst ? total.subtract(first.report.plan().total()) : null,
        Traffic.sum(traffic.destinations(), Place.Use::amount),
        outline.unmet(report.solution()),
        Traffic.sum(
            report.plan().shortages().stream()
                .filter(it -> outline.isPriced(it) && !Place.isStandIn(it.quantity()))
                .toList(),
            Plan.Shortage::quantity),
        Decisions.gap(report).map(Wording::gap).orElse(null),
        Service.of(outline, traffic).orElse(null),
        sites(own));
  }

  /**
   * A problem with none of the first one's destinations is another network, which opens nothing
   * anew.
   */
  private @Nullable String sites(Setting own) {
    List<String> parts = new ArrayList<>();
    if (first == null || Collections.disjoint(first.demands.keySet(), own.demands.keySet())) {
      addNames(parts, "open: ", own.report.plan().open());
    } else {
      Set<String> before = first.running;
      Set<String> now = own.running;
      addNames(parts, "opens ", now.stream().filter(site -> !before.contains(site)).toList());
      addNames(parts, "closes ", before.stream().filter(site -> !now.contains(site)).toList());
    }
    return parts.isEmpty() ? null : String.join("; ", parts);
  }

  private static void addNames(List<String> parts, String verb, List<String> names) {
    if (!names.isEmpty()) {
      parts.add(verb + Wording.names(names));
    }
  }

  /** Returns the open candidates, and the other origins and depots that have any stock or room. */
  private static Set<String> runningIn(Report report) {
    Set<String> open = Set.copyOf(report.plan().open());
    return report.outline().senders().stream()
        .filter(
            it ->
                it.fixedCost() == null
                    ? !Objects.equals(it.limit(), 0.0)
                    : open.contains(it.name()))
        .map(Place::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Map<String, List<Object>> demandsOf(Report report) {
    return report.outline().destinations().stream()
        .collect(toMap(Place::name, it -> Arrays.<Object>asList(it.limit(), it.products())));
  }

  private boolean isAlike() {
    return outcomes().map(Outcome::maximizes).distinct().count() == 1;
  }

  private Stream<Outcome> outcomes() {
    return all.stream().flatMap(it -> Stream.ofNullable(it.outcome));
  }

  private static Function<Scenario, @Nullable Object> cell(Function<Outcome, @Nullable Object> of) {
    return scenario -> scenario.outcome == null ? null : of.apply(scenario.outcome);
  }
}
