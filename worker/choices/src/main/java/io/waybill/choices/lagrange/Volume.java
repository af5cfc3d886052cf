package io.waybill.choices.lagrange;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Raises a node's bound by the volume algorithm of Barahona and Anbil: it steps from the best
 * prices so far along a running average of the subgradients. Each new one gets the weight that a
 * bundle method would give it, from the average's linearization error. For one thread.
 */
public final class Volume {
  /** The first step's length, as a share of the scale of prices. */
  private static final double FIRST_LENGTH = 0.15;

  /** The length grows after a gain that could have gone further, and shrinks after some misses. */
  private static final double GROWTH = 1.2;

  private static final double SHRINKAGE = 0.8;
  private static final int MISSES_TO_SHRINK = 3;

  /** The limits of a new subgradient's weight in the average. */
  private static final double LEAST_WEIGHT = 0.01;

  private static final double MOST_WEIGHT = 0.4;

  /** The limits of an ascent's steps, for each unit of patience. */
  private static final int LEAST_STEPS = 8;

  private static final int MOST_STEPS = 200;

  /** A goal counts as no further than this share of the bound. */
  private static final double FARTHEST_GOAL = 0.004;

  private final Orders orders;
  private final Relaxation relaxation;
  private final BooleanSupplier mustStop;
  private final int count;

  /** By price, one over the steps that it is on: so all move alike for a like share unserved. */
  private final double[] scales;

  private final double[] direction;
  private double[] center;
  private double[] trial;

  /** The bound at the center. */
  private double best;

  /** The direction's squared length, and by how much its plane passes above the center. */
  private double norm;

  private double error;

  /** What a price moves by if its order is always unserved. */
  private double length;

  private int misses;

  /** Makes room for the averages. */
  public Volume(Orders orders, BooleanSupplier mustStop) {
    this.orders = orders;
    this.mustStop = mustStop;
    relaxation = new Relaxation(orders);
    count = orders.all.length;
    scales = new double[relaxation.slopes.length];
    for (int at = 0; at < scales.length; at++) {
      double steps =
          at < count
              ? (double) orders.all[at].steps()
              : orders.supplies.limits.get(at - count).steps();
      scales[at] = 1 / steps;
    }
    direction = new double[scales.length];
    center = new double[scales.length];
    trial = new double[scales.length];
  }

  /**
   * Raises a node's bound until it reaches a goal, or will not.
   *
   * @param patience 1 for a bound that is good enough to branch by, and more for a closer one
   * @param keepsWhole whether whole orders stay so, which is slower
   */
  public Ascent ascend(Node node, double goal, int patience, boolean keepsWhole) {
    Ascent ascent = new Ascent(node);
    best = relaxation.begin(node, center, keepsWhole);
    Arrays.fill(direction, 0);
    average(1, ascent);
    length = FIRST_LENGTH * orders.priceScale;
    error = 0;
    misses = 0;
    for (int step = 0; isWorthAStep(step, goal, patience); step++) {

      move();
      average(weigh(relaxation.solve(trial)), ascent);
    }
    ascent.prices = relaxation.toKeep(center);
    node.bound = Math.max(node.bound, best);
    return ascent;
  }

  /** It goes on while the average's plane promises half of what the goal still needs. */
  private boolean isWorthAStep(int step, double goal, int patience) {
    double prospect = patience * (error + 3 * length * norm);
    double need = Math.min(goal - best, FARTHEST_GOAL * Math.abs(best));
    return best < goal
        && norm > 0
        && Double.isFinite(best)
        && step < MOST_STEPS * patience
        && (step < LEAST_STEPS * patience || prospect > need / 2)
        && !mustStop.getAsBoolean();
  }

  private void move() {
    for (int at = 0; at < scales.length; at++) {
      trial[at] = center[at] + length * scales[at] * direction[at];
    }
    for (int at = count; at < scales.length; at++) {
      trial[at] = Math.max(0, trial[at]);
    }
  }

  /** Moves the center to the trial if its bound is better, and returns its subgradient's weight. */
  private double weigh(double bound) {
    double along = 0;
    double square = 0;
    for (int at = 0; at < scales.length; at++) {
      double slope = isHeld(at) ? 0 : relaxation.slopes[at];
      along += scales[at] * slope * direction[at];
      square += scales[at] * slope * slope;
    }
    double ownError = bound - length * along - best;
    if (bound > best) {
      error = Math.max(0, error + length * norm + best - bound);
      ownError = 0;
      best = bound;
      double[] old = center;
      center = trial;
      trial = old;
      length *= along >= 0 ? GROWTH : 1;
      misses = 0;
    } else if (++misses % MISSES_TO_SHRINK == 0) {
      length *= SHRINKAGE;
    }
    double ideal = ((error - ownError) / length + norm - along) / (norm - 2 * along + square);
    double weight = ideal > LEAST_WEIGHT ? Math.min(MOST_WEIGHT, ideal) : LEAST_WEIGHT;
    error += weight * (ownError - error);
    return weight;
  }

  /** A limit's price cannot fall below zero. */
  private boolean isHeld(int at) {
    return at >= count && center[at] == 0 && direction[at] < 0;
  }

  private void average(double weight, Ascent ascent) {
    ascent.add(relaxation, weight);
    double sum = 0;
    for (int at = 0; at < scales.length; at++) {
      direction[at] += weight * (relaxation.slopes[at] - direction[at]);
      sum += isHeld(at) ? 0 : scales[at] * direction[at] * direction[at];
    }
    norm = sum;
  }
}
