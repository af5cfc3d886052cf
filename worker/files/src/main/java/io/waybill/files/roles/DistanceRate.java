package io.waybill.files.roles;

import static java.util.stream.Collectors.toSet;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A cost of {@code base + perKm × km} for each unit. */
public record DistanceRate(double perKm, double base) {
  /** Makes the distance itself the cost. */
  public static final DistanceRate PLAIN = new DistanceRate(1, 0);

  /**
   * Returns the problem with this rate as its only tariff. It prices the legs that had tariffs; if
   * none had, the direct leg, and each leg to or from the depots that has no lanes of its own.
   */
  public Problem applyTo(Problem problem) {
    List<Leg> legs = problem.tariffs().stream().map(Tariff::leg).distinct().toList();
    return problem.toBuilder()
        .tariffs(
            (legs.isEmpty() ? openLegs(problem) : legs)
                .stream().map(leg -> new Tariff(leg, perKm, base, Tariff.ANY_DISTANCE)).toList())
        .build();
  }

  private static List<Leg> openLegs(Problem problem) {
    Set<String> depots = problem.depots().stream().map(Depot::name).collect(toSet());
    List<Leg> legs = new ArrayList<>(List.of(Leg.DIRECT));
    if (!depots.isEmpty()) {
      legs.addAll(List.of(Leg.INBOUND, Leg.OUTBOUND));
    }
    for (Lane lane : problem.lanes()) {
      boolean leaves = depots.contains(lane.origin());
      if (leaves != depots.contains(lane.destination()) && !Problem.isNoCost(lane.cost())) {
        legs.remove(leaves ? Leg.OUTBOUND : Leg.INBOUND);
      }
    }
    return legs;
  }
}
