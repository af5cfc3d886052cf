package io.waybill.solver.internal.kernel;

/**
 * The loops that find each spoke's best hub: the first one at which its <i>net</i> cost, the cell
 * less the hub's potential, is least. {@link ScalarMinima} defines what they do. No net cost, and
 * no difference of two, may overflow.
 */
public interface Minima {
  /** How many neighbouring spokes are looked at together. A strip may pass the last spoke. */
  int STRIP = 32;

  /** How many cells of a spoke's line make its sample. */
  int SAMPLE = 16;

  /** By spoke in a strip: its least net cost, and the hub that has it. */
  final class Found {
    public final int[] net = new int[STRIP];
    public final int[] hub = new int[STRIP];
  }

  /**
   * Returns the first place of least net cost in the line that begins at {@code offset}. This one
   * serves the starts, and takes lines of either kind.
   */
  int alongLine(int[] cells, int offset, int length, int[] potentials);

  /** Looks at the strip from spoke {@code first} in a matrix with a line for each hub. */
  void acrossLines(int[] cells, int spokes, int hubs, int first, int[] potentials, Found into);

  /**
   * Samples the spoke's line that begins at {@code offset} and has {@link #SAMPLE} cells or more.
   * The line is cut into stretches of that length, of which the last may overlap the one before.
   * Entry k of {@code into} becomes the best of the hubs that come k-th in a stretch.
   */
  void sample(int[] cells, int offset, int hubs, int[] potentials, int[] into);

  /**
   * Looks at the samples of the strip from spoke {@code first}, laid out by {@link #placeOf}. Of
   * equal cells the first in the sample wins.
   */
  void inSamples(int[] cells, int[] hubs, int first, int[] potentials, Found into);

  /**
   * Lowers each of some values to its cell of a line plus an amount, where that is less. Here and
   * in {@link #relax} the length is a multiple of {@link #SAMPLE}.
   */
  void lower(int[] values, int at, int[] cells, int offset, int length, int amount);

  /**
   * One step of Dijkstra's method. Lowers all labels in the same way, and sets {@code steps} to
   * {@code step}, the highest so far, where one falls. Returns the first place at which label less
   * potential, which is −1 or more, is least.
   */
  int relax(
      int[] labels, int[] cells, int offset, int amount, int[] steps, int step, int[] potentials);

  /** Shifts all cells right and doubles them, and sets those that are no lane to a mark. */
  void makeEven(int[] cells, int shift, int mark);

  /** Returns where entry k of a spoke's sample is kept: beside entry k of its neighbours'. */
  static int placeOf(int spoke, int k) {
    return (spoke & -STRIP) * SAMPLE + k * STRIP + (spoke & (STRIP - 1));
  }
}
