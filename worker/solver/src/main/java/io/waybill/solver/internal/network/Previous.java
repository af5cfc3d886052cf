package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Step;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The plan in force, on a network's arcs. Its loads are numbered as they were given. */
public final class Previous {
  /** Each load's lane, or {@link Arcs#NONE} if that or its product is gone. */
  public final long[] arc;

  /** In steps, with the lane's minimum. */
  public final long[] quantity;

  /** Whether leaving it counts as moved, which it does not between two depots. */
  public final boolean[] counts;

  Previous(Problem problem, List<String> products, Places places, Arcs arcs, Step step) {
    List<Load> loads = problem.previous();
    Set<String> known = new HashSet<>(products);
    arc = new long[loads.size()];
    quantity = new long[loads.size()];
    counts = new boolean[loads.size()];
    for (int index = 0; index < arc.length; index++) {
      Load load = loads.get(index);
      int sender = places.senderOf(load.origin());
      int receiver = places.receiverOf(load.destination());
      boolean isKnown = load.product() == null ? known.isEmpty() : known.contains(load.product());
      arc[index] =
          isKnown && sender >= 0 && receiver >= 0
              ? arcs.find(sender, receiver, load.carrier())
              : Arcs.NONE;
      quantity[index] = step.count(load.quantity());
      counts[index] = !places.sendsAsDepot(sender) || !places.receivesAsDepot(receiver);
    }
    if (arc.length > 1 && mayRepeat()) {
      checkNoneIsRepeated(loads);
    }
  }

  /** Sorting the arcs is far quicker than hashing the names. */
  private boolean mayRepeat() {
    long[] sorted = arc.clone();
    Arrays.sort(sorted);
    for (int place = 1; place < sorted.length; place++) {
      if (sorted[place] == sorted[place - 1]) {
        return true;
      }
    }
    return false;
  }

  private static void checkNoneIsRepeated(List<Load> loads) {
    Map<Load, Integer> seen = new HashMap<>();
    for (int index = 0; index < loads.size(); index++) {
      Load load = loads.get(index);
      Integer earlier = seen.putIfAbsent(load.withQuantity(0), index);
      if (earlier != null) {
        throw new InvalidProblemException(
            "%s is repeated, at previous[%s] and previous[%s]"
                .formatted(Names.of(load), earlier, index));
      }
    }
  }
}
