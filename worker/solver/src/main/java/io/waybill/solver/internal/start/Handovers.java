package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.network.Watch;
import java.util.Arrays;

/**
 * For each pair of hubs, the least by which the cost rises if the first hands a unit of some spoke
 * to the second. These are the edges of the {@link HubPaths}.
 *
 * <p>A new holding lowers its hub's row at once. One that goes only marks the row as <i>stale</i>:
 * its cells may then be too low, until a path relies on one and {@link #confirm} looks.
 */
final class Handovers {
  private static final int MOST_TIDIED = 12;

  /** A row for each hub. */
  final int[] rises;

  private final SpokeRows rows;
  private final HoldingTable table;
  private final Minima minima;
  private final int width;
  private final boolean[] isStale;

  /** By cell, the holding that was last found to have that rise. */
  private final int[] witnesses;

  Handovers(SpokeRows rows, HoldingTable table, Minima minima) {
    this.rows = rows;
    this.table = table;
    this.minima = minima;
    width = rows.width;
    isStale = new boolean[table.counts.length];
    rises = new int[isStale.length * width];
    witnesses = new int[rises.length];
  }

  void clear() {
    Arrays.fill(isStale, false);
    Arrays.fill(rises, SpokeRows.NO_ARC);
  }

  int get(int from, int to) {
    return rises[from * width + to];
  }

  /** Returns by how much the cost rises if a unit of a holding goes to a hub. */
  int rise(int holding, int to) {
    return rows.cost(table.spokeOf[holding], to) - table.costOf[holding];
  }

  /** Takes in a new holding, given where its spoke's row begins. */
  void add(int holding, int row) {
    minima.lower(
        rises, table.hubOf[holding] * width, rows.cells, row, width, -table.costOf[holding]);
  }

  /** Takes in a new way from a holding to one hub. */
  void addWay(int holding, int to) {
    int cell = table.hubOf[holding] * width + to;
    rises[cell] = Math.min(rises[cell], rise(holding, to));
  }

  /** Notes that a hub has lost a holding, or a way from one. */
  void markStale(int hub) {
    isStale[hub] = true;
  }

  /** Makes a hub's row right, if it holds so little that this beats looking cell by cell. */
  void tidy(int hub) {
    if (isStale[hub] && table.counts[hub] <= MOST_TIDIED) {
      Arrays.fill(rises, hub * width, (hub + 1) * width, SpokeRows.NO_ARC);
      for (int place = 0; place < table.counts[hub]; place++) {
        int holding = table.ofHub[hub][place];
        add(holding, rows.row(table.spokeOf[holding]));
      }
      isStale[hub] = false;
    }
  }

  /** Tells whether a cell is right. If not, it is now. */
  boolean confirm(int from, int to, Watch watch) {
    return !isStale[from] || witness(from, to, watch) != HoldingTable.NONE;
  }

  /** Returns a holding that has a cell's rise. If none has, it makes the cell right instead. */
  int witness(int from, int to, Watch watch) {
    int cell = from * width + to;
    int claimed = rises[cell];
    int known = witnesses[cell];
    if (known < table.size
        && table.hubOf[known] == from
        && table.quantityOf[known] > 0
        && rise(known, to) == claimed) {
      return known;
    }
    // The rise is in the high half and its holding in the low one, which spares a branch.
    long best = (long) SpokeRows.NO_ARC << 32;
    int[] own = table.ofHub[from];
    for (int place = 0; place < table.counts[from]; place++) {
      long excess = ((long) rise(own[place], to) << 32 | own[place]) - best;
      best += excess & (excess >> 63);
    }
    watch.stopsAfter(4L * table.counts[from]);
    witnesses[cell] = (int) best;
    rises[cell] = (int) (best >> 32);
    return rises[cell] == claimed ? witnesses[cell] : HoldingTable.NONE;
  }
}
