package io.waybill.solver.internal.search;

import io.waybill.solver.internal.network.Circles;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.proof.Proof;
import io.waybill.solver.internal.simplex.Basis;

/** An optimal basis, its prices and its sorted plan, on the compiled network or a derived one. */
record Optimum(Basis basis, NodePrices prices, Flow plan) {
  /** Returns the plan on the compiled network, certified. */
  Proof prove(Network compiled, int places, Watch watch) {
    return Proof.of(Circles.removedFrom(plan), prices, compiled, places, watch);
  }
}
