package io.waybill.files.report;

import static io.waybill.files.report.Wording.amount;
import static io.waybill.files.text.Figures.decimal;
import static io.waybill.files.text.Figures.grouped;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toMap;

import io.waybill.solver.model.LaneCosts;
import io.waybill.solver.model.Plan.Shipment;
import io.waybill.solver.model.Range;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lane's range beside its quantity and its own cost.
 *
 * @param unitCost null for an unused lane of a problem that is not at hand
 * @param turn the cost at which a used lane starts to lose its load, or an unused one to pay
 */
record LaneRange(Range range, double quantity, @Nullable Double unitCost, @Nullable Double turn) {

  /** Returns a report's ranges, first those of the lanes that are nearest to turning. */
  static List<LaneRange> ranked(Report report) {
    List<Range> ranges = report.solution().ranges();
    if (ranges.isEmpty()) {
      return List.of();
    }
    Map<LaneName, Shipment> used =
        report.plan().shipments().stream().collect(toMap(LaneName::of, s -> s));
    boolean profits = report.outline().maximizes();
    LaneCosts costs = report.outline().laneCosts();
    return ranges.stream()
        .map(
            range -> {
              Shipment sent =
                  used.get(new LaneName(range.origin(), range.destination(), range.carrier()));
              Double turn = (sent == null) == profits ? range.highest() : range.lowest();
              return sent == null
                  ? new LaneRange(range, 0, costOf(range, costs), turn)
                  : new LaneRange(range, sent.quantity(), sent.unitCost(), turn);
            })
        .sorted(comparingDouble(LaneRange::gap).thenComparingDouble(lane -> -lane.quantity()))
        .toList();
  }

  static Stream<Finding> findings(Report report) {
    Outline outline = report.outline();
    List<LaneRange> lanes = ranked(report);
    if (outline.objective() == null) {
      // Which end of a range matters depends on the objective.
      return Stream.of(Finding.of("Where the plan stays best", lanes, LaneRange::bothEnds));
    }
    List<LaneRange> turning = lanes.stream().filter(lane -> lane.turn() != null).toList();
    return Stream.of(
        Finding.of(
            "Unused lanes nearest to paying",
            turning.stream().filter(lane -> lane.quantity() == 0).toList(),
            lane -> lane.sentence(outline.maximizes())),
        Finding.of(
            "Lanes nearest to losing their load",
            turning.stream().filter(lane -> lane.quantity() > 0).toList(),
            lane -> lane.sentence(outline.maximizes())));
  }

  private static @Nullable Double costOf(Range lane, LaneCosts costs) {
    OptionalDouble cost = costs.of(lane.origin(), lane.destination(), lane.carrier());
    return cost.isPresent() ? cost.getAsDouble() : null;
  }

  private double gap() {
    return unitCost == null || turn == null
        ? Double.POSITIVE_INFINITY
        : decimal(turn).subtract(decimal(unitCost)).abs().doubleValue();
  }

  private String name() {
    return Wording.lane(range.origin(), range.destination(), range.carrier());
  }

  private String sentence(boolean profits) {
    String now =
        unitCost == null ? "" : (profits ? " earns " : " costs ") + amount(unitCost) + " and";
    String then =
        quantity == 0
            ? " would pay " + (profits ? "above " : "below ")
            : " keeps its " + grouped(quantity) + (profits ? " down to " : " up to ");
    return name() + now + then + (turn == null ? "any figure" : amount(turn));
  }

  private String bothEnds() {
    Double lowest = range.lowest();
    Double highest = range.highest();
    return name()
        + ":"
        + (lowest == null ? "" : " from " + amount(lowest))
        + (highest == null ? " with no upper limit" : " up to " + amount(highest));
  }
}
