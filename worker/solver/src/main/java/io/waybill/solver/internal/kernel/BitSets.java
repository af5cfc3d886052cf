package io.waybill.solver.internal.kernel;

/**
 * The loops over sets of hubs. A set is {@code words} consecutive longs of one array, and hub h is
 * its bit h. {@link ScalarBitSets} defines what they do.
 */
public interface BitSets {
  /** Returns the words in a set: one, four, or a multiple of eight. */
  static int wordsFor(int hubs) {
    return hubs <= 64 ? 1 : hubs <= 256 ? 4 : 8 * ((hubs + 511) / 512);
  }

  /** Tells whether the set that begins at {@code offset} is empty. */
  boolean isEmpty(long[] sets, int offset, int words);

  /**
   * Flips the bits of the set at {@code source} in the sets at {@code offsets[nodes[first]]} to
   * {@code offsets[nodes[last]]}, of which it may be one.
   */
  void flip(long[] sets, int words, int source, int[] offsets, int[] nodes, int first, int last);

  /** Adds to the values of the hubs in a set. The values are followed by {@link Scans#PADDING}. */
  void add(long[] sets, int offset, int[] values, int hubs, int amount);

  /** Adds to the values of the hubs in a set. The values are followed by {@link Scans#PADDING}. */
  void add(long[] sets, int offset, long[] values, int hubs, long amount);
}
