package io.waybill.solver.internal.start;

import static io.waybill.solver.internal.kernel.Minima.STRIP;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.ScaledCosts;

/**
 * Finds spokes' cheapest cells in a 32-bit matrix that has a line for each hub. One scan answers
 * for a whole strip of spokes, so they should be asked in order.
 */
final class NarrowStrips implements CheapCells {
  private final ScaledCosts costs;
  private final int spokes;
  private final Minima minima;
  private final int[] discounts;
  private final Minima.Found found = new Minima.Found();
  private int scannedStrip = NONE;

  NarrowStrips(Layout layout, ScaledCosts costs, Minima minima) {
    spokes = layout.spokes;
    this.costs = costs;
    this.minima = minima;
    discounts = new int[layout.hubs];
  }

  @Override
  public int cheapest(int spoke) {
    int strip = spoke & -STRIP;
    int member = spoke - strip;
    if (strip != scannedStrip || (isLane(member) && discounts[found.hub[member]] != 0)) {
      minima.acrossLines(costs.matrix.cells, spokes, discounts.length, strip, discounts, found);
      scannedStrip = strip;
    }
    return isLane(member) ? found.hub[member] : NONE;
  }

  @Override
  public void bar(int hub) {
    discounts[hub] = -BARRED;
  }

  private boolean isLane(int member) {
    return found.net[member] <= costs.unit.limit();
  }
}
