package io.waybill.files.report;

import static io.waybill.files.text.Figures.decimal;
import static io.waybill.files.text.Figures.grouped;
import static java.util.Comparator.comparingDouble;

import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Plan.Breakdown;
import io.waybill.solver.model.Replan;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a report with a plan comes to as a whole. */
public final class Verdicts {
  private Verdicts() {}

  /** Returns the parts that add up to the total: the shipments, and each other that is not zero. */
  public static Map<String, BigDecimal> parts(Report report) {
    Map<String, BigDecimal> parts = new LinkedHashMap<>();
    BigDecimal lanes =
        report.plan().shipments().stream()
            .map(Report::amount)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal rest = report.plan().total().subtract(lanes);
    Breakdown breakdown = report.solution().breakdown();
    parts.put("shipments", lanes);
    if (breakdown != null) {
      double others =
          breakdown.supply()
              + breakdown.handling()
              + breakdown.surplus()
              + breakdown.shortage()
              + breakdown.fixed()
              + breakdown.trucks();
      // Profits are lessened by the other parts, which shows even where the problem is not at hand.
      int sign = report.outline().maximizes() || rest.signum() * others < 0 ? -1 : 1;
      parts.put("trucks", decimal(sign * breakdown.trucks()));
      parts.put("fixed", decimal(sign * breakdown.fixed()));
      parts.put("supply", decimal(sign * breakdown.supply()));
      parts.put("handling", decimal(sign * breakdown.handling()));
      parts.put("surplus", decimal(sign * breakdown.surplus()));
      parts.put("shortage", decimal(sign * breakdown.shortage()));
    } else if (!report.plan().shortages().isEmpty() || !report.plan().surpluses().isEmpty()) {
      // A version 1 result has no breakdown.
      parts.put("shortages and surpluses", rest);
    }
    parts.entrySet().removeIf(p -> p.getValue().signum() == 0 && !p.getKey().equals("shipments"));
    return parts;
  }

  /** Says how a loss changes the total and the unmet demand. */
  public static Optional<String> whatIf(Report report) {
    Report.WhatIf whatIf = report.whatIf();
    Plan before = whatIf == null ? null : whatIf.before().plan();
    if (whatIf == null || before == null) {
      return Optional.empty();
    }
    BigDecimal unmetBefore = report.outline().unmet(whatIf.before());
    BigDecimal unmet = report.outline().unmet(report.solution());
    return Optional.of(
        "Without %s, the total %s %s%s"
            .formatted(
                Wording.names(whatIf.lost()),
                Wording.money(report.outline()),
                shift(before.total(), report.plan().total(), Wording::amount),
                unmet.compareTo(unmetBefore) == 0
                    ? ""
                    : ", and unmet demand " + shift(unmetBefore, unmet, Figures::grouped)));
  }

  /** Returns the bottleneck's full depots, but not one that the plan was asked to do without. */
  public static List<String> fullDepots(Report report) {
    Report.WhatIf whatIf = report.whatIf();
    List<String> lost = whatIf == null ? List.of() : whatIf.lost();
    return Stream.ofNullable(report.solution().bottleneck())
        .flatMap(bottleneck -> bottleneck.depots().stream())
        .filter(
            depot ->
                lost.stream()
                    .noneMatch(name -> depot.equals(name) || depot.equals(Depot.nameAt(name))))
        .toList();
  }

  /** Says how far the plan is from the previous one. */
  public static Optional<String> moved(Report report) {
    long lanes =
        report.solution().changes().stream()
            .map(it -> Arrays.asList(it.origin(), it.destination(), it.carrier()))
            .distinct()
            .count();
    return Optional.ofNullable(report.solution().moved())
        .map(
            moved ->
                lanes == 0
                    ? "Nothing changes from the previous plan"
                    : "%s moved off the previous plan, with changes on %s"
                        .formatted(grouped(moved), Text.count(lanes, "lane")));
  }

  /** Says what the previous plan would cost now, unless it only stands for a question's start. */
  public static Optional<String> previous(Report report) {
    Replan replan = report.solution().replan();
    if (replan == null || report.whatIf() != null) {
      return Optional.empty();
    }
    Double total = replan.previous().total();
    if (total == null || !Double.isFinite(total)) {
      // A stored result of version 2 has neither a total nor faults.
      return total != null || replan.previous().faults().isEmpty()
          ? Optional.empty()
          : Optional.of(
              "The previous plan has no total, as it uses a lane or a product that is gone");
    }
    Outline outline = report.outline();
    String verb =
        outline.objective() == null ? "comes to" : outline.maximizes() ? "earns" : "costs";
    BigDecimal rise = Figures.decimal(report.plan().total()).subtract(decimal(total));
    String by = Wording.amount(rise.abs());
    String comparison =
        switch (rise.signum()) {
          case 0 -> verb + " the same";
          case 1 -> verb + " " + by + " more";
          default ->
              outline.objective() == Objective.MINIMIZE ? "saves " + by : verb + " " + by + " less";
        };
    return Optional.of(
        "The previous plan %s %s at these rates; this one %s"
            .formatted(verb, Wording.amount(total), comparison));
  }

  /** Says how a shortage is spread, if the demands are known. */
  public static Optional<String> spread(Report report) {
    List<Place.Use> wanting = report.destinations().stream().filter(use -> share(use) < 1).toList();
    long unserved = wanting.stream().filter(use -> use.amount() == 0).count();
    return wanting.stream()
        .min(comparingDouble(Verdicts::share))
        .map(
            worst ->
                "Short at %s of %s: %s"
                    .formatted(
                        grouped(wanting.size()),
                        Text.count(report.outline().destinations().size(), "destination"),
                        unserved > 1
                            ? grouped(unserved) + " get nothing"
                            : "the worst served, %s, gets %s"
                                .formatted(worst.place().name(), Wording.percent(share(worst)))));
  }

  /** Says by what method the plan was reached, and how fast. */
  public static Optional<String> effort(Report report) {
    Effort effort = report.solution().effort();
    if (report.hasChoices()) {
      return Optional.of("Searched for " + Figures.time(effort.totalNanos()));
    }
    Method asked = report.requestedMethod();
    return Optional.ofNullable(effort.start())
        .map(
            start ->
                "Method %s%s, %s: start %s, MODI %s, in all %s"
                    .formatted(
                        Wording.name(start),
                        asked == null || asked == start ? "" : " (" + Wording.name(asked) + ")",
                        Text.count(effort.iterations(), "iteration"),
                        Figures.time(effort.initialNanos()),
                        Figures.time(effort.optimizeNanos()),
                        Figures.time(effort.totalNanos())));
  }

  private static double share(Place.Use use) {
    return Objects.requireNonNullElse(use.share(), 1.0);
  }

  private static String shift(
      BigDecimal before, BigDecimal after, Function<BigDecimal, String> figure) {
    BigDecimal rise = after.subtract(before);
    return rise.signum() == 0
        ? "stays at " + figure.apply(after)
        : "goes from %s to %s (%s%s)"
            .formatted(
                figure.apply(before), figure.apply(after), Wording.plus(rise), figure.apply(rise));
  }
}
