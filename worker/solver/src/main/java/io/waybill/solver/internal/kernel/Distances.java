package io.waybill.solver.internal.kernel;

/**
 * The loops that price many places at once by their distance from one, in floats and so to about 10
 * m. Floats travel as their bits, which are in the same order. Arrays are as long as a multiple of
 * {@link Minima#SAMPLE}. The static methods define what the loops do to each place.
 */
public interface Distances {
  /** The most that {@link #addFreight} adds is twice this. */
  int MOST_FREIGHT = 1 << 22;

  /** How many edges one pass looks at. */
  int EDGES = 4;

  /** The squared chord of 8,400 km. Beyond it, {@link #freight} is too low. */
  int NEAR = Float.floatToRawIntBits(1.5f);

  /**
   * The great circle over a chord c is c × Σ Aₖ c²ᵏ hundredths of a kilometre, by a Chebyshev fit.
   */
  float A0 = 637100.5f;

  float A1 = 26529.95f;
  float A2 = 3068.47f;
  float A3 = 301.693f;
  float A4 = 168.376f;

  /**
   * Adding this rounds a small float to a whole number, by which the sum's bits then exceed its
   * own.
   */
  float ROUNDER = 0x1.8p23f;

  /**
   * Writes the squared chord from a point of the unit sphere to each of some others. Returns the
   * largest.
   */
  int squaredChords(float x, float y, float z, float[] xs, float[] ys, float[] zs, int[] chords);

  /**
   * Adds to each value the steps of the {@link #EDGES} from {@code first} that its squared chord is
   * beyond.
   */
  void addBeyond(int[] chords, int[] edges, int[] steps, int first, int[] values);

  /** Adds to each cost the {@link #freight} of its squared chord and its rate. */
  void addFreight(int[] chords, int[] rates, int[] costs);

  /** Returns a squared length. */
  static int squaredChord(float dx, float dy, float dz) {
    return Float.floatToRawIntBits(dx * dx + dy * dy + dz * dz);
  }

  /** Returns twice the rounded product of a great circle and a rate, which is not negative. */
  static int freight(int chord, int rate) {
    float square = Float.intBitsToFloat(chord);
    float fourth = square * square;
    float series = (fourth * A4 + (square * A3 + A2)) * fourth + (square * A1 + A0);
    float rounded = series * ((float) Math.sqrt(square) * Float.intBitsToFloat(rate)) + ROUNDER;
    return 2
        * Math.min(
            MOST_FREIGHT, Float.floatToRawIntBits(rounded) - Float.floatToRawIntBits(ROUNDER));
  }
}
