package io.waybill.solver.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The whole answer to a problem: its {@link Solution}, and all that a planner asks next. */
public final class Analysis {
  /**
   * What passes a depot, and its prices: v for lanes into it, and −u for lanes out of it. The
   * prices are zero where the solution has none.
   */
  public record DepotUse(String name, double handled, double inboundPrice, double outboundPrice) {}

  /** The parts of the total. Under {@link Objective#MAXIMIZE} it is {@code lanes} less the rest. */
  public record Breakdown(
      double lanes, double supply, double handling, double surplus, double shortage) {}

  /** A lane whose quantity differs from that in the previous plan. */
  public record Change(
      String origin, String destination, @Nullable String carrier, double before, double after) {}

  /**
   * What each further unit of a supply, a demand, a throughput or a lane's capacity does.
   *
   * @param name the place, or the lane's start
   * @param to the lane's end, for a capacity
   * @param totalPerUnit the change in the best total
   * @param unmetPerUnit the change in unmet firm demand
   * @param upTo the units for which both rates hold, or null if they hold without end
   */
  public record Margin(
      Kind kind,
      String name,
      @Nullable String to,
      @Nullable String carrier,
      double totalPerUnit,
      double unmetPerUnit,
      @Nullable Double upTo) {
    /** What is raised. */
    public enum Kind {
      SUPPLY,
      DEMAND,
      THROUGHPUT,
      CAPACITY
    }
  }

  /** The lane's own costs at which the plan stays best, all else unchanged. Null is no limit. */
  public record Range(
      String origin,
      String destination,
      @Nullable String carrier,
      @Nullable Double lowest,
      @Nullable Double highest) {}

  private final Solution solution;
  private final List<@Nullable String> carriers;
  private final List<DepotUse> depots;
  private final @Nullable Breakdown breakdown;
  private final @Nullable Double moved;
  private final List<Change> changes;
  private final List<String> bottleneckDepots;
  private final List<Margin> margins;
  private final List<Range> ranges;

  private Analysis(Builder builder) {
    solution = builder.solution;
    carriers = builder.carriers;
    depots = builder.depots;
    breakdown = builder.breakdown;
    moved = builder.moved;
    changes = builder.changes;
    bottleneckDepots = builder.bottleneckDepots;
    margins = builder.margins;
    ranges = builder.ranges;
  }

  /** Returns an analysis that adds nothing to a solution. */
  public static Analysis of(Solution solution) {
    return builder(solution).build();
  }

  /** Starts an analysis, as a reader of stored results does. */
  public static Builder builder(Solution solution) {
    return new Builder(solution);
  }

  /** Returns the status, the plan, its prices and the effort. */
  public Solution solution() {
    return solution;
  }

  /** Returns the carrier of the shipment at this index of the plan, or null if it has none. */
  public @Nullable String carrier(int shipment) {
    return carriers.isEmpty() ? null : carriers.get(shipment);
  }

  /** Returns the shipments as the previous plan of the next problem; none if there is no plan. */
  public List<Load> loads() {
    Plan plan = solution.plan();
    List<Load> loads = new ArrayList<>();
    for (Plan.Shipment sent : plan == null ? List.<Plan.Shipment>of() : plan.shipments()) {
      loads.add(
          new Load(sent.origin(), sent.destination(), carrier(loads.size()), sent.quantity()));
    }
    return loads;
  }

  /** Returns the depots in input order, with every plan. */
  public List<DepotUse> depots() {
    return depots;
  }

  /** Returns the parts of the total, with every plan. */
  public @Nullable Breakdown breakdown() {
    return breakdown;
  }

  /** Returns the quantity taken off the previous plan, if there is one. */
  public @Nullable Double moved() {
    return moved;
  }

  /** Returns the lanes whose quantity differs from that in the previous plan. */
  public List<Change> changes() {
    return changes;
  }

  /** Returns the full depots that hold the bottleneck's destinations back. */
  public List<String> bottleneckDepots() {
    return bottleneckDepots;
  }

  /** Returns the margins, if the problem asks to be explained. */
  public List<Margin> margins() {
    return margins;
  }

  /** Returns the ranges, if the problem asks to be explained. */
  public List<Range> ranges() {
    return ranges;
  }

  /** Returns the same analysis with more warnings, such as a reader's, before its own. */
  public Analysis withWarnings(List<String> first) {
    List<String> all = new ArrayList<>(first);
    all.addAll(solution.warnings());
    Solution warned =
        new Solution(
            solution.status(),
            solution.message(),
            List.copyOf(all),
            solution.plan(),
            solution.prices(),
            solution.bottleneck(),
            solution.bound(),
            solution.effort());
    return builder(warned)
        .carriers(carriers)
        .depots(depots)
        .breakdown(breakdown)
        .changes(moved, changes)
        .bottleneckDepots(bottleneckDepots)
        .explanation(margins, ranges)
        .build();
  }

  /** Collects the parts of an analysis. For one thread. */
  public static final class Builder {
    private final Solution solution;
    private List<@Nullable String> carriers = Collections.emptyList();
    private List<DepotUse> depots = List.of();
    private @Nullable Breakdown breakdown;
    private @Nullable Double moved;
    private List<Change> changes = List.of();
    private List<String> bottleneckDepots = List.of();
    private List<Margin> margins = List.of();
    private List<Range> ranges = List.of();

    private Builder(Solution solution) {
      this.solution = solution;
    }

    /** Sets a carrier, or null, for each shipment. An empty list means that none has one. */
    public Builder carriers(List<@Nullable String> carriers) {
      this.carriers = new ArrayList<>(carriers);
      return this;
    }

    /** Sets the depots. */
    public Builder depots(List<DepotUse> depots) {
      this.depots = List.copyOf(depots);
      return this;
    }

    /** Sets the parts of the total. */
    public Builder breakdown(@Nullable Breakdown breakdown) {
      this.breakdown = breakdown;
      return this;
    }

    /** Sets how the plan differs from the previous one. */
    public Builder changes(@Nullable Double moved, List<Change> changes) {
      this.moved = moved;
      this.changes = List.copyOf(changes);
      return this;
    }

    /** Sets the depots of the bottleneck. */
    public Builder bottleneckDepots(List<String> names) {
      this.bottleneckDepots = List.copyOf(names);
      return this;
    }

    /** Sets the margins and the ranges. */
    public Builder explanation(List<Margin> margins, List<Range> ranges) {
      this.margins = List.copyOf(margins);
      this.ranges = List.copyOf(ranges);
      return this;
    }

    /** Returns the analysis collected so far. */
    public Analysis build() {
      return new Analysis(this);
    }
  }
}
