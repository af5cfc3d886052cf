package io.waybill.solver.internal.analysis;

import io.waybill.solver.Progress;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Places;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.proof.Proof;
import io.waybill.solver.model.Margin;
import io.waybill.solver.model.Range;
import java.math.BigDecimal;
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
    for (int hub = 0; hub < hops.layout.hubs; hub++) {
      @Nullable BigDecimal[] roundCosts = round.from(hub, Arcs.NONE);
      @Nullable BigDecimal[] backCosts = back.from(hub, Arcs.NONE);
      margins.addThroughput(hub, round, roundCosts);
      margins.addCapacities(hub, back, backCosts);
      ranges.add(new Ranges.View(back, hub, backCosts), new Ranges.View(round, hub, roundCosts));
      afterStep.run();
    }
  }
}
