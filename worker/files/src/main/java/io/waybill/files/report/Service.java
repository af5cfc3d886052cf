package io.waybill.files.report;

import static io.waybill.files.report.ReportTable.Content.NUMBER;
import static io.waybill.files.report.ReportTable.Content.SHARE;
import static java.util.stream.Collectors.toMap;

import io.waybill.files.text.Figures;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Roads;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How far goods travel on their last leg, into a destination.
 *
 * @param unit that of the distances, or empty
 * @param mean weighted by quantity
 * @param known the share of the delivered quantity whose distance is known, and that is counted
 * @param bands the nearest first
 */
public record Service(String unit, double mean, double known, List<Band> bands) {
  /** A band with less is left to the next, so that a few neighbours make no rows of their own. */
  private static final double LEAST_SHARE = 0.05;

  /** What is delivered within a distance, nearer bands included. */
  public record Band(double within, BigDecimal quantity, double share) {}

  private record Delivery(double length, double quantity) {}

  /** Measures by the source's own distances, and else by coordinates. Needs one or the other. */
  public static Optional<Service> of(Outline outline, Traffic traffic) {
    Roads roads = outline.roads();
    String unit = roads == null ? "km" : roads.unit();
    Map<String, Place> senders = byName(traffic.senders());
    Map<String, Place> destinations = byName(traffic.destinations());
    List<Plan.Shipment> last =
        traffic.shipments().stream()
            .filter(it -> destinations.containsKey(it.destination()))
            .toList();
    List<Delivery> deliveries = new ArrayList<>();
    for (Plan.Shipment sent : last) {
      OptionalDouble length =
          roads == null
              ? OptionalDouble.empty()
              : roads.length(sent.origin(), sent.destination(), sent.carrier());
      if (length.isEmpty() && unit.equals("km")) {
        length = between(senders.get(sent.origin()), destinations.get(sent.destination()));
      }
      length.ifPresent(found -> deliveries.add(new Delivery(found, sent.quantity())));
    }
    if (deliveries.isEmpty()) {
      return Optional.empty();
    }
    double counted = Traffic.sum(deliveries, Delivery::quantity).doubleValue();
    return Optional.of(
        new Service(
            unit,
            deliveries.stream().mapToDouble(it -> it.length * (it.quantity / counted)).sum(),
            counted / Traffic.sum(last, Plan.Shipment::quantity).doubleValue(),
            bands(deliveries, counted)));
  }

  /** Returns the mean to one decimal place. */
  public double roundedMean() {
    return Math.rint(10 * mean) / 10;
  }

  /** Writes a distance with its unit. */
  public String length(double distance) {
    return (Figures.grouped(distance) + " " + unit).strip();
  }

  /** Says what is measured. */
  public String scope() {
    return "last leg, by quantity"
        + (known < 1 ? ", for the " + Wording.percent(known) + " whose distance is known" : "");
  }

  ReportTable table() {
    return ReportTable.of("Service", bands)
        .with(("Within " + unit).strip(), NUMBER, Band::within)
        .with("Quantity", NUMBER, Band::quantity)
        .with("Share", SHARE, Band::share)
        .noted("The mean distance is %s (%s).".formatted(length(roundedMean()), scope()))
        .table();
  }

  private static List<Band> bands(List<Delivery> deliveries, double counted) {
    List<Band> bands = new ArrayList<>();
    BigDecimal within = BigDecimal.ZERO;
    for (Map.Entry<Double, BigDecimal> band :
        new TreeMap<>(Traffic.sums(deliveries, it -> bandOf(it.length), Delivery::quantity))
            .entrySet()) {
      within = within.add(band.getValue());
      if (within.doubleValue() >= LEAST_SHARE * counted) {
        bands.add(new Band(band.getKey(), within, within.doubleValue() / counted));
      }
    }
    return bands;
  }

  /** Bands end at 1, 2, 5, 10, 20 and so on, so that any two plans can be compared. */
  private static double bandOf(double length) {
    double end = 1;
    for (int step = 0; end < length; step++) {
      end *= step % 3 == 1 ? 2.5 : 2;
    }
    return end;
  }

  private static OptionalDouble between(@Nullable Place from, @Nullable Place to) {
    Location start = from == null ? null : from.location();
    Location end = to == null ? null : to.location();
    return start == null || end == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Solver.km(start, end));
  }

  private static Map<String, Place> byName(List<Place.Use> uses) {
    return uses.stream().map(Place.Use::place).collect(toMap(Place::name, place -> place));
  }
}
