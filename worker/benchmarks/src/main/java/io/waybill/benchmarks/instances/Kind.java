package io.waybill.benchmarks.instances;

import java.util.Locale;

/** A kind of problem. Unless a kind says otherwise, demands are 1 to 199 and supply equals them. */
public enum Kind {
  /** Costs from 1 to 9,999. */
  UNIFORM,
  /** Costs are the rounded distances between random points in a square of 10,000. */
  GEOGRAPHIC,
  /** Uniform costs, and every supply and demand is 1. */
  ASSIGNMENT,
  /** Geographic, with 20% more supply than demand. */
  SPARE_SUPPLY,
  /** Geographic, with 20% less supply than demand, all of it firm. */
  SHORT_SUPPLY,
  /** Geographic, with the points in ten tight clusters. */
  CLUSTERED,
  /** Both sides are the cells of one square grid, and costs are squared distances. */
  GRID,
  /** Costs of 0, 1 or 2. */
  FEW_COSTS,
  /** Geographic, with the distances at full precision. */
  UNROUNDED,
  /** Ten lanes for each origin, at uniform costs, and no matrix. */
  SPARSE,
  /** Geographic, and no lane takes much more than a quarter of its destination's demand. */
  TIGHT_CAPACITIES,
  /** Both sides are scattered cells of a 28×28 grid, and costs are distances to three decimals. */
  PICTURES,
  /** All origins rank the destinations alike, which is the greedy starts' worst case. */
  RANKED,
  /** Each cost is an origin's part plus a destination's, unrounded: all plans nearly tie. */
  SUMS,
  /** Unrounded distances between points on a line: very many plans nearly tie. */
  LINE,
  /** Each origin has lanes to its own destination and the next, so the basis is one long path. */
  CHAIN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
