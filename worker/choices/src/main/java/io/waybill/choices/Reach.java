package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** A bound on the firm demand that a plan can meet, from the plainest causes of a shortage. */
final class Reach {
  private Reach() {}

  /** Returns it in steps. */
  static long of(Design design) {
    return Math.min(withLanes(design), room(design));
  }

  /** Returns the firm demand that some lane can bring. */
  private static long withLanes(Design design) {
    long steps = 0;
    for (int to = 0; to < design.destinations; to++) {
      for (int product = 0; product < design.products; product++) {
        long demand = design.demand(to, product);
        if (demand > 0
            && design.shortageCost(to, product) == null
            && hasLane(design, to, product)) {
          steps = Math.min(design.most, steps + demand);
        }
      }
    }
    return steps;
  }

  private static boolean hasLane(Design design, int to, int product) {
    for (Way lane : design.into.get(to)) {
      if (design.carries(lane, product)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns what the senders with lanes to destinations can send, if the largest candidates open.
   */
  private static long room(Design design) {
    long steps = 0;
    List<Long> candidates = new ArrayList<>();
    for (int sender = 0; sender < design.senders; sender++) {
      List<Way> lanes = design.from.get(sender);
      long limit =
          lanes.isEmpty() || lanes.get(0).to() >= design.destinations ? 0 : design.limit(sender);
      if (design.fixedCost(sender) == null) {
        steps = Math.min(design.most, steps + limit);
      } else {
        candidates.add(limit);
      }
    }
    candidates.sort(Comparator.reverseOrder());
    int mayOpen = Objects.requireNonNullElse(design.problem.maxOpen(), design.senders);
    for (long limit : candidates.subList(0, Math.min(mayOpen, candidates.size()))) {
      steps = Math.min(design.most, steps + limit);
    }
    return steps;
  }
}
