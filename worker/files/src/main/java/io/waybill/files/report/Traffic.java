package io.waybill.files.report;

import static io.waybill.files.text.Figures.decimal;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Plan.Shipment;
import io.waybill.solver.model.Replan.Change;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a plan does at each place and on each lane, with all its products or with one. There are no
 * origins and destinations if the problem is not known.
 */
public record Traffic(
    List<Shipment> shipments,
    List<Change> changes,
    List<Place.Use> origins,
    List<Place.Use> depots,
    List<Place.Use> destinations,
    List<Haul> hauls) {

  /** Returns the traffic of all products together. The report must have a plan. */
  public static Traffic of(Report report) {
    Plan plan = report.plan();
    Outline outline = report.outline();
    List<Shipment> all = plan.shipments();
    List<Plan.Shortage> lacking =
        plan.shortages().stream().filter(it -> !Place.isStandIn(it.quantity())).toList();
    return new Traffic(
        all,
        report.solution().changes().stream()
            .sorted(comparingDouble(change -> -Math.abs(change.after() - change.before())))
            .toList(),
        uses(
            outline.origins(),
            sums(all, Shipment::origin, Shipment::quantity),
            sums(plan.surpluses(), Plan.Surplus::origin, Plan.Surplus::quantity)),
        depotsOf(report),
        uses(
            outline.destinations(),
            sums(all, Shipment::destination, Shipment::quantity),
            sums(lacking, Plan.Shortage::destination, Plan.Shortage::quantity)),
        hauls(report));
  }

  /** Returns what the depots handle, for a reader that needs no more. */
  public static List<Place.Use> depotsOf(Report report) {
    return IntStream.range(0, report.plan().depots().size())
        .mapToObj(at -> depot(report, at))
        .toList();
  }

  /**
   * Returns that of each product, if there are several. Depots and trucks keep their whole room.
   */
  public Map<String, Traffic> byProduct() {
    Map<String, List<Place>> sending = byProduct(origins);
    Map<String, List<Place>> needing = byProduct(destinations);
    Map<String, List<Shipment>> sent =
        shipments.stream().collect(groupingBy(it -> String.valueOf(it.product())));
    Map<String, List<Change>> changed =
        changes.stream().collect(groupingBy(it -> String.valueOf(it.product())));
    Map<String, Traffic> all = new LinkedHashMap<>();
    for (String product :
        Stream.concat(sending.keySet().stream(), needing.keySet().stream()).distinct().toList()) {
      all.put(
          product,
          part(
              sent.getOrDefault(product, List.of()),
              changed.getOrDefault(product, List.of()),
              sending.getOrDefault(product, List.of()),
              needing.getOrDefault(product, List.of())));
    }
    return all.size() > 1 ? all : Map.of();
  }

  /** Returns the origins, and then the depots. */
  public List<Place.Use> senders() {
    return Stream.concat(origins.stream(), depots.stream()).toList();
  }

  /** Adds up a figure exactly. */
  public static <T> BigDecimal sum(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream()
        .map(item -> decimal(figure.applyAsDouble(item)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Does so for each key. */
  static <T, K> Map<K, BigDecimal> sums(
      List<T> items, Function<T, K> key, ToDoubleFunction<T> figure) {
    return items.stream()
        .collect(toMap(key, item -> decimal(figure.applyAsDouble(item)), BigDecimal::add));
  }

  private Traffic part(List<Shipment> own, List<Change> changed, List<Place> from, List<Place> to) {
    Map<String, BigDecimal> out = sums(own, Shipment::origin, Shipment::quantity);
    Map<String, BigDecimal> in = sums(own, Shipment::destination, Shipment::quantity);
    Map<LaneName, BigDecimal> carried = sums(own, LaneName::of, Shipment::quantity);
    return new Traffic(
        own,
        changed,
        from.stream().map(place -> new Place.Use(place, at(out, place.name()))).toList(),
        depots.stream()
            .map(
                use ->
                    new Place.Use(
                        use.place(), at(out, use.place().name()).doubleValue(), use.rest()))
            .toList(),
        to.stream().map(place -> new Place.Use(place, at(in, place.name()))).toList(),
        hauls.stream()
            .map(
                it ->
                    new Haul(
                        it.trucks(),
                        at(carried, LaneName.of(it.trucks())).doubleValue(),
                        it.lane()))
            .filter(haul -> haul.quantity() > 0)
            .toList());
  }

  private static Map<String, List<Place>> byProduct(List<Place.Use> uses) {
    Map<String, List<Place>> places = new LinkedHashMap<>();
    for (Place.Use use : uses) {
      for (String product : use.place().products().keySet()) {
        places.computeIfAbsent(product, key -> new ArrayList<>()).add(use.place().of(product));
      }
    }
    return places;
  }

  /** The solver may round a limit, so a place with nothing left counts as exactly full. */
  private static List<Place.Use> uses(
      List<Place> places, Map<String, BigDecimal> amounts, Map<String, BigDecimal> rests) {
    return places.stream()
        .map(
            place -> {
              Double limit = place.limit();
              BigDecimal amount = at(amounts, place.name());
              BigDecimal rest = rests.get(place.name());
              if (rest == null) {
                return limit == null
                    ? new Place.Use(place, amount)
                    : new Place.Use(place, limit, 0.0);
              }
              // A product that is wanted without limit must not hide the shortage of another.
              boolean counts =
                  limit != null
                      || (place.products().size() > 1 && !Place.isStandIn(rest.doubleValue()));
              return new Place.Use(place, amount.doubleValue(), counts ? rest.doubleValue() : null);
            })
        .toList();
  }

  private static Place.Use depot(Report report, int index) {
    Plan.DepotUse use = report.plan().depots().get(index);
    List<Place> known = report.outline().depots();
    Place place =
        index < known.size()
            ? known.get(index)
            : new Place(use.name(), null, 0, null, null, Map.of());
    return new Place.Use(place, decimal(use.handled()));
  }

  private static List<Haul> hauls(Report report) {
    if (report.plan().trucks().isEmpty()) {
      return List.of();
    }
    Map<LaneName, BigDecimal> carried =
        sums(report.plan().shipments(), LaneName::of, Shipment::quantity);
    Map<LaneName, Lane> lanes =
        report.outline().truckLanes().stream()
            .filter(lane -> carried.containsKey(LaneName.of(lane)))
            .collect(toMap(LaneName::of, lane -> lane));
    return report.plan().trucks().stream()
        .map(
            it ->
                new Haul(
                    it, at(carried, LaneName.of(it)).doubleValue(), lanes.get(LaneName.of(it))))
        .toList();
  }

  private static <K> BigDecimal at(Map<K, BigDecimal> sums, K key) {
    return sums.getOrDefault(key, BigDecimal.ZERO);
  }
}
