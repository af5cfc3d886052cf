package io.waybill.solver.internal.search;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Totals;
import io.waybill.solver.internal.network.Watch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best plan of some attempts that ran out of time, and the attempt that it came from. */
record BestSoFar(Attempt attempt, Flow plan) {
  /**
   * The starts' own plans compete too, since MODI may pass through worse ones on its way, and so
   * does shipping nothing. Returns null if in each of them some depot is out of balance.
   */
  static @Nullable BestSoFar of(List<Attempt> attempts, int places, Watch watch) {
    Network network = attempts.get(0).basis().network;
    List<BestSoFar> rivals = new ArrayList<>();
    for (Attempt attempt : attempts) {
      watch.spend(network.layout.nodes);
      if (attempt.basis().pivots() > 0) {
        rivals.add(new BestSoFar(attempt, attempt.basis().plan()));
      }
      rivals.add(new BestSoFar(attempt, attempt.first().flow()));
    }
    Flow nothing = new Flow(network);
    for (int depot = 0; depot < network.places.depots; depot++) {
      nothing.shipUpTo(network.arcs.idle(depot), Arcs.UNLIMITED);
    }
    rivals.add(new BestSoFar(attempts.get(0), nothing));
    return rivals.stream()
        .filter(rival -> rival.plan.unbalancedDepot() < 0)
        .min(
            Comparator.comparing((BestSoFar rival) -> rival.plan.unmetFirmDemand())
                .thenComparing(rival -> Totals.of(rival.plan, places).sum()))
        .orElse(null);
  }
}
