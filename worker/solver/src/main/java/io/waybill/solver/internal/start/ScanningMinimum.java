package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Scans;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Layout;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.ScaledCosts;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.model.Method;

/**
 * {@link LineMinimum} for the common case: a matrix of integers and no listed arcs. Unless a line
 * makes very many shipments, scanning it again for each beats keeping a shortlist.
 */
final class ScanningMinimum {
  private ScanningMinimum() {}

  static boolean appliesTo(Method start, Network network, ScaledCosts costs) {
    Layout layout = network.layout;
    boolean byRows = start == Method.ROW_MINIMUM;
    if (!(byRows || start == Method.COLUMN_MINIMUM)
        || costs.cells.length == 0
        || network.arcs.listed > 0) {
      return false;
    }
    boolean byHubs = byRows == layout.hubsAreSenders;
    return !byHubs || (layout.linesAreHubs && NarrowLines.suit(byRows, network));
  }

  static Flow run(boolean byRows, Network network, ScaledCosts costs, Scans scans, Watch watch) {
    Flow flow = new Flow(network);
    long[] left = byRows ? flow.stock : flow.need;
    long[] leftAcross = byRows ? flow.need : flow.stock;
    CheapCells cells =
        byRows == network.layout.linesAreSenders()
            ? NarrowLines.asLaidOut(network.layout, costs, scans)
            : new NarrowStrips(network.layout, costs, scans.minima());
    for (int line = 0; line < left.length; line++) {
      while (left[line] > 0 && !watch.stopsAfter(leftAcross.length)) {
        int crossing = cells.cheapest(line);
        if (crossing == CheapCells.NONE) {
          break;
        }
        long quantity = Math.min(left[line], leftAcross[crossing]);
        flow.ship(byRows ? Arcs.cell(line, crossing) : Arcs.cell(crossing, line), quantity);
        if (leftAcross[crossing] == 0) {
          cells.bar(crossing);
        }
      }
    }
    return flow;
  }
}
