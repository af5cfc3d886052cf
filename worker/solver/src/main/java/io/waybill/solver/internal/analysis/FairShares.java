package io.waybill.solver.internal.analysis;

import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Grouping;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds each firm destination's fair share of the most that can be delivered.
 *
 * <p>A part of the network first tries to give all its destinations the same share. If that fails,
 * a cut shows which must do with less even when all arcs into them are full and all arcs out of
 * them empty. With those arcs fixed so, each side is a part of its own (Megiddo 1974, Fujishige
 * 1980).
 */
public final class FairShares {
  private final Network network;
  private final Layout layout;

  /** By node, in steps: what it has to give, firm demand aside; and its firm demand. */
  private final BigDecimal[] balances;

  private final BigDecimal[] demands;

  private FairShares(Flow plan) {
    network = plan.network;
    layout = network.layout;
    balances = new BigDecimal[layout.nodes];
    demands = new BigDecimal[layout.nodes];
    Arrays.fill(demands, BigDecimal.ZERO);
    BigDecimal rest = BigDecimal.ZERO;
    for (int sender = 0; sender < network.places.senders; sender++) {
      balances[layout.ofSender(sender)] = BigDecimal.valueOf(network.stock[sender]);
      rest = rest.subtract(BigDecimal.valueOf(plan.stock[sender]));
    }
    for (int to = 0; to < network.places.receivers; to++) {
      int node = layout.ofReceiver(to);
      if (network.isFirm(to)) {
        demands[node] = network.step.countAll(network.problem.destinations().get(to).demand());
        balances[node] = BigDecimal.valueOf(minimums(to));
      } else {
        balances[node] = BigDecimal.valueOf(-network.need[to]);
        rest = rest.add(BigDecimal.valueOf(plan.need[to]));
      }
    }
    balances[layout.root] = rest;
  }

  /**
   * Returns the network whose plans are the fair ones.
   *
   * @param plan one that delivers the most
   * @throws CertificateFailure if the shares do not pass their check
   * @throws Watch.OutOfTime if the watch calls a stop first
   */
  public static Network rationed(Flow plan, Watch watch) {
    FairShares shares = new FairShares(plan);
    List<FillLevel> levels = shares.findLevels(shares.balances.clone(), watch);

    new FairnessCheck(plan.network, levels, watch).run(shares.balances, shares.demands);
    return shares.round(levels);
  }

  /** Returns the levels from the lowest up. */
  private List<FillLevel> findLevels(BigDecimal[] left, Watch watch) {
    List<FillLevel> levels = new ArrayList<>();
    int[] placeOf = new int[layout.nodes];
    Deque<int[]> parts = new ArrayDeque<>();
    parts.push(IntStream.range(0, layout.nodes).toArray());
    while (!parts.isEmpty()) {
      int[] part = parts.pop();
      LevelTrial trial = new LevelTrial(network, part, left, demands, placeOf, watch);
      if (trial.succeeds()) {
        levels.add(trial.level());
      } else {
        int[] lower = Arrays.stream(part).filter(trial::isLower).toArray();
        Arrays.stream(lower).forEach(node -> fillArcsInto(node, trial, left));
        parts.push(Arrays.stream(part).filter(trial::isHigher).toArray());
        parts.push(lower);
      }
    }
    return levels;
  }

  private void fillArcsInto(int node, LevelTrial trial, BigDecimal[] left) {
    if (node == layout.root || layout.isSender(node)) {
      return;
    }
    Grouping into = network.arcs.byReceiver;
    for (int at = into.start(layout.indexOf(node)); at < into.end(layout.indexOf(node)); at++) {
      int tail = layout.ofSender(network.arcs.tail(into.item(at)));
      if (trial.isHigher(tail)) {
        BigDecimal room = BigDecimal.valueOf(network.arcs.room(into.item(at)));
        left[tail] = left[tail].subtract(room);
        left[node] = left[node].add(room);
      }
    }
  }

  private Network round(List<FillLevel> levels) {
    long[] need = network.need.clone();
    BitSet rounded = new BitSet();
    long shortfall = 0;
    for (FillLevel level : levels) {
      shortfall -= level.delivered().longValueExact();
      for (int node : level.nodes()) {
        if (demands[node].signum() > 0) {
          BigDecimal scaled = demands[node].multiply(level.delivered());
          BigDecimal share = scaled.divide(level.demand(), 0, RoundingMode.CEILING);
          int to = layout.indexOf(node);
          need[to] = share.longValueExact() - minimums(to);
          rounded.set(to, share.multiply(level.demand()).compareTo(scaled) != 0);
          shortfall += share.longValueExact();
        }
      }
    }
    return network.rationed(need, rounded, shortfall);
  }

  private long minimums(int destination) {
    double demand = network.problem.destinations().get(destination).demand();
    return network.step.count(demand) - network.need[destination];
  }
}
