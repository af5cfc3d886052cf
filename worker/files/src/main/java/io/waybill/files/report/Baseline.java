package io.waybill.files.report;

import static io.waybill.files.text.Figures.decimal;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.text.Figures;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Replan;
import io.waybill.solver.model.Replan.Change;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The plan that a re-plan is measured against.
 *
 * @param label what it is, such as "Previous plan"
 * @param total at today's rates; null if it uses a lane or a product that is gone
 * @param faults the limits that it breaks
 */
public record Baseline(String label, @Nullable BigDecimal total, List<String> faults) {
  /** Returns the plan before a report's loss, or else its previous plan, if it is appraised. */
  public static Optional<Baseline> of(Report report) {
    Report.WhatIf whatIf = report.whatIf();
    if (whatIf != null) {
      return Optional.ofNullable(whatIf.before().plan())
          .map(
              plan ->
                  new Baseline("With " + Wording.names(whatIf.lost()), plan.total(), List.of()));
    }
    // A stored result of version 2 has neither a total nor faults.
    return Optional.ofNullable(report.solution().replan())
        .map(Replan::previous)
        .filter(it -> it.total() == null ? !it.faults().isEmpty() : Double.isFinite(it.total()))
        .map(
            it ->
                new Baseline(
                    "Previous plan", it.total() == null ? null : decimal(it.total()), it.faults()));
  }

  /** Returns by how much the report's total is higher. An appraisal has only 15 digits. */
  public @Nullable BigDecimal rise(Report report) {
    return total == null ? null : decimal(report.plan().total()).subtract(decimal(total));
  }

  /**
   * Says what the report's plan does in comparison, such as "saves 12", or why none is possible.
   */
  public String comparison(Report report) {
    BigDecimal rise = rise(report);
    if (rise == null) {
      return "it uses a lane or a product that is gone";
    }
    String verb = verb(report.outline());
    String by = Wording.amount(rise.abs());
    // What is not delivered costs nothing, and that is no saving.
    BigDecimal more = moreDelivered(report);
    boolean saves = report.outline().objective() == Objective.MINIMIZE && more.signum() >= 0;
    return "this one "
        + switch (rise.signum()) {
          case 0 -> verb + " the same";
          case 1 -> verb + " " + by + " more";
          default -> saves ? "saves " + by : verb + " " + by + " less";
        }
        + (more.signum() == 0
            ? ""
            : ", and delivers "
                + Figures.grouped(more.abs())
                + (more.signum() > 0 ? " more" : " less"));
  }

  /** Says both the total and the comparison, of a previous plan. */
  public String sentence(Report report) {
    return total == null
        ? "The previous plan has no total, as " + comparison(report)
        : "The previous plan %s %s at these rates; %s"
            .formatted(verb(report.outline()), Wording.amount(total), comparison(report));
  }

  private static BigDecimal moreDelivered(Report report) {
    Set<String> depots = report.plan().depots().stream().map(Plan.DepotUse::name).collect(toSet());
    List<Change> last =
        report.solution().changes().stream()
            .filter(it -> !depots.contains(it.destination()))
            .toList();
    return Traffic.sum(last, Change::after).subtract(Traffic.sum(last, Change::before));
  }

  private static String verb(Outline outline) {
    return outline.objective() == null ? "comes to" : outline.maximizes() ? "earns" : "costs";
  }
}
