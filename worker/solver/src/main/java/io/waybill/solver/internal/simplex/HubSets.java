package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.BitSets;
import io.waybill.solver.internal.network.Layout;

/**
 * Subtrees as sets of bits, one bit for each hub. A pivot flips the moved hubs in the set of every
 * node of its cycle: those on one side lose them and those on the other gain them. A node of the
 * stem then holds what its former child has just been flipped to: all that moved but the child's
 * own. That is more arithmetic than a {@link Preorder} needs, but it follows no links and takes few
 * branches.
 */
final class HubSets implements Subtrees {
  private final int[] parent;
  private final BitSets bitSets;
  private final int hubs;
  private final int words;

  /** A set for each node, and one more for the entering arc. */
  private final long[] sets;

  /** Where each node's set begins. The entering arc's is empty between pivots. */
  private final int[] offsets;

  HubSets(Layout layout, int[] parent, BitSets bitSets) {
    this.parent = parent;
    this.bitSets = bitSets;
    hubs = layout.hubs;
    words = BitSets.wordsFor(hubs);
    sets = new long[(layout.nodes + 1) * words];
    offsets = new int[layout.nodes + 1];
    for (int node = 0; node < offsets.length; node++) {
      offsets[node] = node * words;
    }
    for (int hub = 0; hub < hubs; hub++) {
      sets[hub * words + hub / Long.SIZE] = 1L << hub;
    }
  }

  @Override
  public void append(int node) {
    for (int word = 0; word < words; word++) {
      sets[offsets[parent[node]] + word] |= sets[offsets[node] + word];
    }
  }

  @Override
  public boolean isLeafSpoke(int node) {
    return bitSets.isEmpty(sets, offsets[node], words);
  }

  @Override
  public void move(Cycle cycle, int leavingPlace, int upward) {
    int[] nodes = cycle.nodes;
    int emptied = offsets[nodes[leavingPlace]];
    bitSets.flip(sets, words, emptied, offsets, nodes, cycle.first, cycle.last);
    for (int place = leavingPlace; place != cycle.middle; place -= upward) {
      offsets[nodes[place]] = offsets[nodes[place - upward]];
    }
    offsets[nodes[cycle.middle]] = emptied;
  }

  @Override
  public void lostChild(int node) {}

  @Override
  public void raise(int top, int[] potentials, int amount) {
    bitSets.add(sets, offsets[top], potentials, hubs, amount);
  }

  @Override
  public void raise(int top, long[] potentials, long amount) {
    bitSets.add(sets, offsets[top], potentials, hubs, amount);
  }
}
