package io.waybill.solver.internal.analysis;

import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.proof.Cut;
import io.waybill.solver.internal.proof.Proof;
import io.waybill.solver.internal.proof.Residual;
import io.waybill.solver.model.Tariff;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An optimal plan's moves, cells included, each with one number for its cost. A unit of unmet firm
 * demand counts as an amount beyond all money, which a path's cost can be divided by again.
 */
final class Hops {
  /** What is kept stays within some tens of megabytes. The rest is worked out again. */
  static final int MOST_KEPT = 300_000;

  /** A move, seen from one of its ends: {@code node} is the other. */
  record Hop(int node, BigDecimal cost, Residual.Move move) {}

  final Residual residual;
  final Layout layout;
  final Watch watch;
  final int places;

  private final Proof proof;
  private final BigDecimal firmCost;
  private final BigDecimal halfFirmCost;
  private final BigDecimal lift;

  /** Two lists for each node: the hops into it, and those out of it. */
  private final Hop[] @Nullable [] kept;

  private int keptCount;

  Hops(Proof proof, int places, Watch watch) {
    this.proof = proof;
    this.watch = watch;
    this.places = places;
    residual = new Residual(proof.plan(), places, watch);
    layout = residual.layout;
    kept = new Hop[2 * layout.nodes][];
    Network network = residual.network;
    BigDecimal largest = new BigDecimal(largestCost(network)).add(BigDecimal.ONE);
    BigDecimal published = null;
    for (int node = 0; node < layout.nodes; node++) {
      BigDecimal price = proof.prices().get(node);
      largest = largest.max(price.abs());
      if (node != layout.root && !network.isDepot(node) && network.rootArcs.tier[node] > 0) {
        published = published == null ? price : published.max(price);
      }
    }
    BigDecimal beyond = largest.multiply(BigDecimal.valueOf(8 * layout.longestCycle()));
    halfFirmCost = beyond.setScale(0, RoundingMode.UP).setScale(places);
    firmCost = halfFirmCost.add(halfFirmCost);
    lift = published == null ? firmCost : firmCost.subtract(published);
  }

  /** Returns the hops out of a node, or into it. */
  Hop[] at(int node, boolean outward) {
    int slot = 2 * node + (outward ? 1 : 0);
    Hop[] hops = kept[slot];
    if (hops == null) {
      hops = find(node, outward);
      keptCount += keptCount < MOST_KEPT ? hops.length : 0;
      kept[slot] = keptCount < MOST_KEPT ? hops : null;
    }
    watch.spend(32L * hops.length);
    return hops;
  }

  /** Returns a node's worth at these costs. */
  BigDecimal worth(int node) {
    BigDecimal worth = residual.worth(proof.prices(), node);
    Cut cut = proof.cut();
    return cut != null && cut.holds(node) ? worth.add(lift) : worth;
  }

  /** Returns the change in unmet firm demand that a path's cost holds: −1, 0 or 1. */
  int unmetIn(BigDecimal cost) {
    return cost.abs().compareTo(halfFirmCost) < 0 ? 0 : cost.signum();
  }

  /** Returns the money that it holds. */
  BigDecimal moneyIn(BigDecimal cost) {
    return cost.subtract(firmCost.multiply(BigDecimal.valueOf(unmetIn(cost))));
  }

  private Hop[] find(int node, boolean outward) {
    List<Hop> hops = new ArrayList<>();
    Consumer<Residual.Move> adder =
        move -> {
          BigDecimal firm = move.fills() ? firmCost : firmCost.negate();
          BigDecimal cost = residual.isFirm(move) ? firm : residual.cost(move);
          hops.add(new Hop(outward ? move.to() : move.from(), cost, move));
        };
    residual.forEachMove(node, outward, adder);
    if (node != layout.root && outward == layout.isSender(node)) {
      residual.forEachCell(node, cell -> adder.accept(residual.move(cell, true, 0)));
    }
    return hops.toArray(Hop[]::new);
  }

  /** Returns at least half the magnitude of any move's money. */
  private static double largestCost(Network network) {
    double largest = 0;
    for (double[] row : network.arcs.cells.matrix) {
      for (double cost : row) {
        largest = Math.abs(cost) > largest && Double.isFinite(cost) ? Math.abs(cost) : largest;
      }
    }
    for (Tariff tariff : network.problem.tariffs()) {
      largest = Math.max(largest, Math.abs(tariff.base()) + 20_015 * tariff.perKm());
    }
    for (int arc = 0; arc < network.arcs.listed; arc++) {
      largest = Math.max(largest, Math.abs(network.arcs.cost(arc)));
    }
    for (int node = 0; node < network.layout.nodes; node++) {
      largest = Math.max(largest, Math.abs(network.rootArcs.cost[node]));
      largest = Math.max(largest, Math.abs(network.rootArcs.rebate[node]));
    }
    return largest;
  }
}
