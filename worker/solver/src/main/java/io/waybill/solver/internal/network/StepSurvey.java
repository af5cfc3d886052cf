package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Step;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Lanes;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Finds a problem's {@link Step}: the finest place that any quantity uses, but none finer than the
 * 15th digit of the smaller of total supply and total demand. No more than that can be shipped.
 */
final class StepSurvey {
  /** A total of fewer units than this, summed in doubles, leaves its 15th digit unused. */
  private static final double ROOMY_TOTAL = 0.9e14;

  private final int places;
  private int rounded;
  private String firstRounding = "";

  private StepSurvey(int places) {
    this.places = places;
  }

  /** The problem's quantities must be valid. */
  static Step of(Problem problem, boolean hasProducts) {
    int places =
        hasProducts ? ofProducts(problem).mapToInt(it -> placesFor(it, 0)).max().orElse(0) : 0;
    double supply = 0;
    double demand = 0;
    for (Origin origin : problem.origins()) {
      places = placesFor(origin.supply(), places);
      supply += origin.supply();
    }
    for (Destination destination : problem.destinations()) {
      places = placesFor(destination.demand(), places);
      demand += destination.demand();
    }
    Lanes lanes = problem.lanes();
    for (int lane = 0; lane < lanes.size(); lane++) {
      places = placesFor(lanes.capacity(lane), placesFor(lanes.minimum(lane), places));
    }
    for (Lane lane : lanes.hasTrucksOrLots() ? lanes : List.<Lane>of()) {
      places = placesFor(truckSize(lane), placesFor(lane.minimumLot(), places));
    }
    for (Depot depot : problem.depots()) {
      places = placesFor(depot.throughput(), places);
    }
    for (Load load : problem.previous()) {
      places = placesFor(load.quantity(), places);
    }
    boolean roomy =
        places <= Decimals.MAX_PLACES
            && Math.min(supply, demand) * Decimals.power(places) < ROOMY_TOTAL;
    return roomy ? new Step(places, 0, List.of()) : atFifteenthDigit(problem, places);
  }

  private static DoubleStream ofProducts(Problem problem) {
    return DoubleStream.concat(
        problem.origins().stream()
            .flatMap(it -> it.products().stream())
            .mapToDouble(Origin.Product::supply),
        problem.destinations().stream()
            .flatMap(it -> it.products().stream())
            .mapToDouble(Destination.Product::demand));
  }

  private static double truckSize(Lane lane) {
    return lane.truckCost() > 0 ? lane.truckSize() : 0;
  }

  private static int placesFor(double quantity, int from) {
    return quantity == 0 || quantity >= Decimals.WHOLE_LIMIT
        ? from
        : Decimals.places(quantity, from);
  }

  private static Step atFifteenthDigit(Problem problem, int placesUsed) {
    List<BigDecimal> supplies = exact(problem.origins().stream().mapToDouble(Origin::supply));
    List<BigDecimal> demands =
        exact(problem.destinations().stream().mapToDouble(Destination::demand));
    BigDecimal total = sum(supplies).min(sum(demands));
    // Where nothing can be shipped, a step finer than any double leaves every quantity as it is.
    int finest = total.signum() == 0 ? 400 : 15 - (total.precision() - total.scale());
    List<BigDecimal> all =
        Stream.of(supplies, demands, exact(ofProducts(problem))).flatMap(List::stream).toList();
    boolean reachesStep =
        all.stream()
            .anyMatch(quantity -> Step.round(quantity, finest - 1).compareTo(quantity) != 0);
    long noise = reachesStep ? all.size() : 0;
    int places = placesUsed > Decimals.MAX_PLACES ? finest : Math.min(finest, placesUsed);
    return new Step(places, noise, new StepSurvey(places).warnings(problem));
  }

  private static List<BigDecimal> exact(DoubleStream quantities) {
    return quantities.mapToObj(Decimals::exact).toList();
  }

  private static BigDecimal sum(List<BigDecimal> quantities) {
    return quantities.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private List<String> warnings(Problem problem) {
    for (Origin origin : problem.origins()) {
      note(origin.supply(), () -> Names.of(origin) + ": supply");
      origin.products().forEach(it -> note(it.supply(), () -> Names.of(origin) + ": supply"));
    }
    for (Destination destination : problem.destinations()) {
      note(destination.demand(), () -> Names.of(destination) + ": demand");
      destination
          .products()
          .forEach(it -> note(it.demand(), () -> Names.of(destination) + ": demand"));
    }
    for (Lane lane : problem.lanes()) {
      note(lane.minimum(), () -> Names.of(lane) + ": minimum");
      note(lane.capacity(), () -> Names.of(lane) + ": capacity");
      note(lane.minimumLot(), () -> Names.of(lane) + ": minimumLot");
      note(truckSize(lane), () -> Names.of(lane) + ": truckSize");
    }
    for (Depot depot : problem.depots()) {
      note(depot.throughput(), () -> Names.of(depot) + ": throughput");
    }
    for (Load load : problem.previous()) {
      note(load.quantity(), () -> Names.of(load) + ": quantity");
    }
    return switch (rounded) {
      case 0 -> List.of();
      case 1 -> List.of(firstRounding);
      default -> List.of(firstRounding + "; " + rounded + " quantities were rounded in all");
    };
  }

  /** Counts a quantity if rounding changes it, and describes the first such. */
  private void note(double quantity, Supplier<String> place) {
    if (quantity == 0 || quantity == Lane.UNLIMITED) {
      return;
    }
    BigDecimal exact = Decimals.exact(quantity);
    BigDecimal result = Step.round(exact, places);
    if (result.compareTo(exact) == 0 || ++rounded > 1) {
      return;
    }
    String given = place.get() + " " + Decimals.text(quantity);
    String step = Decimals.text(BigDecimal.valueOf(1, places));
    if (places < 0) {
      throw new InvalidProblemException(
          "%s is not a multiple of %s, the finest step that 15 digits of the total allow"
              .formatted(given, step));
    }
    firstRounding =
        "%s was rounded to %s, a multiple of %s".formatted(given, Decimals.text(result), step);
  }
}
