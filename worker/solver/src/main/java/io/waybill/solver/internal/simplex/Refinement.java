package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.Watch;

/**
 * Takes any basis to the exact optimum, over all arcs and all objectives. This mends what rounded
 * costs left, finds the cells of a tariff that pay, and breaks ties towards the previous plan.
 *
 * <p>It prices the tree exactly, sifts out the cells that gain or come close, and lets MODI run one
 * {@link Stage} on them. That goes on until nothing gains.
 */
public final class Refinement {
  private static final int FEW_STAGES = 2;

  private final Scans scans;
  private final Watch watch;
  private final boolean textbookPricing;

  /** Takes what every run of MODI needs. */
  public Refinement(Scans scans, Watch watch, boolean textbookPricing) {
    this.scans = scans;
    this.watch = watch;
    this.textbookPricing = textbookPricing;
  }

  /**
   * Changes a basis that has no loose arcs. Returns the optimum's prices.
   *
   * @param places those in which most costs are whole
   * @param doubt a sum of money by which the tree's prices are unlikely to be off
   * @throws Watch.OutOfTime if the watch calls a stop first; the basis is then still a plan
   */
  public NodePrices run(Basis basis, int places, double doubt) {
    TreePrices tree = new TreePrices(basis, places);
    Sieve sieve = new Sieve(basis.network, scans, tree, doubt, watch);
    for (int stages = 1; ; stages++) {
      Stage stage = new Stage(basis, tree, sieve, watch);
      if (stage.aim == ReducedCost.Aim.NONE) {
        return tree.prices;
      }
      new Modi(basis, stage.goal(scans), scans, watch, Subtrees.fastest(scans, basis))
          .improve(textbookPricing);
      watch.spend(100L * basis.network.layout.nodes);
      tree = new TreePrices(basis, places);
      if (stage.aim == ReducedCost.Aim.MOVED && sieve.isComplete()) {
        // No price in money has changed, so the stage has seen every arc that ties.
        return tree.prices;
      }
      if (stage.aim != ReducedCost.Aim.MONEY || !sieve.stillCovers(tree.prices.money)) {
        // A stage that saw all close cells mostly leaves far smaller gains. If more stages follow
        // all the same, the basis is far off, and the cells that will gain next are needed too.
        boolean isNear = sieve.isComplete() && stages <= FEW_STAGES;
        double slack = isNear ? doubt : Math.max(doubt, stage.largestGain);
        sieve = new Sieve(basis.network, scans, tree, slack, watch);
      }
    }
  }
}
