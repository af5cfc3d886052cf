package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;

/**
 * Finds cheap cells in the lines of a 32-bit matrix, by one vector scan for each. That is the
 * fastest way to a few of them. Cells that a listed lane replaces are not in this matrix.
 */
final class NarrowLines implements CheapCells {
  private final int[] cells;
  private final int length;
  private final long dearest;
  private final Minima minima;
  private final int[] discounts;

  private NarrowLines(int[] cells, int length, ScaledCosts costs, Scans scans) {
    this.cells = cells;
    this.length = length;
    minima = scans.minima();
    dearest = costs.unit.limit();
    discounts = new int[length];
  }

  /** Tells whether rows, or columns, are short enough for a scan of one at each closed crossing. */
  static boolean suit(boolean rows, Network network) {
    long count = rows ? network.places.senders : network.places.receivers;
    long length = rows ? network.places.receivers : network.places.senders;
    return length <= 8 * count;
  }

  /** The lines as they are laid out for pricing. */
  static NarrowLines asLaidOut(Layout layout, ScaledCosts costs, Scans scans) {
    return new NarrowLines(costs.matrix.cells, layout.lineLength(), costs, scans);
  }

  /** The lines that cross those, in a copy of the matrix. */
  static NarrowLines crossing(Layout layout, ScaledCosts costs, Scans scans) {
    int[] copy = new int[costs.matrix.cells.length];
    costs.matrix.copyInto(copy, !layout.linesAreHubs, layout.lines());
    return new NarrowLines(copy, layout.lines(), costs, scans);
  }

  @Override
  public int cheapest(int line) {
    int best = minima.alongLine(cells, line * length, length, discounts);
    return cells[line * length + best] - discounts[best] > dearest ? NONE : best;
  }

  @Override
  public void bar(int crossing) {
    discounts[crossing] = -BARRED;
  }

  /** Fills a shortlist with a line's cheapest cells whose crossings have something left. */
  void offerCheapest(int line, long[] leftAcross, Shortlist shortlist) {
    while (!shortlist.overflowed()) {
      int crossing = cheapest(line);
      if (crossing == NONE) {
        break;
      }
      bar(crossing);
      if (leftAcross[crossing] > 0) {
        shortlist.offer(cells[line * length + crossing], crossing, Shortlist.CELL);
      }
    }
    for (int place = 0; place < shortlist.size(); place++) {
      discounts[shortlist.crossing(place)] = 0;
    }
  }
}
