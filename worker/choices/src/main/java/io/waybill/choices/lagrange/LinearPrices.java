package io.waybill.choices.lagrange;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Prices;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A leaf's prices by MODI. Where a region lacks a little room, its prices must rise far along a
 * gentle slope, which takes subgradients thousands of steps.
 */
public final class LinearPrices {
  /** Sites and orders make a matrix, which may have this many cells for each offer. */
  private static final int CELLS_FOR_AN_OFFER = 8;

  private LinearPrices() {}

  /** Gives a leaf's orders the best prices for those that its supplies have, if MODI finds them. */
  public static void set(Node leaf, Orders orders, SolveOptions settings) {
    int[] sites =
        IntStream.range(0, orders.sites)
            .filter(site -> leaf.states[site] == Node.OPEN && orders.room[site] > 0)
            .toArray();
    long offers = Arrays.stream(orders.offers).mapToLong(it -> it.size).sum();
    if ((long) sites.length * orders.all.length > CELLS_FOR_AN_OFFER * offers) {
      return;
    }
    Pricing prices = new Pricing(orders);
    double[] values = new double[prices.values.length];
    Arrays.setAll(values, at -> leaf.prices[at]);
    prices.set(values, leaf.states);
    Solution solved = Solver.solve(problem(orders, sites, prices), settings);
    Prices duals = solved.prices();
    if (solved.status() != Status.OPTIMAL || duals == null) {
      return;
    }
    double[] roomPrices = new double[orders.sites];
    for (int row = 0; row < sites.length; row++) {
      roomPrices[sites[row]] = Math.max(0, -duals.origins()[row]);
    }
    // Any price between an order's best two offers is optimal. Halfway, the fewest are tied.
    Options options = new Options(orders, leaf.states, prices, roomPrices);
    leaf.prices = leaf.prices.clone();
    for (int order = 0; order < orders.all.length; order++) {
      double best = options.cost[order * Options.MOST];
      double second = options.count[order] > 1 ? options.cost[order * Options.MOST + 1] : best;
      leaf.prices[order] = (float) (best + Math.min(orders.priceScale, (second - best) / 2));
    }
  }

  private static Problem problem(Orders orders, int[] sites, Pricing prices) {
    Problem.Builder problem = Problem.builder();
    double[][] costs = new double[sites.length][orders.all.length];
    for (int row = 0; row < sites.length; row++) {
      problem.origin(Integer.toString(row), (double) orders.room[sites[row]]);
      Arrays.fill(costs[row], Problem.NO_COST);
      Offers offers = orders.offers[sites[row]];
      for (int at = 0; at < offers.size; at++) {
        costs[row][offers.order[at]] =
            offers.cost[at] + prices.markup(sites[row], offers.order[at]);
      }
    }
    for (int order = 0; order < orders.all.length; order++) {
      problem.destination(Integer.toString(order), (double) orders.all[order].steps());
    }
    return problem.costs(costs).build();
  }
}
