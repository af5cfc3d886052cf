package io.waybill.solver.internal.start;

import static io.waybill.solver.internal.start.HoldingTable.NONE;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import java.util.Arrays;

/**
 * Which hub holds how much of which spoke, and what it would cost to hand that on. A <i>holding</i>
 * is a quantity on one arc. The root counts as a hub here, and the slack as a spoke.
 */
final class Holdings {

  private static final int MOST_TIDIED = 12;

  /** What each hub holds beyond its own quantity. */
  final long[] excess;

  /**
   * A row for each hub: the least by which the cost rises if it hands a unit to each other. A cell
   * may be too low, since a holding that goes leaves its mark until {@link #confirm} looks.
   */
  final int[] handover;

  /** Counts the cells and holdings that are looked at. */
  Watch watch = Watch.endless();

  private final SpokeRows rows;
  private final Arcs arcs;
  private final Minima minima;
  private final int width;

  /** By spoke, what the room of its arcs is multiplied by while it stands for others too. */
  private final float[] weight;

  /** By cell of {@link #handover}, the holding that was last found to have that rise. */
  private final int[] witness;

  /** By hub, whether any cell of its row may be too low. */
  private final boolean[] isStale;

  private final HoldingTable table;
  private long grain;

  Holdings(Network network, SpokeRows rows, Minima minima) {
    this.rows = rows;
    this.minima = minima;
    arcs = network.arcs;
    width = rows.width;
    int hubs = network.layout.hubs + 1;

    excess = new long[hubs];
    handover = new int[hubs * width];
    witness = new int[hubs * width];
    weight = new float[arcs.hasCapacities ? rows.slack : 0];
    isStale = new boolean[hubs];
    table = new HoldingTable(hubs, rows.slack + 1);
  }

  /** Lets go of everything, and sets each hub's own quantity and the grain of all rooms. */
  void clear(long[] own, long newGrain) {
    for (int holding = 0; arcs.hasCapacities && holding < table.size; holding++) {
      if (Arcs.isListed(table.arcOf[holding]) && rows.full[(int) table.arcOf[holding]]) {
        rows.setFull(table.spokeOf[holding], table.hubOf[holding], table.arcOf[holding], false);
      }
    }
    grain = newGrain;
    table.clear();
    Arrays.setAll(excess, hub -> -own[hub]);

    Arrays.fill(isStale, false);

    Arrays.fill(handover, SpokeRows.NO_ARC);
  }

  /**
   * Gives a quantity of a new spoke to the hubs where cost less potential is least.
   *
   * @param share that quantity divided by the spoke's own
   */
  void place(int spoke, long quantity, float share, int[] potentials) {
    if (spoke < weight.length) {
      weight[spoke] = share;
    }
    int row = rows.row(spoke);
    for (long left = quantity; left > 0 && !watch.stopsAfter(width); ) {
      int hub = minima.alongLine(rows.cells, row, width, potentials);
      int holding = holdingFor(spoke, hub, rows.cells[row + hub]);
      long taken = Math.min(left, room(holding));
      left -= taken;
      add(holding, taken);
      // A store for each spoke would make the next one's search wait for this one's.
      if (excess[hub] >= 0 && (potentials[hub] & 1) != 0) {
        potentials[hub]--;
      }
      if (room(holding) == 0) {
        rows.setFull(spoke, hub, table.arcOf[holding], true);
        row = rows.row(spoke);
      }
    }
    for (int holding = table.firstOfSpoke[spoke];
        holding != NONE;
        holding = table.nextOfSpoke[holding]) {
      minima.lower(
          handover, table.hubOf[holding] * width, rows.cells, row, width, -table.costOf[holding]);
    }
  }

  /** Makes a hub's row right, if it holds so little that this beats looking cell by cell. */
  void tidy(int hub) {
    if (isStale[hub] && rows instanceof StoredRows && table.counts[hub] <= MOST_TIDIED) {
      Arrays.fill(handover, hub * width, (hub + 1) * width, SpokeRows.NO_ARC);
      for (int place = 0; place < table.counts[hub]; place++) {
        offerAll(table.ofHub[hub][place]);
      }
      isStale[hub] = false;
    }
  }

  /** Tells whether a cell of {@link #handover} is right. If not, it is now. */
  boolean confirm(int from, int to) {
    return !isStale[from] || findWitness(from, to);
  }

  /** The same, and also notes a holding that has that rise. */
  private boolean findWitness(int from, int to) {
    int cell = from * width + to;
    int claimed = handover[cell];
    int known = witness[cell];
    if (known < table.size
        && table.hubOf[known] == from
        && table.quantityOf[known] > 0
        && rise(known, to) == claimed) {
      return true;
    }

    long best = (long) SpokeRows.NO_ARC << 32;
    int[] own = table.ofHub[from];
    for (int place = 0; place < table.counts[from]; place++) {
      long excess = ((long) rise(own[place], to) << 32 | own[place]) - best;
      best += excess & (excess >> 63);
    }
    int least = (int) (best >> 32);
    witness[cell] = (int) best;
    watch.stopsAfter(4L * table.counts[from]);
    handover[cell] = least;
    return least == claimed;
  }

  /** Returns the arc that a confirmed handover would fill, if that is an empty one. */
  long emptyArcOfHandover(int from, int to) {
    findWitness(from, to);
    int spoke = table.spokeOf[witness[from * width + to]];
    long arc = rows.arc(spoke, to);
    return table.find(spoke, to, arc) == NONE ? arc : Arcs.NONE;
  }

  /** Hands up to a quantity from one hub to another, as far as the cost of that stays as it is. */
  void handOver(int from, int to, long quantity) {

    int rise = handover[from * width + to];
    if (quantity <= 0 || watch.hasStopped() || !findWitness(from, to)) {
      return;
    }
    long left = quantity - moveIfAt(rise, witness[from * width + to], to, quantity);
    if (left > 0 && findWitness(from, to)) {
      // There are ties, and one pass finds them all.
      for (int place = table.counts[from] - 1;
          place >= 0 && left > 0 && !watch.hasStopped();
          place--) {
        left -= moveIfAt(rise, table.ofHub[from][place], to, left);
      }
      watch.stopsAfter(4L * table.counts[from]);
    }
  }

  /** Ships the holdings, as far as the hubs' own quantities go. */
  void shipInto(Flow flow) {
    for (int holding = 0; holding < table.size; holding++) {
      if (table.arcOf[holding] != Arcs.NONE) {
        flow.shipUpTo(table.arcOf[holding], table.quantityOf[holding]);
      }
    }
  }

  private int rise(int holding, int to) {
    return rows.cost(table.spokeOf[holding], to) - table.costOf[holding];
  }

  private long moveIfAt(int rise, int holding, int to, long most) {
    if (rise(holding, to) != rise) {
      return 0;
    }
    int spoke = table.spokeOf[holding];
    int from = table.hubOf[holding];
    int target = holdingFor(spoke, to, table.costOf[holding] + rise);
    boolean isNew = table.quantityOf[target] == 0;
    boolean wasFull = room(holding) == 0;
    long quantity = Math.min(Math.min(most, table.quantityOf[holding]), room(target));
    add(holding, -quantity);
    add(target, quantity);
    if (wasFull) {
      reopen(spoke, from, table.arcOf[holding]);
    }
    if (room(target) == 0) {
      rows.setFull(spoke, to, table.arcOf[target], true);
      for (int other = table.firstOfSpoke[spoke]; other != NONE; other = table.nextOfSpoke[other]) {
        isStale[table.hubOf[other]] = true;
      }
    }
    if (isNew) {
      offerAll(target);
    }
    if (table.quantityOf[holding] == 0) {
      table.release(holding);
      isStale[from] = true;
    }
    return quantity;
  }

  /** An arc that has room again is a way to its hub for all who hold the spoke. */
  private void reopen(int spoke, int hub, long arc) {
    rows.setFull(spoke, hub, arc, false);
    for (int holding = table.firstOfSpoke[spoke];
        holding != NONE;
        holding = table.nextOfSpoke[holding]) {
      int cell = table.hubOf[holding] * width + hub;
      handover[cell] = Math.min(handover[cell], rise(holding, hub));
    }
  }

  private void offerAll(int holding) {
    int row = rows.row(table.spokeOf[holding]);
    minima.lower(
        handover, table.hubOf[holding] * width, rows.cells, row, width, -table.costOf[holding]);
    watch.stopsAfter(width);
  }

  private long room(int holding) {
    long room = arcs.hasCapacities ? arcs.room(table.arcOf[holding]) : Arcs.UNLIMITED;
    if (room == Arcs.UNLIMITED) {
      return room;
    }
    float share = weight[table.spokeOf[holding]];
    if (share != 1 || grain != 1) {
      room = Math.max(1, Math.round(share * (double) room / (double) grain)) * grain;
    }
    return room - table.quantityOf[holding];
  }

  private void add(int holding, long quantity) {
    table.quantityOf[holding] += quantity;
    excess[table.hubOf[holding]] += quantity;
  }

  /** Returns the holding on the cheapest open arc between a spoke and a hub, made if need be. */
  private int holdingFor(int spoke, int hub, int cost) {
    return table.findOrAdd(spoke, hub, rows.arc(spoke, hub), cost);
  }
}
