package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.CellMatrix;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.Duals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The cells that gain under some exact prices, or come close. */
final class Sieve {
  /** Beyond this many for each spoke, it keeps only those that win a place in the {@link Slots}. */
  private static final int MOST_PER_SPOKE = 24;

  private final Network network;
  private final Layout layout;

  private final TreePrices tree;
  private final double slack;
  private final Watch watch;

  private long[] found = new long[16];
  private int count;
  private boolean mayGain;
  private @Nullable Slots slots;

  /**
   * Keeps the cells that gain, or lose less money than {@code slack}. If they are too many, and the
   * next stage will look at the whole matrix anyway, it stops once it has a sample of the gains.
   */
  Sieve(Network network, Scans scans, TreePrices tree, double slack, Watch watch) {
    this.network = network;

    this.tree = tree;
    this.slack = slack;
    this.watch = watch;
    layout = network.layout;
    CloseCells close = new CloseCells(network, scans, tree.prices, slack);
    boolean sampleWillDo = CellMatrix.suits(network) && !tree.prices.hasTiers();
    for (int sender = 0; sender < network.places.senders; sender++) {
      watch.spend(network.places.receivers);
      if (sampleWillDo && slots != null && slots.holdsGain()) {
        break;
      }
      close.visitRow(sender, this::offer);
    }
    found = slots == null ? Arrays.copyOf(found, count) : slots.cells();
  }

  long[] cells() {
    return found;
  }

  /** Tells whether any of its cells may gain under some prices. Under its own it often knows. */
  boolean mayGain(TreePrices under) {
    return mayGain || !under.equals(tree);
  }

  /** Tells whether it has left out only cells that lose. */
  boolean isComplete() {
    return slots == null;
  }

  /** Tells whether they all still lose under later prices of the same tiers. */
  boolean stillCovers(Duals later) {
    double[] rise = {0, 0};
    for (int node = 0; node < layout.nodes; node++) {
      double was = tree.prices.money.nearest(node);
      double is = later.nearest(node);
      int side = layout.isSpoke(node) ? 1 : 0;
      rise[side] = Math.max(rise[side], is - was + Decimals.doubt(is) + Decimals.doubt(was));
    }
    return isComplete() && rise[0] + rise[1] < slack / 2;
  }

  private void offer(int sender, int receiver, double least, boolean isTier) {
    watch.spend(4);
    mayGain |= isTier || !(least >= 0) || network.arcs.hasKept();
    if (slots == null && (isTier || count >= (long) MOST_PER_SPOKE * layout.spokes)) {
      slots = new Slots(network, tree);
      for (int place = 0; place < count; place++) {
        watch.spend(Stage.EXACT_COST);
        slots.offer(
            network.arcs.tail(found[place]),
            network.arcs.head(found[place]),
            Double.NEGATIVE_INFINITY,
            false);
      }
    }
    if (slots != null) {
      slots.offer(sender, receiver, least, isTier);
    } else {
      found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
      found[count++] = Arcs.cell(sender, receiver);
    }
  }
}
