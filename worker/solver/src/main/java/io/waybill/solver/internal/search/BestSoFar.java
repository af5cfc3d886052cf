package io.waybill.solver.internal.search;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Totals;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The best plan of some attempts that ran out of time, and the attempt that it came from. */
record BestSoFar(Attempt attempt, Flow plan, BigDecimal unmet, BigDecimal cost) {
  /**
   * The starts' own plans compete too, since MODI may pass through worse ones on its way, and so
   * does shipping nothing. Returns null if in each of them some depot is out of balance.
   */
  static @Nullable BestSoFar of(List<Attempt> attempts, int places) {
    Network network = attempts.get(0).basis().network;
    Flow nothing = new Flow(network);
    for (int depot = 0; depot < network.places.depots; depot++) {
      nothing.shipUpTo(network.arcs.idle(depot), Arcs.UNLIMITED);
    }
    return attempts.stream()
        .flatMap(
            attempt ->
                Stream.of(attempt.basis().plan(), attempt.first().flow(), nothing)
                    .filter(plan -> plan.unbalancedDepot() < 0)
                    .map(
                        plan ->
                            new BestSoFar(
                                attempt,
                                plan,
                                plan.unmetFirmDemand(),
                                Totals.of(plan, places).sum())))
        .min(Comparator.comparing(BestSoFar::unmet).thenComparing(BestSoFar::cost))
        .orElse(null);
  }
}
