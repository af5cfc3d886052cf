package io.waybill.solver.internal.start;

import static io.waybill.solver.internal.start.HoldingTable.NONE;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import io.waybill.solver.internal.network.Watch;
import java.util.Arrays;

/**
 * Which hub holds how much of which spoke. A <i>holding</i> is a quantity on one arc. The root
 * counts as a hub here, and the slack as a spoke.
 */
final class Holdings {
  /** What each hub holds beyond its own quantity. */
  final long[] excess;

  final Handovers handovers;

  private final SpokeRows rows;
  private final Arcs arcs;
  private final Minima minima;
  private final HoldingTable table;

  /** By spoke, what the room of its arcs is multiplied by while it stands for others too. */
  private final float[] weight;

  private long grain;

  Holdings(Network network, SpokeRows rows, Minima minima) {
    this.rows = rows;
    this.minima = minima;
    arcs = network.arcs;
    excess = new long[network.layout.hubs + 1];
    table = new HoldingTable(excess.length, rows.slack + 1);
    handovers = new Handovers(rows, table, minima);
    weight = new float[arcs.hasCapacities ? rows.slack : 0];
  }

  /** Lets go of everything, and sets each hub's own quantity and the grain of all rooms. */
  void clear(long[] own, long newGrain) {
    for (int holding = 0; arcs.hasCapacities && holding < table.size; holding++) {
      if (room(holding) == 0) {
        setFull(holding, false);
      }
    }
    grain = newGrain;
    table.clear();
    handovers.clear();
    Arrays.setAll(excess, hub -> -own[hub]);
  }

  /**
   * Gives a quantity of a new spoke to the hubs where cost less potential is least.
   *
   * @param share that quantity divided by the spoke's own
   */
  void place(int spoke, long quantity, float share, int[] potentials, Watch watch) {
    if (spoke < weight.length) {
      weight[spoke] = share;
    }
    int row = rows.row(spoke);
    for (long left = quantity; left > 0 && !watch.stopsAfter(rows.width); ) {
      int hub = minima.alongLine(rows.cells, row, rows.width, potentials);
      int holding = holdingFor(spoke, hub, rows.cells[row + hub]);
      long taken = Math.min(left, room(holding));
      left -= taken;
      add(holding, taken);
      // A store for each spoke would make the next one's search wait for this one's.
      if (excess[hub] >= 0 && (potentials[hub] & 1) != 0) {
        potentials[hub]--;
      }
      if (room(holding) == 0) {
        setFull(holding, true);
        row = rows.row(spoke);
      }
    }
    for (int own = table.firstOfSpoke[spoke]; own != NONE; own = table.nextOfSpoke[own]) {
      handovers.add(own, row);
    }
  }

  /** Hands up to a quantity from one hub to another, as far as the cost of that stays as it is. */
  void handOver(int from, int to, long quantity, Watch watch) {
    int rise = handovers.get(from, to);
    int witness = quantity > 0 && !watch.hasStopped() ? handovers.witness(from, to, watch) : NONE;
    long left = witness == NONE ? 0 : quantity - move(witness, to, quantity, watch);
    if (left > 0 && handovers.witness(from, to, watch) != NONE) {
      // There are ties, and one pass finds them all.
      for (int place = table.counts[from] - 1;
          place >= 0 && left > 0 && !watch.stopsAfter(4);
          place--) {
        int holding = table.ofHub[from][place];
        left -= handovers.rise(holding, to) == rise ? move(holding, to, left, watch) : 0;
      }
    }
  }

  /** Returns the arc that a confirmed handover would fill, if that is an empty one. */
  long emptyArcOfHandover(int from, int to, Watch watch) {
    int witness = handovers.witness(from, to, watch);
    if (witness == NONE) {
      return Arcs.NONE;
    }
    long arc = rows.arc(table.spokeOf[witness], to);
    return table.find(table.spokeOf[witness], to, arc) == NONE ? arc : Arcs.NONE;
  }

  /** Ships the holdings, as far as the hubs' own quantities go. */
  void shipInto(Flow flow) {
    for (int holding = 0; holding < table.size; holding++) {
      if (table.arcOf[holding] != Arcs.NONE) {
        flow.shipUpTo(table.arcOf[holding], table.quantityOf[holding]);
      }
    }
  }

  /** Moves as much of a holding to a hub as its cheapest open arc takes. Returns what went. */
  private long move(int holding, int to, long most, Watch watch) {
    int spoke = table.spokeOf[holding];
    int target = holdingFor(spoke, to, table.costOf[holding] + handovers.rise(holding, to));
    boolean isNew = table.quantityOf[target] == 0;
    boolean wasFull = room(holding) == 0;
    long quantity = Math.min(Math.min(most, table.quantityOf[holding]), room(target));
    add(holding, -quantity);
    add(target, quantity);
    if (wasFull) {
      reopen(holding);
    }
    if (room(target) == 0) {
      close(target);
    }
    if (isNew) {
      handovers.add(target, rows.row(spoke));
      watch.stopsAfter(rows.width);
    }
    if (table.quantityOf[holding] == 0) {
      handovers.markStale(table.hubOf[holding]);
      table.release(holding);
    }
    return quantity;
  }

  /** An arc that has room again is a way to its hub for all who hold the spoke. */
  private void reopen(int holding) {
    setFull(holding, false);
    int spoke = table.spokeOf[holding];
    for (int own = table.firstOfSpoke[spoke]; own != NONE; own = table.nextOfSpoke[own]) {
      handovers.addWay(own, table.hubOf[holding]);
    }
  }

  /** One that has filled is no longer. */
  private void close(int holding) {
    setFull(holding, true);
    int spoke = table.spokeOf[holding];
    for (int own = table.firstOfSpoke[spoke]; own != NONE; own = table.nextOfSpoke[own]) {
      handovers.markStale(table.hubOf[own]);
    }
  }

  private void setFull(int holding, boolean isFull) {
    rows.setFull(table.spokeOf[holding], table.hubOf[holding], table.arcOf[holding], isFull);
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
