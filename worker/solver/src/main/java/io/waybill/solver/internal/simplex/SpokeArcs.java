package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Grouping;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * Some arcs, laid out for pricing one by one. Each spoke has the <i>bundle</i> of its own index. A
 * bundle yields one pivot in a sweep, so a spoke with very many arcs gets further ones.
 */
final class SpokeArcs {
  final long[] arc;
  final int[] hub;
  final long[] cost;

  /** By bundle: its spoke's index, its first place, and the place after its last. */
  final int[] spoke;

  final int[] start;
  final int[] end;

  private int bundles;

  /** Lays out the first {@code count} of some arcs. Each spoke's keep their order. */
  SpokeArcs(Network network, long[] chosen, int count, LongUnaryOperator costOf) {
    Layout layout = network.layout;
    int[] spokeOfArc = new int[count];
    Arrays.setAll(spokeOfArc, at -> network.spokeOf(chosen[at]));
    Grouping bySpoke = Grouping.of(spokeOfArc, count, layout.spokes);
    arc = new long[count + 1];
    hub = new int[count + 1];
    cost = new long[count + 1];
    for (int place = 0; place < count; place++) {
      arc[place] = chosen[bySpoke.item(place)];
      hub[place] = network.hubOf(arc[place]);
      cost[place] = costOf.applyAsLong(arc[place]);
    }
    int longest = 16 + 2 * (count / layout.spokes);
    spoke = new int[layout.spokes + count / longest];
    start = new int[spoke.length];
    end = new int[spoke.length];
    bundles = layout.spokes;
    for (int index = 0; index < layout.spokes; index++) {
      int last = bySpoke.end(index);
      for (int from = bySpoke.start(index); from < last; from += longest) {
        int bundle = from == bySpoke.start(index) ? index : bundles++;
        start[bundle] = from;
        end[bundle] = Math.min(last, from + longest);
        spoke[bundle] = index;
      }
    }
  }

  /** Lays out the listed arcs that can carry anything. */
  static SpokeArcs listed(Network network, ScaledCosts costs) {
    Arcs arcs = network.arcs;
    Grouping bySpoke = network.listedBySpoke();
    long[] usable = new long[arcs.listed];
    int count = 0;
    for (int place = 0; place < arcs.listed; place++) {
      usable[count] = bySpoke.item(place);
      count += network.isUsable(usable[count]) ? 1 : 0;
    }
    return new SpokeArcs(network, usable, count, costs::of);
  }

  int bundles() {
    return bundles;
  }
}
