package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.RowScaler;
import java.util.Arrays;

/**
 * Each pair's cheapest <i>open</i> arc, while listed arcs fill and empty. That lets MODI and {@code
 * AUTO}'s start price a pair as one cell, however many arcs it has. For one thread.
 */
public final class OpenArcs {
  /** No listed arc. */
  public static final int NONE = -1;

  private final Network network;
  private final Layout layout;
  private final ScaledCosts costs;
  private final boolean hasParallelArcs;
  private final boolean[] isFull;

  /** By pair, its cheapest open listed arc. Where few pairs have any, it is looked up instead. */
  private final int[] table;

  /** Starts with no arc full. */
  public OpenArcs(Network network, ScaledCosts costs) {
    this.network = network;
    this.costs = costs;
    layout = network.layout;
    hasParallelArcs = network.problem.lanes().hasCarriers();
    isFull = new boolean[network.arcs.listed];
    table = new int[network.listsMostPairs() ? (int) layout.pairs() : 0];
    Arrays.fill(table, NONE);
    for (int arc = 0; table.length > 0 && arc < isFull.length; arc++) {
      enterIfCheaper(arc);
    }
  }

  /** Writes each pair's cost before any arc fills, as {@link CellMatrix#copyInto} lays it out. */
  public void copyInto(int[] copy, boolean linesAreHubs, int stride) {
    costs.matrix.copyInto(copy, linesAreHubs, stride);
    for (int arc = 0; arc < isFull.length; arc++) {
      int hub = network.hubOf(arc);
      int spoke = network.spokeOf(arc);
      int cell = linesAreHubs ? hub * stride + spoke : spoke * stride + hub;
      if (costs.listed[arc] < copy[cell] && network.isUsable(arc)) {
        copy[cell] = (int) costs.listed[arc];
      }
    }
  }

  /** Tells whether a listed arc can take more. */
  public boolean isOpen(int arc) {
    return !isFull[arc] && network.isUsable(arc);
  }

  /** Notes that a listed arc has become full, or has room again. */
  public void setFull(int arc, boolean full) {
    isFull[arc] = full;
    if (table.length > 0 && !full) {
      enterIfCheaper(arc);
    } else if (table.length > 0) {
      table[placeOf(arc)] =
          hasParallelArcs ? lookUp(network.arcs.tail(arc), network.arcs.head(arc)) : NONE;
    }
  }

  /** Returns a pair's cheapest open listed arc, or {@link #NONE}. */
  public int listed(int hub, int spoke) {
    if (table.length > 0) {
      return table[spoke * layout.hubs + hub];
    }
    Grouping bySpoke = network.listedBySpoke();
    return bySpoke.start(spoke) == bySpoke.end(spoke)
        ? NONE
        : lookUp(layout.senderOf(hub, spoke), layout.receiverOf(hub, spoke));
  }

  /**
   * Returns a pair's cheapest open arc, which is its stored cell unless a listed one costs less.
   */
  public long arc(int hub, int spoke) {
    int listed = listed(hub, spoke);
    boolean wins = listed != NONE && (!hasParallelArcs || costs.listed[listed] < cell(hub, spoke));
    return wins ? listed : network.cellAt(hub, spoke);
  }

  /** Returns that arc's cost, or {@link RowScaler#NO_LANE}. */
  public int cost(int hub, int spoke) {
    int listed = listed(hub, spoke);
    return listed == NONE
        ? cell(hub, spoke)
        : (int) Math.min(costs.listed[listed], cell(hub, spoke));
  }

  private int cell(int hub, int spoke) {
    return costs.matrix.get(layout.senderOf(hub, spoke), layout.receiverOf(hub, spoke));
  }

  private int placeOf(int arc) {
    return network.spokeOf(arc) * layout.hubs + network.hubOf(arc);
  }

  private void enterIfCheaper(int arc) {
    int place = placeOf(arc);
    table[place] = cheaper(table[place], arc);
  }

  private int lookUp(int sender, int receiver) {
    Arcs arcs = network.arcs;
    int best = NONE;
    for (int at = arcs.firstPlace(sender, receiver); arcs.joins(at, sender, receiver); at++) {
      best = cheaper(best, arcs.bySender.item(at));
    }
    return best;
  }

  private int cheaper(int best, int rival) {
    return isOpen(rival) && (best == NONE || costs.listed[rival] < costs.listed[best])
        ? rival
        : best;
  }
}
