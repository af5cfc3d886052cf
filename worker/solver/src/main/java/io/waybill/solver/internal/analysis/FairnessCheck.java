package io.waybill.solver.internal.analysis;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.proof.CertificateFailure;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * Checks that some levels are the fair shares. They are if a flow delivers them, if they rise, and
 * if no level could pass more to a lower one: arcs down are full, and arcs up are empty.
 */
final class FairnessCheck {
  private final Network network;
  private final Layout layout;
  private final Arcs arcs;
  private final List<FillLevel> levels;
  private final int[] rank;
  private final Watch watch;

  FairnessCheck(Network network, List<FillLevel> levels, Watch watch) {
    this.watch = watch;
    this.network = network;
    this.levels = levels;
    layout = network.layout;
    arcs = network.arcs;
    rank = new int[layout.nodes];
    int count = 0;
    for (int level = 0; level < levels.size(); level++) {
      for (int node : levels.get(level).nodes()) {
        require(rank[node] == 0, "a place is in two levels");
        rank[node] = level + 1;
        count++;
      }
    }
    require(count == rank.length, "a place is in no level");
  }

  /** Takes, by node, what it has to give and its firm demand. */
  void run(BigDecimal[] balances, BigDecimal[] demands) {
    BigDecimal[] left = balances.clone();
    fillArcsDown(left);
    checkNoEndlessArcLeadsDown();
    FillLevel lower = null;
    for (FillLevel level : levels) {
      checkFlow(level, left, demands);
      if (Arrays.stream(level.nodes()).anyMatch(node -> demands[node].signum() > 0)) {
        require(lower == null || !isAbove(lower, level), "the levels do not rise");
        require(level.delivered().compareTo(level.demand()) <= 0, "a share exceeds its demand");
        lower = level;
      }
    }
  }

  private static boolean isAbove(FillLevel one, FillLevel other) {
    return one.delivered()
            .multiply(other.demand())
            .compareTo(other.delivered().multiply(one.demand()))
        > 0;
  }

  private void fillArcsDown(BigDecimal[] left) {
    for (int arc = 0; arc < arcs.listed; arc++) {
      int tail = layout.ofSender(arcs.tail(arc));
      int head = layout.ofReceiver(arcs.head(arc));
      if (rank[tail] > rank[head]) {
        require(arcs.room(arc) != Arcs.UNLIMITED, "a lane could raise a lower level");
        left[tail] = left[tail].subtract(BigDecimal.valueOf(arcs.room(arc)));
        left[head] = left[head].add(BigDecimal.valueOf(arcs.room(arc)));
      }
    }
  }

  private void checkNoEndlessArcLeadsDown() {
    for (int node = 0; node < layout.nodes; node++) {
      if (node != layout.root && network.rootArcs.tier[node] == 0) {
        int fall = rank[node] - rank[layout.root];
        require((layout.isSender(node) ? fall : -fall) <= 0, "spare stock could raise a level");
      }
    }
    for (int sender = 0; sender < network.places.senders; sender++) {
      int own = rank[layout.ofSender(sender)];
      int receivers = own > 1 && arcs.cells.leave(sender) ? network.places.receivers : 0;
      watch.spend(receivers);
      for (int to = 0; to < receivers; to++) {
        boolean leadsDown = rank[layout.ofReceiver(to)] < own && arcs.hasCell(sender, to);
        require(!leadsDown, "a lane could raise a lower level");
      }
    }
  }

  private void checkFlow(FillLevel level, BigDecimal[] left, BigDecimal[] demands) {
    for (int node : level.nodes()) {
      left[node] =
          left[node].multiply(level.demand()).subtract(demands[node].multiply(level.delivered()));
    }
    for (FillLevel.Passage passage : level.passages()) {
      watch.spend(32);
      int own = rank[level.nodes()[0]];
      require(rank[passage.from()] == own && rank[passage.to()] == own, "a flow leaves its level");
      require(fits(passage, level.demand()), "a flow is outside its lane's bounds");
      left[passage.from()] = left[passage.from()].subtract(passage.quantity());
      left[passage.to()] = left[passage.to()].add(passage.quantity());
    }
    for (int node : level.nodes()) {
      require(left[node].signum() == 0, "a share is not delivered");
    }
  }

  private boolean fits(FillLevel.Passage passage, BigDecimal scale) {
    long arc = passage.arc();
    boolean exists =
        arc == Arcs.NONE
            ? network.rootArcs.tier[passage.from()] + network.rootArcs.tier[passage.to()] == 0
            : Arcs.isListed(arc) || arcs.hasCell(arcs.tail(arc), arcs.head(arc));
    return exists
        && passage.quantity().signum() >= 0
        && (arcs.room(arc) == Arcs.UNLIMITED
            || passage.quantity().compareTo(scale.multiply(BigDecimal.valueOf(arcs.room(arc))))
                <= 0);
  }

  private static void require(boolean rule, String fault) {
    if (!rule) {
      throw new CertificateFailure("in the fair shares, " + fault);
    }
  }
}
