package io.waybill.solver.internal.start;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Flow;
import io.waybill.solver.internal.network.Network;
import java.util.Arrays;

/**
 * Which hub holds how much of which spoke, and what it would cost to hand that on. A <i>holding</i>
 * is a quantity on one arc. The root counts as a hub here, and the slack as a spoke.
 */
final class Holdings {
  private static final int NONE = -1;

  private static final int MOST_TIDIED = 12;

  /** What each hub holds beyond its own quantity. */
  final long[] excess;

  /**
   * A row for each hub: the least by which the cost rises if it hands a unit to each other. A cell
   * may be too low, since a holding that goes leaves its mark until {@link #confirm} looks.
   */
  final int[] handover;

  /** The cells and holdings looked at so far. */
  long work;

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

  private final int[][] ofHub;
  private final int[] counts;
  private final int[] firstOfSpoke;

  private long grain;
  private int size;
  private int firstFree = NONE;
  private int[] spokeOf;
  private int[] hubOf;
  private int[] costOf;
  private int[] nextOfSpoke;
  private int[] placeAtHub;
  private long[] arcOf;
  private long[] quantityOf;

  Holdings(Network network, SpokeRows rows, Minima minima) {
    this.rows = rows;
    this.minima = minima;
    arcs = network.arcs;
    width = rows.width;
    int hubs = network.layout.hubs + 1;
    int capacity = rows.slack + 2 * hubs;
    excess = new long[hubs];
    handover = new int[hubs * width];
    witness = new int[hubs * width];
    weight = new float[arcs.hasCapacities ? rows.slack : 0];
    ofHub = new int[hubs][2 * capacity / hubs];
    counts = new int[hubs];
    isStale = new boolean[hubs];
    firstOfSpoke = new int[rows.slack + 1];
    spokeOf = new int[capacity];
    hubOf = new int[capacity];
    costOf = new int[capacity];
    nextOfSpoke = new int[capacity];
    placeAtHub = new int[capacity];
    arcOf = new long[capacity];
    quantityOf = new long[capacity];
  }

  /** Lets go of everything, and sets each hub's own quantity and the grain of all rooms. */
  void clear(long[] own, long newGrain) {
    for (int holding = 0; arcs.hasCapacities && holding < size; holding++) {
      if (Arcs.isListed(arcOf[holding]) && rows.full[(int) arcOf[holding]]) {
        rows.setFull(spokeOf[holding], hubOf[holding], arcOf[holding], false);
      }
    }
    grain = newGrain;
    size = 0;
    firstFree = NONE;
    Arrays.setAll(excess, hub -> -own[hub]);
    Arrays.fill(counts, 0);
    Arrays.fill(isStale, false);
    Arrays.fill(firstOfSpoke, NONE);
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
    for (long left = quantity; left > 0; ) {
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
        rows.setFull(spoke, hub, arcOf[holding], true);
        row = rows.row(spoke);
      }
      work += width;
    }
    for (int holding = firstOfSpoke[spoke]; holding != NONE; holding = nextOfSpoke[holding]) {
      minima.lower(handover, hubOf[holding] * width, rows.cells, row, width, -costOf[holding]);
    }
  }

  /** Makes a hub's row right, if it holds so little that this beats looking cell by cell. */
  void tidy(int hub) {
    if (isStale[hub] && rows.isStored && counts[hub] <= MOST_TIDIED) {
      Arrays.fill(handover, hub * width, (hub + 1) * width, SpokeRows.NO_ARC);
      for (int place = 0; place < counts[hub]; place++) {
        offerAll(ofHub[hub][place]);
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
    if (known < size
        && hubOf[known] == from
        && quantityOf[known] > 0
        && rise(known, to) == claimed) {
      return true;
    }

    long best = (long) SpokeRows.NO_ARC << 32;
    int[] own = ofHub[from];
    for (int place = 0; place < counts[from]; place++) {
      long excess = ((long) rise(own[place], to) << 32 | own[place]) - best;
      best += excess & (excess >> 63);
    }
    int least = (int) (best >> 32);
    witness[cell] = (int) best;
    work += 4L * counts[from];
    handover[cell] = least;
    return least == claimed;
  }

  /** Returns the arc that a confirmed handover would fill, if that is an empty one. */
  long emptyArcOfHandover(int from, int to) {
    findWitness(from, to);
    int spoke = spokeOf[witness[from * width + to]];
    long arc = rows.arc(spoke, to);
    return find(spoke, to, arc) == NONE ? arc : Arcs.NONE;
  }

  /** Hands up to a quantity from one hub to another, as far as the cost of that stays as it is. */
  void handOver(int from, int to, long quantity) {

    int rise = handover[from * width + to];
    if (quantity <= 0 || !findWitness(from, to)) {
      return;
    }
    long left = quantity - moveIfAt(rise, witness[from * width + to], to, quantity);
    if (left > 0 && findWitness(from, to)) {
      // There are ties, and one pass finds them all.
      for (int place = counts[from] - 1; place >= 0 && left > 0; place--) {
        left -= moveIfAt(rise, ofHub[from][place], to, left);
      }
      work += 4L * counts[from];
    }
  }

  /** Ships the holdings, as far as the hubs' own quantities go. */
  void shipInto(Flow flow) {
    for (int holding = 0; holding < size; holding++) {
      if (arcOf[holding] != Arcs.NONE) {
        flow.shipUpTo(arcOf[holding], quantityOf[holding]);
      }
    }
  }

  private int rise(int holding, int to) {
    return rows.cost(spokeOf[holding], to) - costOf[holding];
  }

  private long moveIfAt(int rise, int holding, int to, long most) {
    if (rise(holding, to) != rise) {
      return 0;
    }
    int spoke = spokeOf[holding];
    int from = hubOf[holding];
    int target = holdingFor(spoke, to, costOf[holding] + rise);
    boolean isNew = quantityOf[target] == 0;
    boolean wasFull = room(holding) == 0;
    long quantity = Math.min(Math.min(most, quantityOf[holding]), room(target));
    add(holding, -quantity);
    add(target, quantity);
    if (wasFull) {
      reopen(spoke, from, arcOf[holding]);
    }
    if (room(target) == 0) {
      rows.setFull(spoke, to, arcOf[target], true);
      for (int other = firstOfSpoke[spoke]; other != NONE; other = nextOfSpoke[other]) {
        isStale[hubOf[other]] = true;
      }
    }
    if (isNew) {
      offerAll(target);
    }
    if (quantityOf[holding] == 0) {
      release(holding);
    }
    return quantity;
  }

  /** An arc that has room again is a way to its hub for all who hold the spoke. */
  private void reopen(int spoke, int hub, long arc) {
    rows.setFull(spoke, hub, arc, false);
    for (int holding = firstOfSpoke[spoke]; holding != NONE; holding = nextOfSpoke[holding]) {
      int cell = hubOf[holding] * width + hub;
      handover[cell] = Math.min(handover[cell], rise(holding, hub));
    }
  }

  private void offerAll(int holding) {
    int row = rows.row(spokeOf[holding]);
    minima.lower(handover, hubOf[holding] * width, rows.cells, row, width, -costOf[holding]);
    work += width;
  }

  private long room(int holding) {
    long room = arcs.hasCapacities ? arcs.room(arcOf[holding]) : Arcs.UNLIMITED;
    if (room == Arcs.UNLIMITED) {
      return room;
    }
    float share = weight[spokeOf[holding]];
    if (share != 1 || grain != 1) {
      room = Math.max(1, Math.round(share * (double) room / (double) grain)) * grain;
    }
    return room - quantityOf[holding];
  }

  private void add(int holding, long quantity) {
    quantityOf[holding] += quantity;
    excess[hubOf[holding]] += quantity;
  }

  /** Returns the holding on the cheapest open arc between a spoke and a hub, made if need be. */
  private int holdingFor(int spoke, int hub, int cost) {
    long arc = rows.arc(spoke, hub);
    int holding = find(spoke, hub, arc);
    if (holding != NONE) {
      return holding;
    }
    holding = claim();
    spokeOf[holding] = spoke;
    hubOf[holding] = hub;
    costOf[holding] = cost;
    arcOf[holding] = arc;
    quantityOf[holding] = 0;
    nextOfSpoke[holding] = firstOfSpoke[spoke];
    firstOfSpoke[spoke] = holding;
    if (counts[hub] == ofHub[hub].length) {
      ofHub[hub] = Arrays.copyOf(ofHub[hub], 2 * counts[hub]);
    }
    placeAtHub[holding] = counts[hub];
    ofHub[hub][counts[hub]++] = holding;
    return holding;
  }

  private int find(int spoke, int hub, long arc) {
    int holding = firstOfSpoke[spoke];
    while (holding != NONE && (hubOf[holding] != hub || arcOf[holding] != arc)) {
      holding = nextOfSpoke[holding];
    }
    return holding;
  }

  private int claim() {
    if (firstFree != NONE) {
      int holding = firstFree;
      firstFree = nextOfSpoke[holding];
      return holding;
    }
    if (size == spokeOf.length) {
      spokeOf = Arrays.copyOf(spokeOf, 2 * size);
      hubOf = Arrays.copyOf(hubOf, 2 * size);
      costOf = Arrays.copyOf(costOf, 2 * size);
      nextOfSpoke = Arrays.copyOf(nextOfSpoke, 2 * size);
      placeAtHub = Arrays.copyOf(placeAtHub, 2 * size);
      arcOf = Arrays.copyOf(arcOf, 2 * size);
      quantityOf = Arrays.copyOf(quantityOf, 2 * size);
    }
    return size++;
  }

  private void release(int holding) {
    int hub = hubOf[holding];

    isStale[hub] = true;
    int last = ofHub[hub][--counts[hub]];
    ofHub[hub][placeAtHub[holding]] = last;
    placeAtHub[last] = placeAtHub[holding];
    int spoke = spokeOf[holding];
    if (firstOfSpoke[spoke] == holding) {
      firstOfSpoke[spoke] = nextOfSpoke[holding];
    } else {
      int before = firstOfSpoke[spoke];
      while (nextOfSpoke[before] != holding) {
        before = nextOfSpoke[before];
      }
      nextOfSpoke[before] = nextOfSpoke[holding];
    }
    nextOfSpoke[holding] = firstFree;
    firstFree = holding;
  }
}
