package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.RowScaler;
import io.waybill.solver.model.InvalidProblemException;

/**
 * A network's costs as the integers that MODI minimizes: exact if a {@link CostRange} holds them
 * so, and else rounded. Immutable, so racers share it; callers leave the arrays alone.
 */
public final class ScaledCosts {
  public final CostUnit unit;
  public final CostRange range;
  public final CellMatrix matrix;

  /** The costs of the listed arcs. */
  public final long[] listed;

  /** By node, the cost of its root arc, with its tier. */
  public final long[] rootArc;

  private final Network network;

  /**
   * Scales all costs.
   *
   * @throws InvalidProblemException if a cell of the matrix is a bad number
   */
  public static ScaledCosts of(Network network, RowScaler scaler) {
    CellMatrix matrix = new CellMatrix(network);
    CostSurvey survey = new CostSurvey(network, matrix);
    CostRange widest = CostRange.widestFor(network, true);
    // The rows seen so far suggest a unit. A row that contradicts it is surveyed for the next try.
    while (survey.fits(widest)) {
      CostRange range = survey.fits(CostRange.NARROW) ? CostRange.NARROW : widest;
      CostUnit unit = survey.exactUnit(range);
      int misfit = matrix.fill(unit, scaler, survey);
      if (misfit < 0) {
        return new ScaledCosts(network, unit, range, matrix);
      }
      survey.includeRow(misfit);
    }
    CostRange range = CostRange.widestFor(network, false);
    CostUnit unit = survey.roundedUnit(range);
    matrix.fill(unit, scaler, survey);
    return new ScaledCosts(network, unit, range, matrix);
  }

  private ScaledCosts(Network network, CostUnit unit, CostRange range, CellMatrix matrix) {
    this.network = network;
    this.unit = unit;
    this.range = range;
    this.matrix = matrix;
    listed = new long[network.arcs.listed];
    for (int arc = 0; arc < listed.length; arc++) {
      listed[arc] = unit.count(network.arcs.cost(arc));
    }
    rootArc = new long[network.layout.nodes];
    scaleRootArcs();
  }

  /** Tells whether MODI can price every arc here. Otherwise there are cells that are not stored. */
  public boolean holdsAllArcs() {
    return !matrix.isEmpty() || network.arcs.cells.isEmpty();
  }

  /** Returns an arc's cost. */
  public long of(long arc) {
    if (Arcs.isListed(arc)) {
      return listed[(int) arc];
    }
    return matrix.isEmpty()
        ? unit.count(network.arcs.cost(arc))
        : matrix.get(network.arcs.tail(arc), network.arcs.head(arc));
  }

  private void scaleRootArcs() {
    RootArcs root = network.rootArcs;
    long cycle = range.cycle(network, unit);
    long tier = CostRange.cyclesPerTier(network, unit.isExact()) * cycle;
    for (int node = 0; node < rootArc.length; node++) {
      if (root.cost[node] == 0 && root.rebate[node] == 0) {
        rootArc[node] = root.tier[node] * tier;
      } else if (unit.isExact()) {
        rootArc[node] = unit.count(root.cost[node]) - unit.count(root.rebate[node]);
      } else {
        rootArc[node] = unit.count(root.cost[node] - root.rebate[node], cycle);
      }
    }
  }
}
