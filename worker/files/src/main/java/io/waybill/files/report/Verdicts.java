package io.waybill.files.report;

import static io.waybill.files.text.Figures.decimal;
import static io.waybill.files.text.Figures.grouped;

import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import io.waybill.solver.model.Effort;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Plan.Breakdown;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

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

  /** Says how far the plan is from the previous one. */
  public static Optional<String> moved(Report report) {
    long lanes =
        report.solution().changes().stream()
            .map(it -> new LaneName(it.origin(), it.destination(), it.carrier()))
            .distinct()
            .count();
    return Optional.ofNullable(report.solution().moved())
        .map(
            moved ->
                lanes == 0
                    ? "Nothing changes from " + former(report)
                    : "%s moved off %s, with changes on %s"
                        .formatted(grouped(moved), former(report), Text.count(lanes, "lane")));
  }

  /** Names the plan that changes are counted from. */
  public static String former(Report report) {
    Report.WhatIf whatIf = report.whatIf();
    return whatIf == null
        ? "the previous plan"
        : "the plan that has " + Wording.names(whatIf.lost());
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
