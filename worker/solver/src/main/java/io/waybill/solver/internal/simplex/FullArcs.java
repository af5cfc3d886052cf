package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.network.Arcs;
import io.waybill.solver.internal.network.Grouping;
import io.waybill.solver.internal.network.Network;

/** The arcs that are outside the tree and at their capacity, laid out for pricing: by spoke. */
final class FullArcs {
  final int[] arc;
  final int[] hub;
  final long[] cost;

  private final Network network;
  private final Goal goal;
  private final boolean[] isFull;

  /** Gives each spoke as many places as it has listed arcs. */
  private final Grouping places;

  private final int[] counts;
  private int size;

  FullArcs(Network network, Goal goal) {
    this.network = network;
    this.goal = goal;
    Arcs arcs = network.arcs;
    places = network.listedBySpoke();
    int most = arcs.hasCapacities ? arcs.listed : 0;
    arc = new int[most];
    hub = new int[most];
    cost = new long[most];
    isFull = new boolean[arcs.listed];
    counts = new int[arcs.hasCapacities ? network.layout.spokes : 0];
  }

  /** Tells whether an arc is one of them. */
  boolean contains(long any) {
    return Arcs.isListed(any) && isFull[(int) any];
  }

  /** Returns the place of the first full arc of the spoke with this index. */
  int start(int spoke) {
    return places.start(spoke);
  }

  /** Returns the place after its last. */
  int end(int spoke) {
    return places.start(spoke) + counts[spoke];
  }

  void add(int listed, long itsCost) {
    int spoke = network.spokeOf(listed);
    put(end(spoke), listed, network.hubOf(listed), itsCost);
    counts[spoke]++;
    size++;
    mark(listed, true);
  }

  /** Returns what the arc carries. */
  long remove(int listed) {
    int spoke = network.spokeOf(listed);
    int place = start(spoke);
    while (arc[place] != listed) {
      place++;
    }
    counts[spoke]--;
    size--;
    put(place, arc[end(spoke)], hub[end(spoke)], cost[end(spoke)]);
    mark(listed, false);
    return network.arcs.room(listed);
  }

  int[] toArray() {
    int[] all = new int[size];
    for (int spoke = 0, copied = 0; copied < size; copied += counts[spoke++]) {
      System.arraycopy(arc, start(spoke), all, copied, counts[spoke]);
    }
    return all;
  }

  private void mark(int listed, boolean full) {
    isFull[listed] = full;
    goal.setFull(listed, full);
  }

  private void put(int place, int listed, int itsHub, long itsCost) {
    arc[place] = listed;
    hub[place] = itsHub;
    cost[place] = itsCost;
  }
}
