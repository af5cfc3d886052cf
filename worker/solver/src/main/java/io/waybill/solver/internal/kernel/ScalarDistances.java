package io.waybill.solver.internal.kernel;

/** The plain loops: the reference that the vector form must equal, and its fallback. */
final class ScalarDistances implements Distances {
  static final ScalarDistances INSTANCE = new ScalarDistances();

  private ScalarDistances() {}

  @Override
  public int squaredChords(
      float x, float y, float z, float[] xs, float[] ys, float[] zs, int[] chords) {
    int largest = 0;
    for (int place = 0; place < chords.length; place++) {
      chords[place] = Distances.squaredChord(xs[place] - x, ys[place] - y, zs[place] - z);
      largest = Math.max(largest, chords[place]);
    }
    return largest;
  }

  @Override
  public void addBeyond(int[] chords, int[] edges, int[] steps, int first, int[] values) {
    for (int index = first; index < first + EDGES; index++) {
      int edge = edges[index];
      int step = steps[index];
      for (int place = 0; place < chords.length; place++) {
        values[place] += ((edge - chords[place]) >> 31) & step;
      }
    }
  }

  @Override
  public void addFreight(int[] chords, int[] rates, int[] costs) {
    for (int place = 0; place < chords.length; place++) {
      costs[place] += Distances.freight(chords[place], rates[place]);
    }
  }
}
