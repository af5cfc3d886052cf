package io.waybill.solver.model;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;

/**
 * The counts that decide a solve's memory. A reader can fill them in before it builds the problem.
 *
 * @param cells those of the cost matrix
 * @param lanes the listed lanes
 * @param tariffPairs the pairs of places on legs that have a tariff; see {@link #tariffPairs(long,
 *     long, long, Collection)}
 * @param previous the loads of the previous plan
 * @param products 0 for a problem without choices; else the number of its products, at least 1
 */
public record Dimensions(
    long origins,
    long destinations,
    long depots,
    long cells,
    long lanes,
    long tariffPairs,
    long previous,
    long products) {

  /** Counts a problem's parts. */
  public static Dimensions of(Problem problem) {
    long origins = problem.origins().size();
    long destinations = problem.destinations().size();
    long depots = problem.depots().size();
    long cells = 0;
    for (double[] row : problem.costs()) {
      cells += row == null ? 0 : row.length;
    }
    Set<Leg> legs = EnumSet.noneOf(Leg.class);
    problem.tariffs().forEach(tariff -> legs.add(tariff.leg()));
    return new Dimensions(
        origins,
        destinations,
        depots,
        cells,
        problem.lanes().size(),
        tariffPairs(origins, destinations, depots, legs),
        problem.previous().size(),
        problem.hasChoices() ? Math.max(1, problem.products().size()) : 0);
  }

  /** Counts the pairs of places on some legs. */
  public static long tariffPairs(
      long origins, long destinations, long depots, Collection<Leg> legs) {
    return (legs.contains(Leg.DIRECT) ? origins * destinations : 0)
        + (legs.contains(Leg.INBOUND) ? origins * depots : 0)
        + (legs.contains(Leg.OUTBOUND) ? depots * destinations : 0)
        + (legs.contains(Leg.TRANSFER) ? depots * (depots - 1) : 0);
  }

  /** Returns the lanes from all sources. A listed one that amends a cell counts again. */
  public long allLanes() {
    return cells + lanes + tariffPairs;
  }

  /** Returns the number of places. */
  public long nodes() {
    return origins + destinations + depots;
  }
}
