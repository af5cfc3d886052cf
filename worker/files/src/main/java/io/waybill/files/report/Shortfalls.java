package io.waybill.files.report;

import static io.waybill.files.text.Figures.grouped;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.waybill.files.text.Text;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Who goes short in a report's plan, and what holds the goods back. */
public final class Shortfalls {
  private Shortfalls() {}

  /** Returns the bottleneck's full depots, but not one that is lost. */
  public static List<String> fullDepots(Report report) {
    Set<String> lost = report.lost();
    return Stream.ofNullable(report.solution().bottleneck())
        .flatMap(bottleneck -> bottleneck.depots().stream())
        .filter(depot -> !lost.contains(depot))
        .toList();
  }

  /**
   * Names the full lanes on the way to destinations that are short of firm demand. That is for a
   * plan with choices, which has no bottleneck whose message would name them.
   */
  public static Optional<String> fullLanes(Report report) {
    if (report.solution().status() != Status.SHORT || !report.hasChoices()) {
      return Optional.empty();
    }
    Set<String> fed = feedingShortages(report);
    Map<LaneName, BigDecimal> carried =
        Traffic.sums(report.plan().shipments(), LaneName::of, Plan.Shipment::quantity);
    List<String> full =
        report.outline().limitedLanes().stream()
            .filter(lane -> fed.contains(lane.destination()) && lane.capacity() > 0)
            .filter(
                lane ->
                    carried.getOrDefault(LaneName.of(lane), BigDecimal.ZERO).doubleValue()
                        >= lane.capacity())
            .map(lane -> LaneName.of(lane) + " (" + grouped(lane.capacity()) + ")")
            .toList();
    return full.isEmpty()
        ? Optional.empty()
        : Optional.of("Full lanes on the way: " + Wording.names(full));
  }

  /** Says how a shortage is spread, if the demands are known. */
  public static Optional<String> spread(Traffic traffic) {
    List<Place.Use> wanting =
        traffic.destinations().stream().filter(use -> share(use) < 1).toList();
    long unserved = wanting.stream().filter(use -> use.amount() == 0).count();
    return wanting.stream()
        .min(comparingDouble(Shortfalls::share))
        .map(
            worst ->
                "Short at %s of %s: %s"
                    .formatted(
                        grouped(wanting.size()),
                        Text.count(traffic.destinations().size(), "destination"),
                        unserved > 1
                            ? grouped(unserved) + " get nothing"
                            : "the worst served, %s, gets %s"
                                .formatted(worst.place().name(), Wording.percent(share(worst)))));
  }

  /** Returns the short destinations, and the depots through which they are served. */
  private static Set<String> feedingShortages(Report report) {
    Set<String> depots = report.outline().depots().stream().map(Place::name).collect(toSet());
    Map<String, List<Plan.Shipment>> arrivals =
        report.plan().shipments().stream().collect(groupingBy(Plan.Shipment::destination));
    Set<String> fed = new HashSet<>();
    Deque<String> next = new ArrayDeque<>();
    report.plan().shortages().stream()
        .filter(it -> !report.outline().isPriced(it))
        .forEach(it -> next.add(it.destination()));
    while (!next.isEmpty()) {
      String place = next.remove();
      if (fed.add(place)) {
        arrivals.getOrDefault(place, List.of()).stream()
            .map(Plan.Shipment::origin)
            .filter(depots::contains)
            .forEach(next::add);
      }
    }
    return fed;
  }

  private static double share(Place.Use use) {
    return Objects.requireNonNullElse(use.share(), 1.0);
  }
}
