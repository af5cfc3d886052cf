package io.waybill.solver.internal.kernel;

import static io.waybill.solver.internal.kernel.VectorScans.INTS;
import static io.waybill.solver.internal.kernel.VectorScans.LONGS;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the widest registers. */
final class VectorBitSets implements BitSets {
  static final VectorBitSets INSTANCE = new VectorBitSets();

  // A bit for each lane. Java 17 has no instruction that makes a mask from bits.
  private static final int[] INT_BITS = IntStream.range(0, 16).map(lane -> 1 << lane).toArray();
  private static final long[] LONG_BITS = LongStream.range(0, 8).map(lane -> 1L << lane).toArray();

  private static final VectorSpecies<Long> FOUR = LongVector.SPECIES_256;

  private VectorBitSets() {}

  @Override
  public boolean isEmpty(long[] sets, int offset, int words) {
    if (words == 1) {
      return sets[offset] == 0;
    }
    LongVector bits = LongVector.fromArray(FOUR, sets, offset);
    for (int word = 4; word < words; word += 4) {
      bits = bits.or(LongVector.fromArray(FOUR, sets, offset + word));
    }
    return bits.eq(0).allTrue();
  }

  @Override
  public void flip(
      long[] sets, int words, int source, int[] offsets, int[] nodes, int first, int last) {
    if (words == 1) {
      ScalarBitSets.INSTANCE.flip(sets, 1, source, offsets, nodes, first, last);
    } else if (words == 4) {
      LongVector bits = LongVector.fromArray(FOUR, sets, source);
      for (int place = first; place <= last; place++) {
        int at = offsets[nodes[place]];
        LongVector.fromArray(FOUR, sets, at).lanewise(XOR, bits).intoArray(sets, at);
      }
    } else {
      for (int word = 0; word < words; word += LONGS.length()) {
        LongVector bits = LongVector.fromArray(LONGS, sets, source + word);
        for (int place = first; place <= last; place++) {
          int at = offsets[nodes[place]] + word;
          LongVector.fromArray(LONGS, sets, at).lanewise(XOR, bits).intoArray(sets, at);
        }
      }
    }
  }

  @Override
  public void add(long[] sets, int offset, int[] values, int hubs, int amount) {
    IntVector laneBits = IntVector.fromArray(INTS, INT_BITS, 0);
    for (int hub = 0; hub < hubs; hub += INTS.length()) {
      VectorMask<Integer> isSet = laneBits.and((int) bitsFrom(sets, offset, hub)).eq(laneBits);
      IntVector.fromArray(INTS, values, hub).add(amount, isSet).intoArray(values, hub);
    }
  }

  @Override
  public void add(long[] sets, int offset, long[] values, int hubs, long amount) {
    LongVector laneBits = LongVector.fromArray(LONGS, LONG_BITS, 0);
    for (int hub = 0; hub < hubs; hub += LONGS.length()) {
      VectorMask<Long> isSet = laneBits.and(bitsFrom(sets, offset, hub)).eq(laneBits);
      LongVector.fromArray(LONGS, values, hub).add(amount, isSet).intoArray(values, hub);
    }
  }

  private static long bitsFrom(long[] sets, int offset, int hub) {
    return sets[offset + (hub >> 6)] >>> hub;
  }
}
