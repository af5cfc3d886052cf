package io.waybill.solver.internal.start;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.CostUnit;
import io.waybill.solver.internal.network.Grouping;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The rows or the columns of a tableau, each able to name its cheapest open cells. A line keeps a
 * {@link Shortlist}, and is read again only when that runs out; the next list is longer.
 */
abstract sealed class Lines implements CheapCells permits Rows, Columns {
  private static final int FIRST_LENGTH = 4;
  private static final int GROWTH = 4;

  /** The longest list that is worth a scan of the line for each of its cells. */
  private static final int MOST_SCANS = 8;

  /** Stands for a list not yet made: it is empty, and may have left cells out. */
  private static final Shortlist UNREAD = new Shortlist(0);

  final int count;
  final Tableau tableau;

  /** What each line has left to ship or to receive. */
  private final long[] left;

  /** The same for each crossing line. */
  final long[] leftAcross;

  private final @Nullable NarrowLines narrow;
  private final boolean areRows;
  private final Grouping listedArcs;
  private final Shortlist[] shortlists;

  /** Longer where capacities make a line use more cells. */
  private final int firstLength;

  /** Keeps the memory of all lists linear in nodes and listed lanes. */
  private final int longestList;

  Lines(Tableau tableau, boolean areRows) {
    Arcs arcs = tableau.network.arcs;
    this.tableau = tableau;
    this.areRows = areRows;
    left = areRows ? tableau.flow.stock : tableau.flow.need;
    leftAcross = areRows ? tableau.flow.need : tableau.flow.stock;
    listedArcs = areRows ? arcs.bySender : arcs.byReceiver;
    narrow = tableau.narrowLines(areRows);
    count = left.length;
    firstLength = arcs.hasCapacities ? GROWTH * FIRST_LENGTH : FIRST_LENGTH;
    shortlists = new Shortlist[count];
    Arrays.fill(shortlists, UNREAD);
    longestList = arcs.cells.isEmpty() ? 0 : Math.max(64, 8 * leftAcross.length / count);
  }

  /** After {@link #rank}, ships the most it can through a line's cheapest open cell. */
  final void shipCheapest(int line) {
    int crossing = crossing(line, 0);
    tableau.ship(areRows ? line : crossing, areRows ? crossing : line, listed(line));
  }

  @Override
  public final int cheapest(int line) {
    // The line before is done, and its list would only take memory.
    if (line > 0) {
      shortlists[line - 1] = UNREAD;
    }
    return rank(line, 1) > 0 ? crossing(line, 0) : NONE;
  }

  @Override
  public final int listed(int line) {
    return shortlists[line].listed(0);
  }

  /** A shortlist drops its closed cells when it comes to them. */
  @Override
  public final void bar(int crossing) {}

  /** Offers a line's open cells that are not listed. */
  abstract void offerCells(int line, Shortlist shortlist);

  /**
   * Finds a line's {@code wanted} cheapest open cells, one or two, and returns how many there are.
   * Once the watch has called a stop there are none, which ends every start.
   */
  final int rank(int line, int wanted) {
    if (left[line] == 0 || tableau.watch.stopsAfter(32)) {
      shortlists[line] = UNREAD;
      return 0;
    }
    Shortlist shortlist = shortlists[line];
    int found = 0;
    while (found < wanted && found < shortlist.size()) {
      int listed = shortlist.listed(found);
      if (leftAcross[shortlist.crossing(found)] > 0
          && (listed == Shortlist.CELL || tableau.hasRoom(listed))) {
        found++;
      } else {
        shortlist.remove(found);
      }
    }
    if (found == wanted || !shortlist.overflowed()) {
      return found;
    }
    shortlists[line] = read(line, shortlist.capacity());
    return Math.min(wanted, shortlists[line].size());
  }

  /** After {@link #rank}, returns the line that crosses at the cheapest (0) or second cell (1). */
  final int crossing(int line, int rank) {
    return shortlists[line].crossing(rank);
  }

  /** After {@link #rank}, returns that cell's {@link CostUnit#key}. */
  final double key(int line, int rank) {
    return shortlists[line].key(rank);
  }

  private Shortlist read(int line, int lastLength) {
    Arcs arcs = tableau.network.arcs;
    int listed = listedArcs.end(line) - listedArcs.start(line);
    // Scans cost as much again for each cell, so their lists grow slowly.
    int grown = narrow != null && lastLength <= MOST_SCANS ? lastLength + 1 : GROWTH * lastLength;
    int length = Math.min(grown, Math.max(longestList, listed + 1));
    Shortlist shortlist = new Shortlist(Math.max(firstLength, length));
    if (narrow != null && shortlist.capacity() <= MOST_SCANS) {
      narrow.offerCheapest(line, leftAcross, shortlist);
    } else if (!arcs.cells.isEmpty()) {
      offerCells(line, shortlist);
    }
    for (int place = listedArcs.start(line); place < listedArcs.end(line); place++) {
      int arc = listedArcs.item(place);
      int crossing = areRows ? arcs.head(arc) : arcs.tail(arc);
      if (tableau.unit.mayReach(arcs.cost(arc), shortlist.threshold())
          && leftAcross[crossing] > 0
          && tableau.hasRoom(arc)) {
        shortlist.offer(tableau.unit.key(arcs.cost(arc)), crossing, arc);
      }
    }
    tableau.watch.stopsAfter(listed + (arcs.cells.isEmpty() ? 0 : (long) leftAcross.length));
    shortlist.sort();
    return shortlist;
  }
}
