package io.waybill.solver.internal.kernel;

import static io.waybill.solver.internal.kernel.VectorScans.INTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.MAX;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the widest registers, with the habits of {@link VectorMinima}. */
final class VectorDistances implements Distances {
  static final Distances INSTANCE = new VectorDistances();

  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  private static final int SIGN = Integer.SIZE - 1;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  private VectorDistances() {}

  @Override
  public int squaredChords(
      float x, float y, float z, float[] xs, float[] ys, float[] zs, int[] chords) {
    IntVector largest = IntVector.zero(INTS);
    for (int place = 0; place < chords.length; place += INTS.length()) {
      FloatVector dx = FloatVector.fromArray(FLOATS, xs, place).sub(x);
      FloatVector dy = FloatVector.fromArray(FLOATS, ys, place).sub(y);
      FloatVector dz = FloatVector.fromArray(FLOATS, zs, place).sub(z);
      IntVector chord = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).reinterpretAsInts();
      chord.intoArray(chords, place);
      largest = chord.max(largest);
    }
    return IntVector.zero(INTS).or(largest).reduceLanes(MAX);
  }

  @Override
  public void addBeyond(int[] chords, int[] edges, int[] steps, int first, int[] values) {
    int edge0 = edges[first];
    int step0 = steps[first];
    int edge1 = edges[first + 1];
    int step1 = steps[first + 1];
    int edge2 = edges[first + 2];
    int step2 = steps[first + 2];
    int edge3 = edges[first + 3];
    int step3 = steps[first + 3];

    for (int place = 0; place < chords.length; place += INTS.length()) {
      IntVector less = IntVector.zero(INTS).sub(IntVector.fromArray(INTS, chords, place));
      IntVector.fromArray(INTS, values, place)
          .add(less.add(edge0).lanewise(ASHR, SIGN).and(step0))
          .add(less.add(edge1).lanewise(ASHR, SIGN).and(step1))
          .add(less.add(edge2).lanewise(ASHR, SIGN).and(step2))
          .add(less.add(edge3).lanewise(ASHR, SIGN).and(step3))
          .intoArray(values, place);
    }
  }

  @Override
  public void addFreight(int[] chords, int[] rates, int[] costs) {
    for (int place = 0; place < chords.length; place += INTS.length()) {
      FloatVector square = IntVector.fromArray(INTS, chords, place).reinterpretAsFloats();
      FloatVector fourth = square.mul(square);
      FloatVector high = fourth.mul(A4).add(square.mul(A3).add(A2));
      FloatVector series = high.mul(fourth).add(square.mul(A1).add(A0));
      FloatVector rate = IntVector.fromArray(INTS, rates, place).reinterpretAsFloats();
      IntVector rounded = series.mul(square.sqrt().mul(rate)).add(ROUNDER).reinterpretAsInts();
      IntVector freight = rounded.sub(ROUNDER_BITS).min(MOST_FREIGHT);
      freight.add(freight).add(IntVector.fromArray(INTS, costs, place)).intoArray(costs, place);
    }
  }
}
