package io.waybill.files.problem;

import static java.util.stream.Collectors.toSet;

import io.waybill.files.text.Figures;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A cost of {@code base + perKm × km} for each unit. */
public record DistanceRate(double perKm, double base) {
  /** Returns the cost of a unit over some distance, rounded as the solver would. */
  double price(double km) {
    BigDecimal freight = Figures.decimal(perKm).multiply(Figures.decimal(km));
    return Figures.decimal(freight.add(Figures.decimal(base))).doubleValue();
  }

  /**
   * Returns the problem with this rate as its only tariff, on the legs that had tariffs, if any.
   */
  public Problem applyTo(Problem problem) {
    List<Leg> legs = problem.tariffs().stream().map(Tariff::leg).distinct().toList();
    Set<String> depots = problem.depots().stream().map(Depot::name).collect(toSet());
    Set<Leg> priced = EnumSet.noneOf(Leg.class);
    problem.lanes().stream()
        .filter(lane -> !Problem.isNoCost(lane.cost()))
        .forEach(
            lane ->
                priced.add(
                    leg(depots.contains(lane.origin()), depots.contains(lane.destination()))));
    return problem.toBuilder()
        .tariffs(
            (legs.isEmpty() ? usualLegs(!depots.isEmpty(), priced) : legs)
                .stream().map(leg -> new Tariff(leg, perKm, base, Tariff.ANY_DISTANCE)).toList())
        .build();
  }

  /**
   * Returns the legs that a rate prices if it names none. With depots these are the legs in and out
   * that have no costs yet: the direct one would always be shorter, and leave every depot idle.
   */
  static List<Leg> usualLegs(boolean hasDepots, Set<Leg> priced) {
    return hasDepots
        ? Stream.of(Leg.INBOUND, Leg.OUTBOUND).filter(leg -> !priced.contains(leg)).toList()
        : List.of(Leg.DIRECT);
  }

  /** Returns the leg of a lane, by which of its ends are depots. */
  public static Leg leg(boolean fromDepot, boolean toDepot) {
    if (fromDepot) {
      return toDepot ? Leg.TRANSFER : Leg.OUTBOUND;
    }
    return toDepot ? Leg.INBOUND : Leg.DIRECT;
  }
}
