package io.waybill.solver.internal.start;

import java.util.Arrays;

/**
 * The records of some {@link Holdings}, to be found by hub and by spoke. A free record has no
 * quantity.
 */
final class HoldingTable {
  static final int NONE = -1;

  /** By hub, its holdings in no order, and how many they are. */
  final int[][] ofHub;

  final int[] counts;
  final int[] firstOfSpoke;

  /** All records in use are below this. */
  int size;

  int[] spokeOf;
  int[] hubOf;
  int[] costOf;
  int[] nextOfSpoke;
  long[] arcOf;
  long[] quantityOf;

  private int[] placeAtHub;
  private int firstFree = NONE;

  HoldingTable(int hubs, int spokes) {
    int capacity = spokes + 2 * hubs;
    ofHub = new int[hubs][2 * capacity / hubs];
    counts = new int[hubs];
    firstOfSpoke = new int[spokes];
    spokeOf = new int[capacity];
    hubOf = new int[capacity];
    costOf = new int[capacity];
    nextOfSpoke = new int[capacity];
    placeAtHub = new int[capacity];
    arcOf = new long[capacity];
    quantityOf = new long[capacity];
  }

  void clear() {
    size = 0;
    firstFree = NONE;
    Arrays.fill(counts, 0);
    Arrays.fill(firstOfSpoke, NONE);
  }

  /** Returns the holding on an arc between a spoke and a hub, or {@link #NONE}. */
  int find(int spoke, int hub, long arc) {
    int holding = firstOfSpoke[spoke];
    while (holding != NONE && (hubOf[holding] != hub || arcOf[holding] != arc)) {
      holding = nextOfSpoke[holding];
    }
    return holding;
  }

  /** The same, but makes an empty one if there is none. */
  int findOrAdd(int spoke, int hub, long arc, int cost) {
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

  /** Removes an empty holding. The last of its hub takes its place there. */
  void release(int holding) {
    int hub = hubOf[holding];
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
}
