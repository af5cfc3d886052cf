package io.waybill.choices;

import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.Random;

/** Problems with choices that take some search. */
final class Networks {
  private Networks() {}

  /** Candidate sites and stores on a unit square; the sites have room for twice the demand. */
  static Problem.Builder sites(int sites, int stores, boolean singleSource) {
    Random random = new Random(31L * sites + stores);
    double[][] at = new double[sites + stores][];
    Arrays.setAll(at, place -> random.doubles(2).toArray());
    Problem.Builder problem = Problem.builder();
    double[][] costs = new double[sites][stores];
    for (int site = 0; site < sites; site++) {
      double[] here = at[site];
      problem.origin(
          Origin.of("W" + site, Math.floorDiv(2 * 20 * stores, sites))
              .withFixedCost(300 + random.nextInt(200)));
      Arrays.setAll(
          costs[site],
          store ->
              Math.rint(
                  30 * Math.hypot(here[0] - at[sites + store][0], here[1] - at[sites + store][1])));
    }
    for (int store = 0; store < stores; store++) {
      problem.destination(
          Destination.of("S" + store, 5 + random.nextInt(31)).withSingleSource(singleSource));
    }
    return problem.costs(costs);
  }

  /** No engine proves this one within minutes. */
  static Problem endless() {
    return sites(60, 400, true).tolerance(0).build();
  }
}
