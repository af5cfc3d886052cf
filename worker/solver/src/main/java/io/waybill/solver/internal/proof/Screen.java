package io.waybill.solver.internal.proof;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Points;
import io.waybill.solver.internal.network.TariffBlock;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Duals;
import java.util.function.IntConsumer;

/**
 * The proof's own scan of the cells. It reads the matrix as given and bounds a tariff's costs in
 * its own way, so a cell that MODI overlooks is not overlooked here too. For one thread.
 */
final class Screen {
  private static final int MOST_RINGS = 8192;

  final Watch watch;
  private final Arcs arcs;

  /** For each tariff block, the least cost in each ring of equal width round a sender. */
  private final double[][] leastInRing;

  private final double[] rings;

  Screen(Network network, Watch watch) {
    this.watch = watch;
    arcs = network.arcs;
    leastInRing = new double[arcs.cells.tariffs.size()][];
    for (int leg = 0; leg < leastInRing.length; leg++) {
      leastInRing[leg] = leastInRings(arcs.cells.tariffs.get(leg));
    }
    rings = new double[leastInRing.length == 0 ? 0 : network.places.receivers];
  }

  /**
   * Shows a visitor the receivers to which a sender has a cell whose cost × factor may be below
   * {@code level} + {@code levels[receiver]}.
   */
  void scan(int sender, double factor, double level, double[] levels, IntConsumer visitor) {
    if (sender < arcs.cells.matrix.length) {
      double[] row = arcs.cells.matrix[sender];
      double signed = arcs.sign * factor;
      watch.spend(row.length);
      for (int to = firstBelow(row, signed, level, levels, 0);
          to < row.length;
          to = firstBelow(row, signed, level, levels, to + 1)) {
        showIfCell(sender, to, visitor);
      }
    }
    for (int leg = 0; leg < leastInRing.length; leg++) {
      TariffBlock block = arcs.cells.tariffs.get(leg);
      if (block.leaves(sender)) {
        watch.spend(block.receivers.size());
        double[] least = leastInRing[leg];
        int first = block.firstReceiver;
        findRings(block, sender - block.firstSender, least.length - 1);
        for (int to = 0; to < block.receivers.size(); to++) {
          if (least[(int) rings[to]] * factor < level + levels[first + to]) {
            showIfCell(sender, first + to, visitor);
          }
        }
      }
    }
  }

  /** Shows it those whose reduced cost may be negative, or else up to {@code margin} levels. */
  void scan(int sender, Duals duals, Network network, double margin, IntConsumer visitor) {
    if (arcs.cells.leave(sender)) {
      int node = network.layout.ofSender(sender);
      int first = network.layout.ofReceiver(0);
      double[] levels = duals.levelsFacing(node, first, network.places.receivers);
      scan(sender, duals.factor(), duals.level(node) + margin, levels, visitor);
    }
  }

  private static int firstBelow(
      double[] row, double factor, double level, double[] levels, int from) {
    int to = from;
    while (to < row.length && !(row[to] * factor < level + levels[to])) {
      to++;
    }
    return to;
  }

  private void showIfCell(int sender, int receiver, IntConsumer visitor) {
    watch.spend(16);
    if (arcs.hasCell(sender, receiver)) {
      visitor.accept(receiver);
    }
  }

  private void findRings(TariffBlock block, int sender, int count) {
    double x = block.senders.x[sender];
    double y = block.senders.y[sender];
    double z = block.senders.z[sender];
    double[] xs = block.receivers.x;
    double[] ys = block.receivers.y;
    double[] zs = block.receivers.z;
    double[] found = rings;
    double perChord = count / 2.0;
    for (int to = 0; to < xs.length; to++) {
      found[to] = perChord * Math.sqrt(Math.abs(2 - 2 * (x * xs[to] + y * ys[to] + z * zs[to])));
    }
  }

  /** The rings overlap by 20 m, which is far more than the error of a dot product. */
  private static double[] leastInRings(TariffBlock block) {
    long pairs = (long) block.senders.size() * block.receivers.size();
    int count = (int) Math.min(MOST_RINGS, 1 + pairs / 256);
    double[] least = new double[count + 1];
    long inner = 0;
    for (int ring = 0; ring <= count; ring++) {
      double chord = 2.0 * (ring + 1) / count;
      long outer = Points.distance(chord * chord);
      least[ring] = block.rates.least(Math.max(0, inner - 2), outer + 2);
      inner = outer;
    }
    return least;
  }
}
