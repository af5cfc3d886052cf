package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Step;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Replan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds how a plan differs from the previous one. */
public final class Changes {
  private Changes() {}

  /** Compares a sorted flow on a network as it was compiled. */
  public static Replan of(Flow plan) {
    Network network = plan.network;
    Previous previous = network.previous;
    Arcs arcs = network.arcs;
    Step step = network.step;
    Map<Long, Integer> shipmentOn = new HashMap<>(2 * plan.size());
    for (int shipment = 0; shipment < plan.size(); shipment++) {
      shipmentOn.put(plan.arc(shipment), shipment);
    }
    boolean[] isOld = new boolean[plan.size()];
    List<Replan.Change> lanes = new ArrayList<>();
    BigDecimal moved = BigDecimal.ZERO;
    for (int index = 0; index < previous.arc.length; index++) {
      long arc = previous.arc[index];
      int shipment = shipmentOn.getOrDefault(arc, -1);
      long after = shipment < 0 ? 0 : arcs.minimum(arc) + plan.quantity(shipment);
      if (shipment >= 0) {
        isOld[shipment] = true;
      }
      if (after != previous.quantity[index]) {
        Load load = network.problem.previous().get(index);
        BigDecimal before = step.round(load.quantity());
        if (previous.counts[index] && after < previous.quantity[index]) {
          moved = moved.add(before).subtract(step.exact(after));
        }
        lanes.add(
            new Replan.Change(
                load.origin(),
                load.destination(),
                load.carrier(),
                Decimals.nearest(before),
                step.toDouble(after)));
      }
    }
    for (int shipment = 0; shipment < plan.size(); shipment++) {
      long arc = plan.arc(shipment);
      if (!isOld[shipment] && !arcs.isIdle(arc)) {
        lanes.add(
            new Replan.Change(
                network.places.senderName(plan.sender(shipment)),
                network.places.receiverName(plan.receiver(shipment)),
                arcs.carrier(arc),
                0,
                step.toDouble(arcs.minimum(arc) + plan.quantity(shipment))));
      }
    }
    return new Replan(moved.doubleValue(), Collections.unmodifiableList(lanes));
  }
}
