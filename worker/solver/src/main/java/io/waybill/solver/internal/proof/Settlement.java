package io.waybill.solver.internal.proof;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.NodePrices;
import io.waybill.solver.internal.network.RootArcs;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Duals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the prices of an optimal basis into those that users see: money alone, for every node. */
final class Settlement {
  /** More than any cycle of doubles costs. */
  private static final BigDecimal BEYOND_DOUBLES = BigDecimal.TEN.pow(320);

  private final Residual residual;
  private final Network network;
  private final Layout layout;
  private final Screen screen;
  private final int places;
  private double largestGain;

  Settlement(Residual residual, Screen screen, int places) {
    this.residual = residual;
    this.screen = screen;
    this.places = places;
    network = residual.network;
    layout = network.layout;
  }

  /** Puts for a tier so much money that any move which loses a tier loses money. */
  Duals ample(NodePrices tree) {
    if (!tree.hasTiers()) {
      return tree.money;
    }
    noteGains(tree.money);
    BigDecimal tier =
        largestGain > 1e300
            ? BEYOND_DOUBLES
            : Decimals.exact(Math.floor(2 * largestGain) + 1, places);
    BigDecimal[] prices = new BigDecimal[layout.nodes];
    for (int node = 0; node < prices.length; node++) {
      prices[node] = tree.money.get(node).add(tier.multiply(BigDecimal.valueOf(tree.tier(node))));
    }
    return Duals.of(prices, places);
  }

  /** Lowers the cost of unmet firm demand, if there is any, and prices the spent nodes. */
  Duals published(Duals ample) {
    boolean isShort = residual.plan.leavesFirmDemand();
    if (!isShort && !network.hasSpentNode()) {
      return ample;
    }
    BigDecimal[] prices = new BigDecimal[layout.nodes];
    Arrays.setAll(prices, ample::get);
    BigDecimal firmCost = isShort ? new FirmCost(residual, ample, screen).lower(prices) : null;
    for (int sender = 0; sender < network.places.senders; sender++) {
      priceIfSpent(layout.ofSender(sender), prices, firmCost);
    }
    for (int receiver = 0; receiver < network.places.receivers; receiver++) {
      priceIfSpent(layout.ofReceiver(receiver), prices, firmCost);
    }
    return Duals.of(prices, places);
  }

  /** Within a tier nothing gains, so all that is noted here is a move between tiers. */
  private void noteGains(Duals money) {
    Flow plan = residual.plan;
    for (int shipment = 0; shipment < plan.size(); shipment++) {
      if (plan.quantity(shipment) > 0) {
        note(plan.arc(shipment), -1, money);
      }
    }
    for (int arc = 0; arc < network.arcs.listed; arc++) {
      if (residual.on(arc) < network.arcs.room(arc)) {
        note(arc, 1, money);
      }
    }
    for (int sender = 0; sender < network.places.senders; sender++) {
      int from = sender;
      screen.scan(from, money, network, 0, to -> note(Arcs.cell(from, to), 1, money));
    }
    RootArcs root = network.rootArcs;
    for (int node = 0; node < layout.nodes; node++) {
      double reduced = money.reduced(root.cost[node], root.rebate[node], node, layout.root);
      largestGain = Math.max(largestGain, -reduced);
    }
  }

  private void note(long arc, int direction, Duals money) {
    Arcs arcs = network.arcs;
    if (network.isUsable(arc)) {
      int tail = layout.ofSender(arcs.tail(arc));
      int head = layout.ofReceiver(arcs.head(arc));
      double reduced = money.reduced(arcs.cost(arc), arcs.rebate(arc), tail, head);
      largestGain = Math.max(largestGain, -direction * reduced);
    }
  }

  /**
   * Each gets the highest price that the rules allow: a sender what its first unit would save, and
   * then a receiver what its first unit would cost. Where no rule applies, that is zero.
   */
  private void priceIfSpent(int node, BigDecimal[] prices, @Nullable BigDecimal firmCost) {
    if (!network.isSpent(node)) {
      return;
    }
    boolean isSender = layout.isSender(node);
    List<BigDecimal> ceilings = new ArrayList<>();
    Consumer<Residual.Move> rule =
        move -> {
          int other = isSender ? move.to() : move.from();
          if (residual.isFirm(move)) {
            ceilings.addAll(firmCost == null ? List.of() : List.of(firmCost));
          } else if (other == layout.root || !isSender || !network.isSpent(other)) {
            ceilings.add(residual.cost(move).subtract(prices[other]));
          }
        };
    residual.forEachMove(node, isSender, rule);
    residual.forEachCell(node, cell -> rule.accept(residual.move(cell, true, 0)));
    prices[node] = ceilings.isEmpty() ? BigDecimal.ZERO : Collections.min(ceilings);
  }
}
