package io.waybill.files.report;

import static io.waybill.files.text.Figures.decimal;
import static io.waybill.files.text.Figures.grouped;

import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a search among choices decided, and how near to the best it is proven. */
public final class Decisions {
  private Decisions() {}

  /** Says both, of a report that has a plan: "Open 2 of 3: Kassel, Ulm; proven within 0.004%". */
  public static Optional<String> of(Report report) {
    List<String> parts = new ArrayList<>();
    List<String> open = report.plan().open();
    int candidates = report.outline().candidates();
    if (candidates > 0 || !open.isEmpty()) {
      parts.add(
          "Open "
              + grouped(open.size())
              + (candidates == 0 ? "" : " of " + grouped(candidates))
              + (open.isEmpty() ? "" : ": " + String.join(", ", open)));
    }
    proof(report).ifPresent(proof -> parts.add(parts.isEmpty() ? Wording.capital(proof) : proof));
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", parts));
  }

  /** Says how near to the best the plan is: "proven within 0.004%". */
  public static Optional<String> proof(Report report) {
    return gap(report).map(gap -> gap == 0 ? "proven best" : "proven within " + Wording.gap(gap));
  }

  /** Words the bound on the optimum, with or without choices, unless the plan reaches it. */
  public static Optional<String> bound(Report report) {
    boolean isReached = report.hasChoices() && gap(report).equals(Optional.of(0.0));
    return Optional.ofNullable(isReached ? null : report.solution().bound())
        .map(bound -> "no better than " + grouped(rounded(bound, report)) + changeCostNote(report));
  }

  /** Gives a bound no more decimals than the total, or than money has, on the side that is safe. */
  private static double rounded(double bound, Report report) {
    if (!Double.isFinite(bound) || !report.hasPlan() || report.outline().objective() == null) {
      return bound;
    }
    int decimals = Math.max(2, report.plan().total().stripTrailingZeros().scale());
    RoundingMode safe = report.outline().maximizes() ? RoundingMode.CEILING : RoundingMode.FLOOR;
    return decimal(bound).setScale(decimals, safe).doubleValue();
  }

  /** Returns what must be said with a bound that counts the change cost in, or else nothing. */
  public static String changeCostNote(Report report) {
    Outline outline = report.outline();
    boolean mayPay = outline.objective() == null || outline.changeCost() > 0;
    return report.hasChoices() && report.solution().replan() != null && mayPay
        ? ", with any change cost counted in"
        : "";
  }

  /** Returns the share of the plan's total by which another could be better, if that is known. */
  static Optional<Double> gap(Report report) {
    Solution solution = report.solution();
    Outline outline = report.outline();
    Double bound = solution.bound();
    double moved = Objects.requireNonNullElse(solution.moved(), 0.0);
    // A plan that might meet more firm demand is not measured by its total.
    boolean mayMeetMore =
        solution.status() == Status.TIMED_OUT && outline.unmet(solution).signum() > 0;
    if (!report.hasChoices()
        || bound == null
        || !Double.isFinite(bound)
        || mayMeetMore
        || (moved > 0 && outline.objective() == null)) {
      return Optional.empty();
    }
    BigDecimal change =
        moved > 0 ? decimal(outline.changeCost()).multiply(decimal(moved)) : BigDecimal.ZERO;
    double score =
        report.plan().total().add(outline.maximizes() ? change.negate() : change).doubleValue();
    double gap = score == bound ? 0 : Math.abs(score - bound) / Math.abs(score);
    return Double.isFinite(gap) ? Optional.of(gap) : Optional.empty();
  }
}
