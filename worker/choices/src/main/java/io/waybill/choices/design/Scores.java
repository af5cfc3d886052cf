package io.waybill.choices.design;

import io.waybill.choices.design.Design.Way;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Load;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** What holds for the scores of all plans of a design. */
public final class Scores {
  private final Design design;
  private final Network network;
  private final int products;

  /** Reads a design. */
  public Scores(Design design) {
    this.design = design;
    network = design.network;
    products = design.products;
  }

  /** Returns the part of every score that comes of supply, demand and loads beyond the design's. */
  public double constant() {
    BigDecimal sum = BigDecimal.ZERO;
    for (int origin = 0; origin < design.origins; origin++) {
      sum =
          sum.add(
              beyond(design.goods.limit(origin), design.limit(origin), design.surplusCost(origin)));
    }
    for (int at = 0; at < design.destinations * products; at++) {
      Double cost = design.shortageCost(at / products, at % products);
      sum =
          sum.add(
              beyond(
                  design.goods.demand(at / products, at % products),
                  design.demand(at / products, at % products),
                  cost == null ? 0 : cost));
    }
    Loads loads = new Loads(design);
    for (int index = 0; index < design.problem.previous().size(); index++) {
      Load load = design.problem.previous().get(index);
      sum =
          sum.add(
              beyond(
                  load.quantity(),
                  loads.kept(index),
                  network.previous.counts[index] ? design.problem.changeCost() : 0));
    }
    return sum.doubleValue();
  }

  /** Returns an amount that any two scores differ by at the least, if they differ; or 0. */
  public double quantum() {
    DoubleStream.Builder costs = DoubleStream.builder().add(design.problem.changeCost());
    for (int product = 0; product < products; product++) {
      for (Way lane : design.lanes) {
        costs
            .add(design.carries(lane, product) ? design.cost(lane, product) : 0)
            .add(lane.truckCost());
      }
      for (int to = 0; to < design.destinations; to++) {
        costs.add(Objects.requireNonNullElse(design.shortageCost(to, product), 0.0));
      }
      for (int sender = 0; sender < design.senders; sender++) {
        costs
            .add(design.senderCost(sender, product))
            .add(design.surplusCost(sender))
            .add(Objects.requireNonNullElse(design.fixedCost(sender), 0.0));
      }
    }
    int places =
        costs
            .build()
            .filter(cost -> cost != Math.rint(cost))
            .mapToInt(cost -> Decimals.places(cost, 0))
            .max()
            .orElse(0);
    return places > Decimals.MAX_PLACES ? 0 : Math.min(1, design.step) / Decimals.power(places);
  }

  private BigDecimal beyond(double quantity, long steps, double cost) {
    return cost == 0
        ? BigDecimal.ZERO
        : network
            .step
            .round(quantity)
            .subtract(network.step.exact(steps))
            .multiply(Decimals.exact(cost));
  }
}
