package io.waybill.solver.internal.kernel;

/** The plain loops: the reference that the vector form must equal, and its fallback. */
final class ScalarBitSets implements BitSets {
  static final ScalarBitSets INSTANCE = new ScalarBitSets();

  private ScalarBitSets() {}

  @Override
  public boolean isEmpty(long[] sets, int offset, int words) {
    long bits = sets[offset];
    for (int word = 1; word < words; word++) {
      bits |= sets[offset + word];
    }
    return bits == 0;
  }

  @Override
  public void flip(
      long[] sets, int words, int source, int[] offsets, int[] nodes, int first, int last) {
    for (int word = 0; word < words; word++) {
      long bits = sets[source + word];
      for (int place = first; place <= last; place++) {
        sets[offsets[nodes[place]] + word] ^= bits;
      }
    }
  }

  @Override
  public void add(long[] sets, int offset, int[] values, int hubs, int amount) {
    for (int first = 0; first < hubs; first += Long.SIZE) {
      for (long bits = sets[offset + first / Long.SIZE]; bits != 0; bits &= bits - 1) {
        values[first + Long.numberOfTrailingZeros(bits)] += amount;
      }
    }
  }

  @Override
  public void add(long[] sets, int offset, long[] values, int hubs, long amount) {
    for (int first = 0; first < hubs; first += Long.SIZE) {
      for (long bits = sets[offset + first / Long.SIZE]; bits != 0; bits &= bits - 1) {
        values[first + Long.numberOfTrailingZeros(bits)] += amount;
      }
    }
  }
}
