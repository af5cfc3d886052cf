package io.waybill.solver.internal.start;

import static io.waybill.solver.internal.kernel.Distances.EDGES;
import static io.waybill.solver.internal.kernel.Distances.MOST_FREIGHT;

import io.waybill.solver.internal.kernel.Distances;
import io.waybill.solver.internal.network.Points;
import io.waybill.solver.internal.network.Rates;
import java.util.Arrays;

/**
 * One leg's {@link Rates} as costs for {@link SpokeRows}, by squared chord. Each <i>piece</i> is a
 * straight line from the first cost of a tariff to its last, or across several tariffs if they are
 * very many. A cost may be wrong within a few metres of a tariff's end, but is never given where
 * there is no lane.
 */
final class RoughRates {
  private static final int MOST_PIECES = 48;

  /** The last piece ends this much of the earth's radius early: many times the error of a chord. */
  private static final double MARGIN = 2e-6;

  /** By piece: the bits of the squared chord beyond which it applies, and its line. */
  private final int[] edges;

  private final int[] bases;
  private final int[] slopes;
  private final boolean hasSlopes;

  /** The same from the second piece on, as {@link Distances#addBeyond} takes them. */
  private final int[] laterEdges;

  private final int[] baseSteps;
  private final int[] slopeSteps;

  /** Takes what turns a cost into half of its integer. */
  RoughRates(Rates rates, double factor) {
    long[] reaches = rates.reaches();
    int lines = Math.min(MOST_PIECES, reaches.length);
    boolean ends = reaches[reaches.length - 1] < Rates.FARTHEST;
    edges = new int[lines + (ends ? 1 : 0)];
    bases = new int[edges.length];
    slopes = new int[edges.length];
    long first = 0;
    for (int piece = 0; piece < lines; piece++) {
      long last = reaches[(int) ((piece + 1L) * reaches.length / lines) - 1];
      double slope =
          Math.max(0, rates.cost(last) - rates.cost(first)) / (double) Math.max(1, last - first);
      double base = (rates.cost(first) - slope * (double) first) * factor;
      edges[piece] = edge(Points.chord((double) first - 0.5));
      bases[piece] = 2 * (int) Math.rint(Math.max(-MOST_FREIGHT, Math.min(MOST_FREIGHT, base)));
      slopes[piece] = Float.floatToRawIntBits((float) Math.min(MOST_FREIGHT, slope * factor));
      first = last + 1;
    }
    if (ends) {
      edges[lines] = edge(Points.chord((double) first - 0.5) - MARGIN);
      bases[lines] = SpokeRows.NO_ARC;
      Arrays.setAll(edges, piece -> Math.min(edges[piece], edges[lines]));
    }
    hasSlopes = Arrays.stream(slopes).anyMatch(slope -> slope != 0);
    baseSteps = steps(bases);
    slopeSteps = steps(slopes);
    laterEdges = Arrays.copyOfRange(edges, 1, 1 + baseSteps.length);
  }

  /** Returns the cost at a squared chord. */
  int cost(int chord) {
    int piece = 0;
    for (int left = edges.length; left > 1; left -= left / 2) {
      piece += ((edges[piece + left / 2] - chord) >> 31) & (left / 2);
    }
    return bases[piece] + (hasSlopes ? Distances.freight(chord, slopes[piece]) : 0);
  }

  /** Writes the same for many, with the help of a spare array. */
  void costs(int[] chords, int[] into, int[] spare, Distances distances) {
    pick(bases[0], baseSteps, chords, into, distances);
    if (hasSlopes) {
      pick(slopes[0], slopeSteps, chords, spare, distances);
      distances.addFreight(chords, spare, into);
    }
  }

  private void pick(int first, int[] steps, int[] chords, int[] into, Distances distances) {
    Arrays.fill(into, first);
    for (int edge = 0; edge < steps.length; edge += EDGES) {
      distances.addBeyond(chords, laterEdges, steps, edge, into);
    }
  }

  /** Returns by how much each piece exceeds the one before it, in whole passes. */
  private static int[] steps(int[] byPiece) {
    int[] steps = new int[(byPiece.length + EDGES - 2) / EDGES * EDGES];
    for (int piece = 1; piece < byPiece.length; piece++) {
      steps[piece - 1] = byPiece[piece] - byPiece[piece - 1];
    }
    return steps;
  }

  private static int edge(double chord) {
    return chord < 0 ? -1 : Float.floatToRawIntBits((float) (chord * chord));
  }
}
