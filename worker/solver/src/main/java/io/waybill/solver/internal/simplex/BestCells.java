package io.waybill.solver.internal.simplex;

import io.waybill.solver.internal.kernel.Minima;
import io.waybill.solver.internal.network.Layout;

/**
 * Finds, for a strip of spokes at a time, the cell of the matrix with each one's least reduced
 * cost.
 *
 * <p>In a matrix with a line for each hub, all cells are looked at. In one with a line for each
 * spoke, as many hubs call for, a spoke has only a <i>sample</i> looked at: cells that were among
 * its best when the sample was drawn. Just after that, the sample holds a cell as good as any.
 */
final class BestCells {
  private static final int USES_PER_SAMPLE = 11;

  final boolean usesSamples;

  /** For each member of the last strip, its best hub, and that cell less the hub's potential. */
  final Minima.Found found = new Minima.Found();

  private final Layout layout;
  private final Minima minima;
  private final int[] matrix;
  private final int[] potentials;
  private final int[] zeros;
  private final int[] drawn = new int[Minima.SAMPLE];

  /** The hubs and the costs of the sampled cells, laid out by {@link Minima#placeOf}. */
  private final int[] sampledHubs;

  private final int[] sampledCosts;

  /** By strip, how often its samples have been used since they were drawn. */
  private final int[] uses;

  BestCells(Layout layout, Minima minima, boolean usesSamples, int[] matrix, int[] potentials) {
    this.layout = layout;
    this.minima = minima;
    this.usesSamples = usesSamples;
    this.matrix = matrix;
    this.potentials = potentials;
    zeros = new int[usesSamples ? layout.hubs : 0];
    uses = new int[usesSamples ? (layout.spokes + Minima.STRIP - 1) / Minima.STRIP : 0];
    sampledHubs = new int[uses.length * Minima.STRIP * Minima.SAMPLE];
    sampledCosts = new int[sampledHubs.length];
  }

  /**
   * Looks at the strip that begins with this spoke. The root's potential must be zero.
   *
   * @param exhaustive whether to find the very best cells, rather than good ones
   */
  void find(int first, boolean exhaustive) {
    if (!usesSamples) {
      minima.acrossLines(matrix, layout.spokes, layout.hubs, first, potentials, found);
      return;
    }
    int strip = first / Minima.STRIP;
    if (exhaustive || uses[strip] == 0 || uses[strip] == USES_PER_SAMPLE) {
      // A start's prices are far off, so plain costs are the better guide at first.
      boolean byPrices = exhaustive || uses[strip] > 0;
      for (int spoke = first; spoke < Math.min(first + Minima.STRIP, layout.spokes); spoke++) {
        draw(spoke, byPrices ? potentials : zeros);
      }
      uses[strip] = 0;
    }
    uses[strip]++;
    minima.inSamples(sampledCosts, sampledHubs, first, potentials, found);
  }

  private void draw(int spoke, int[] guide) {
    int line = spoke * layout.hubs;
    minima.sample(matrix, line, layout.hubs, guide, drawn);
    for (int k = 0; k < drawn.length; k++) {
      int hub = drawn[k];
      sampledHubs[Minima.placeOf(spoke, k)] = hub;
      sampledCosts[Minima.placeOf(spoke, k)] = matrix[line + hub];
    }
  }
}
