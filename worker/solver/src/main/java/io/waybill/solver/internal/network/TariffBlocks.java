package io.waybill.solver.internal.network;

import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Objective;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Tariff;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Checks a problem's locations and tariffs, and makes a block of cells for each leg with any. */
final class TariffBlocks {
  /** The origins, the destinations or the depots. */
  private static final class Side {
    private final int count;
    private final IntFunction<@Nullable Location> locationOf;
    private final IntFunction<String> nameOf;
    private @Nullable Points points;

    Side(int count, IntFunction<@Nullable Location> locationOf, IntFunction<String> nameOf) {
      this.count = count;
      this.locationOf = locationOf;
      this.nameOf = nameOf;
      for (int place = 0; place < count; place++) {
        Location location = locationOf.apply(place);
        if (location != null) {
          int at = place;
          Rule.LATITUDE.check(location.latitude(), "latitude", () -> nameOf.apply(at));
          Rule.LONGITUDE.check(location.longitude(), "longitude", () -> nameOf.apply(at));
        }
      }
    }

    Points points(Leg leg) {
      if (points == null) {
        points = new Points(count, place -> required(place, leg));
      }
      return points;
    }

    private Location required(int place, Leg leg) {
      Location location = locationOf.apply(place);
      if (location == null) {
        throw new InvalidProblemException(
            "%s has no location, which the %s tariff needs".formatted(nameOf.apply(place), leg));
      }
      return location;
    }
  }

  private TariffBlocks() {}

  /** Returns the blocks. Of those that share a row or a column, the one with depots comes first. */
  static List<TariffBlock> of(Problem problem) {
    List<Origin> from = problem.origins();
    List<Destination> to = problem.destinations();
    List<Depot> via = problem.depots();
    Side origins =
        new Side(from.size(), at -> from.get(at).location(), at -> Names.of(from.get(at)));
    Side ends = new Side(to.size(), at -> to.get(at).location(), at -> Names.of(to.get(at)));
    Side depots = new Side(via.size(), at -> via.get(at).location(), at -> Names.of(via.get(at)));
    if (problem.tariffs().isEmpty()) {
      return List.of();
    }
    for (int index = 0; index < problem.tariffs().size(); index++) {
      check(problem.tariffs().get(index), "tariffs[" + index + "]", problem);
    }
    List<TariffBlock> blocks = new ArrayList<>();
    for (Leg leg : List.of(Leg.TRANSFER, Leg.OUTBOUND, Leg.INBOUND, Leg.DIRECT)) {
      List<Tariff> tariffs = problem.tariffs().stream().filter(it -> it.leg() == leg).toList();
      boolean fromDepots = leg == Leg.TRANSFER || leg == Leg.OUTBOUND;
      boolean toDepots = leg == Leg.TRANSFER || leg == Leg.INBOUND;
      if (!tariffs.isEmpty()) {
        blocks.add(
            new TariffBlock(
                (fromDepots ? depots : origins).points(leg),
                fromDepots ? from.size() : 0,
                (toDepots ? depots : ends).points(leg),
                toDepots ? to.size() : 0,
                new Rates(tariffs)));
      }
    }
    return List.copyOf(blocks);
  }

  private static void check(Tariff tariff, String place, Problem problem) {
    if (problem.objective() == Objective.MAXIMIZE) {
      throw new InvalidProblemException(place + ": a tariff gives costs, so it cannot MAXIMIZE");
    }
    if (tariff.leg() == Leg.DIRECT && problem.costs().length > 0) {
      throw new InvalidProblemException(
          place + ": a DIRECT tariff and costs would both price the same pairs; keep one");
    }
    Rule.QUANTITY.check(tariff.perKm(), "perKm", () -> place);
    Rule.FINITE.check(tariff.base(), "base", () -> place);
    Rule.LIMIT.check(tariff.maxKm(), "maxKm", () -> place);
    if (Math.abs(tariff.base()) + tariff.perKm() * (Rates.FARTHEST / 100.0) > 1e308) {
      throw new InvalidProblemException(place + ": its costs pass the range of a double");
    }
  }
}
