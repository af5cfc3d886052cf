package io.waybill.solver.internal.design;

import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Appraisal;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Replan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds a plan against the previous one. */
public final class Replans {
  private Replans() {}

  /** Returns the changes and the previous plan's appraisal, or null if there is no such plan. */
  public static @Nullable Replan of(Network network, Plan plan) {
    List<Load> previous = network.problem.previous();
    if (previous.isEmpty()) {
      return null;
    }
    Map<Load, Double> added = byLane(plan.loads());
    BigDecimal moved = moved(network, added);
    List<Replan.Change> changes = new ArrayList<>();
    for (Load load : previous) {
      double before = Decimals.nearest(network.step.round(load.quantity()));
      double after = Objects.requireNonNullElse(added.remove(load.withQuantity(0)), 0.0);
      if (before != after) {
        changes.add(change(load, before, after));
      }
    }
    added.forEach((load, after) -> changes.add(change(load, 0, after)));
    return new Replan(moved.doubleValue(), List.copyOf(changes), appraise(new Goods(network)));
  }

  /** Returns what the previous plan would do now. */
  public static Appraisal appraise(Goods goods) {
    Ledger ledger = new Ledger(goods, goods.network.problem.previous());
    Faults faults = new Faults(ledger);
    boolean isShort = goods.network.step.exceedsNoise(ledger.unmet());
    return new Appraisal(
        ledger.strays.isEmpty() ? new Bill(ledger).total().doubleValue() : null,
        (isShort ? faults.withShortages() : faults).list());
  }

  /** Returns the quantity that some loads take off the previous plan's lanes that count. */
  static BigDecimal moved(Network network, List<Load> loads) {
    return network.problem.previous().isEmpty() ? BigDecimal.ZERO : moved(network, byLane(loads));
  }

  private static BigDecimal moved(Network network, Map<Load, Double> quantities) {
    BigDecimal moved = BigDecimal.ZERO;
    for (int index = 0; index < network.previous.counts.length; index++) {
      Load load = network.problem.previous().get(index);
      double after = quantities.getOrDefault(load.withQuantity(0), 0.0);
      if (network.previous.counts[index] && after < load.quantity()) {
        moved = moved.add(network.step.round(load.quantity()).subtract(network.step.round(after)));
      }
    }
    return moved;
  }

  private static Map<Load, Double> byLane(List<Load> loads) {
    Map<Load, Double> quantities = new LinkedHashMap<>(2 * loads.size());
    loads.forEach(load -> quantities.put(load.withQuantity(0), load.quantity()));
    return quantities;
  }

  private static Replan.Change change(Load load, double before, double after) {
    return new Replan.Change(
        load.origin(), load.destination(), load.carrier(), load.product(), before, after);
  }
}
