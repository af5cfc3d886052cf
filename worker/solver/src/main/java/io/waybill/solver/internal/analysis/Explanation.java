package io.waybill.solver.internal.analysis;

import io.waybill.solver.Progress;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.proof.Proof;
import io.waybill.solver.model.Margin;
import io.waybill.solver.model.Range;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The margins and the ranges of a proven plan; fewer of them if a watch called a stop. */
public record Explanation(List<Margin> margins, List<Range> ranges) {
  /** No margins and no ranges. */
  public static final Explanation NONE = new Explanation(List.of(), List.of());

  /** Explains a plan whose costs are likely to be whole in these places. */
  public static Explanation of(Proof proof, int places, Watch watch, Progress progress) {
    Hops hops = new Hops(proof, places, watch);
    Margins margins = new Margins(hops);
    Ranges ranges = new Ranges(hops);
    Places counts = proof.plan().network.places;
    int steps = counts.origins + counts.destinations + hops.layout.hubs;
    AtomicInteger done = new AtomicInteger();
    try {
      explain(hops, margins, ranges, () -> progress.reached(done.incrementAndGet(), steps));
    } catch (Watch.OutOfTime late) {
      // Each margin and range that was finished is true.
    }
    return new Explanation(margins.all(), ranges.all());
  }

  private static void explain(Hops hops, Margins margins, Ranges ranges, Runnable afterStep) {
    Paths forward = new Paths(hops, true);
    Paths backward = new Paths(hops, false);
    margins.addSupplies(backward, afterStep);
    margins.addDemands(forward, afterStep);
    // From a sender, the way round its lanes runs along the moves; from a receiver, against them.
    Paths round = hops.layout.hubsAreSenders ? forward : backward;
    Paths back = hops.layout.hubsAreSenders ? backward : forward;
    BitSet done = new BitSet();
    for (int first = 0; first < hops.layout.hubs; first = done.nextClearBit(first)) {
      @Nullable BigDecimal[] out = round.from(first);
      @Nullable BigDecimal[] home = back.from(first);
      // Hubs on a cycle that costs nothing, such as those of lanes in use, have the same paths.
      for (int hub = first; hub < hops.layout.hubs; hub++) {
        BigDecimal there = out[hub];
        BigDecimal again = home[hub];
        if (there != null && again != null && there.add(again).signum() == 0) {
          Ranges.View roundView = new Ranges.View(round, hub, less(out, there));
          Ranges.View backView = new Ranges.View(back, hub, less(home, again));
          margins.addThroughput(hub, round, roundView.ofHubs());
          margins.addCapacities(hub, back, backView.ofHubs());
          ranges.add(backView, roundView);
          done.set(hub);
          afterStep.run();
        }
      }
    }
  }

  private static @Nullable BigDecimal[] less(@Nullable BigDecimal[] costs, BigDecimal amount) {
    return Arrays.stream(costs)
        .map(cost -> cost == null ? null : cost.subtract(amount))
        .toArray(BigDecimal[]::new);
  }
}
