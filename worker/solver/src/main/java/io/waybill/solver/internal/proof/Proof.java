package io.waybill.solver.internal.proof;

import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Duals;
import org.jspecify.annotations.Nullable;

/**
 * A plan that has passed its certificate, and what proves it.
 *
 * @param plan sorted, on the network as it was compiled
 * @param cut why no more firm demand can be met, or null if all is
 */
public record Proof(Flow plan, Duals prices, @Nullable Cut cut) {
  /**
   * Proves an optimum.
   *
   * @param solved its sorted plan, on the network that was solved
   * @param compiled the network that that one is, or is derived from
   * @param places those in which most costs are whole
   * @throws CertificateFailure if it is none
   * @throws Watch.OutOfTime if the watch calls a stop first
   */
  public static Proof of(Flow solved, NodePrices tree, Network compiled, int places, Watch watch) {
    Network network = solved.network;
    Certificate.checkFlows(solved);
    Screen screen = new Screen(network, watch);
    Duals ample = tree.money;
    Duals published = ample;
    Residual residual = null;
    if (tree.hasTiers() || network.hasSpentNode()) {
      residual = new Residual(solved, places, watch);
      Settlement settlement = new Settlement(residual, screen, places);
      ample = settlement.ample(tree);
      published = settlement.published(ample);
    }
    if (network.arcs.hasKept()) {
      Certificate.checkPrices(solved, ample, tree, screen);
    }
    if (!network.arcs.hasKept() || residual != null) {
      Certificate.checkPrices(solved, published, null, screen);
    }
    Flow plan = solved;
    if (!network.equals(compiled)) {
      plan = solved.on(compiled, network.arcs::wholeOf).sorted();
      Certificate.checkFlows(plan);
      residual = null;
    }
    Cut cut =
        plan.leavesFirmDemand()
            ? new Cut(residual == null ? new Residual(plan, places, watch) : residual)
            : null;
    return new Proof(plan, published, cut);
  }
}
