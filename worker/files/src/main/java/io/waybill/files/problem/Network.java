package io.waybill.files.problem;

import io.waybill.files.words.Kind;
import io.waybill.files.words.Role;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Leg;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Location;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the lanes into a problem: as a matrix where they fill one, and otherwise as a list. */
final class Network {
  /** Whether a distance was taken from coordinates. */
  boolean hasMeasured;

  private final Problem.Builder problem;
  private final LaneBook book;
  private final List<Site> sites;

  /** The legs that tariffs price from coordinates. */
  private final Set<Leg> tariffLegs;

  private final double greatestKm;

  /** By the sites' numbers, the names that lanes leave and enter. */
  private final List<String> names;

  private final BitSet made = new BitSet();

  Network(
      Problem.Builder problem,
      LaneBook book,
      List<Site> sites,
      Set<Leg> tariffLegs,
      Settings settings) {
    this.problem = problem;
    this.book = book;
    this.sites = sites;
    this.tariffLegs = tariffLegs;
    this.greatestKm = settings.number(Role.MAX_DISTANCE);
    this.names = sites.stream().map(Site::laneName).toList();
  }

  void addLanes(LaneMaker maker, List<Site> origins, List<Site> destinations) {
    boolean isPlain =
        tariffLegs.isEmpty() && sites.stream().noneMatch(site -> site.isDepot || isJoined(site));
    boolean asMatrix = isPlain && (long) origins.size() * destinations.size() <= 4L * book.size();
    double[][] costs = withoutLanes(asMatrix ? origins.size() : 0, destinations.size());
    int[] rows = positions(origins);
    int[] columns = positions(destinations);
    for (int entry = 0; entry < book.size(); entry++) {
      Site from = book.from(entry);
      Site to = book.to(entry);
      boolean amends = tariffLegs.contains(DistanceRate.leg(from.isDepot, to.isDepot));
      Lane lane =
          from.canReach(to)
              ? maker.make(entry, names.get(from.number), names.get(to.number), amends)
              : null;
      if (lane != null && !isTooFar(from, to, book.km(entry))) {
        made.set(entry);
        if (asMatrix && lane.carrier() == null) {
          costs[rows[from.number]][columns[to.number]] = lane.cost();
        }
        if (!asMatrix || !lane.equals(Lane.of(lane.origin(), lane.destination(), lane.cost()))) {
          problem.lane(lane);
        }
      }
    }
    IntStream.range(0, book.size()).filter(entry -> !made.get(entry)).forEach(maker::checkUnused);
    // A problem must have costs, lanes or tariffs, even if there is no lane at all.
    problem.costs(
        made.isEmpty() && tariffLegs.isEmpty()
            ? withoutLanes(origins.size(), destinations.size())
            : costs);
    sites.forEach(this::join);
  }

  /** A tariff knows no destination's greatest distance, so each pair beyond it is closed. */
  void closeFarPairs(Limits limits) {
    List<Site> limited = sites.stream().filter(to -> !Double.isNaN(greatestKm(to))).toList();
    List<Site> priced =
        sites.stream()
            .filter(
                from ->
                    tariffLegs.contains(DistanceRate.leg(from.isDepot, false))
                        && (from.isOrigin || from.isDepot))
            .toList();
    limits.checkLanes((long) limited.size() * priced.size());
    for (Site to : limited) {
      for (Site from : priced) {
        int entry = book.plain(from, to);
        if (from.canReach(to)
            && (entry < 0 || !made.get(entry))
            && isTooFar(from, to, book.get(entry, Role.DISTANCE))) {
          problem.lane(Lane.of(names.get(from.number), Site.spelled(to.name), 0).withCapacity(0));
        }
      }
    }
  }

  private static double[][] withoutLanes(int rows, int columns) {
    double[][] costs = new double[rows][columns];
    Stream.of(costs).forEach(row -> Arrays.fill(row, Problem.NO_COST));
    return costs;
  }

  private static boolean isJoined(Site site) {
    return site.isOrigin && site.isDestination && !site.isTwoPlaces;
  }

  /** Joins the parts of one place by free lanes, where no tariff does. */
  private void join(Site site) {
    String own = Site.spelled(site.name);
    if (site.isDepot && site.isOrigin && !tariffLegs.contains(Leg.INBOUND)) {
      problem.lane(own, site.depotName(), 0);
    }
    if (site.isDepot ? site.isDestination && !tariffLegs.contains(Leg.OUTBOUND) : isJoined(site)) {
      problem.lane(names.get(site.number), own, 0);
    }
  }

  private double greatestKm(Site to) {
    return to.isDestination ? Numbers.or(to.get(Role.MAX_DISTANCE), greatestKm) : Double.NaN;
  }

  private boolean isTooFar(Site from, Site to, double roadKm) {
    if (Double.isNaN(greatestKm(to)) || !Double.isNaN(roadKm)) {
      return roadKm > greatestKm(to);
    }
    Location start = from.location(Kind.SENDER);
    Location end = to.location(Kind.RECEIVER);
    if (start == null || end == null) {
      throw to.name.error(
          to.name + " has a greatest distance, but nothing says how far " + from.name + " is");
    }
    hasMeasured = true;
    return Solver.km(start, end) > greatestKm(to);
  }

  private int[] positions(List<Site> some) {
    int[] positions = new int[sites.size()];
    IntStream.range(0, some.size()).forEach(i -> positions[some.get(i).number] = i);
    return positions;
  }
}
