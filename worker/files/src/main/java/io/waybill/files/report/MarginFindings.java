package io.waybill.files.report;

import static io.waybill.files.text.Figures.grouped;
import static java.util.Comparator.comparing;

import io.waybill.solver.model.Margin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Ranks margins, and says them as a planner would: "One more unit at Lyon saves 3.20". */
final class MarginFindings {
  private MarginFindings() {}

  /** Returns supplies and limits, the most valuable first; then demands, the largest first. */
  static List<Margin> ranked(Report report) {
    int sign = report.outline().maximizes() ? -1 : 1;
    Comparator<Margin> order =
        comparing(MarginFindings::isDemand)
            .thenComparingDouble(margin -> rank(margin, margin.unmetPerUnit()))
            .thenComparingDouble(
                margin -> rank(margin, (isDemand(margin) ? 1 : sign) * margin.totalPerUnit()))
            .thenComparingDouble(
                margin -> -Objects.requireNonNullElse(margin.upTo(), Double.POSITIVE_INFINITY));
    return report.solution().margins().stream().sorted(order).toList();
  }

  static Stream<Finding> of(Report report) {
    List<Margin> ranked = ranked(report);
    Outline outline = report.outline();
    List<Margin> means = ranked.stream().filter(margin -> !isDemand(margin)).toList();
    List<Margin> telling = means.stream().filter(MarginFindings::changesSomething).toList();
    return Stream.of(
        Finding.of(
            "What more supply or room is worth",
            telling.isEmpty() ? means : telling,
            margin -> sentence(margin, outline)),
        Finding.of(
            "What more demand does",
            ranked.stream().filter(MarginFindings::isDemand).toList(),
            margin -> sentence(margin, outline)));
  }

  private static boolean isDemand(Margin margin) {
    return margin.kind() == Margin.Kind.DEMAND;
  }

  private static boolean changesSomething(Margin margin) {
    return margin.totalPerUnit() != 0 || margin.unmetPerUnit() != 0;
  }

  /** Adding zero keeps −0 from sorting apart from 0. */
  private static double rank(Margin margin, double harm) {
    return (isDemand(margin) ? -harm : harm) + 0.0;
  }

  private static String sentence(Margin margin, Outline outline) {
    String where =
        switch (margin.kind()) {
          case SUPPLY -> "at " + margin.name();
          case DEMAND -> "for " + margin.name();
          case THROUGHPUT -> "through " + margin.name();
          case CAPACITY -> "on " + Wording.lane(margin.name(), margin.to(), margin.carrier());
        };
    Double upTo = margin.upTo();
    return "One more unit %s %s, %s"
        .formatted(
            where,
            effects(margin, outline),
            upTo == null ? "without limit" : "for the next " + grouped(upTo));
  }

  private static String effects(Margin margin, Outline outline) {
    List<String> effects = new ArrayList<>();
    double unmet = margin.unmetPerUnit();
    if (unmet != 0) {
      effects.add(unmet > 0 ? "adds to the shortage" : "cuts the shortage");
    }
    double total = margin.totalPerUnit();
    if (total != 0) {
      effects.add(verb(total > 0, outline) + " " + Wording.amount(Math.abs(total)));
    }
    return effects.isEmpty() ? "changes nothing" : String.join(" and ", effects);
  }

  private static String verb(boolean raises, Outline outline) {
    if (outline.objective() == null) {
      return raises ? "raises the total by" : "lowers the total by";
    }
    return outline.maximizes() ? (raises ? "earns" : "loses") : (raises ? "costs" : "saves");
  }
}
