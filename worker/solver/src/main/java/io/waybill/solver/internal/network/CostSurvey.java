package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.WholeDuals;
import io.waybill.solver.model.InvalidProblemException;
import java.util.Arrays;

/** Looks through a network's costs, row by row as asked, for the unit that suits those seen. */
final class CostSurvey {
  /** How many times dearer than the cheap lanes a cost may be, and still not be a stand-in. */
  private static final double HEADROOM = 1024;

  private static final int LANES_PER_NODE = 5;
  private static final int MOST_SAMPLES = 1024;
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  private final Network network;
  private final boolean mayBeExact;
  private int places;
  private double largest;

  /**
   * Starts with the costs outside the cells, and the first row. Rows that are not stored are all
   * checked.
   */
  CostSurvey(Network network, CellMatrix stored) {
    this.network = network;
    Cells cells = network.arcs.cells;
    mayBeExact = cells.isEmpty() || (cells.tariffs.isEmpty() && !stored.isEmpty());
    for (int row = 0; row < cells.matrix.length && (row == 0 || stored.isEmpty()); row++) {
      includeRow(row);
    }
    for (int node = 0; node < network.layout.nodes; node++) {
      double cost = network.rootArcs.cost[node];
      double rebate = network.rootArcs.rebate[node];
      if (cost != 0 || rebate != 0) {
        include(cost);
        include(rebate);
        largest = Math.max(largest, Math.abs(cost - rebate));
      }
    }
    for (int arc = 0; arc < network.arcs.listed; arc++) {
      include(network.arcs.cost(arc));
    }
  }

  /** Includes a row of the matrix, and throws {@link InvalidProblemException} at a bad cell. */
  void includeRow(int origin) {
    checkRow(origin);
    for (double cost : network.arcs.cells.matrix[origin]) {
      if (Double.isFinite(cost)) {
        include(cost);
      }
    }
  }

  /** Only throws, and only if the sender has a row of the matrix. */
  void checkRow(int sender) {
    double[][] matrix = network.arcs.cells.matrix;
    for (int to = 0; sender < matrix.length && to < matrix[sender].length; to++) {
      double cost = matrix[sender][to];
      if (!Double.isFinite(cost) && !Validation.meansNoLane(cost, network.problem.objective())) {
        throw Validation.badCost(network.arcs.name(Arcs.cell(sender, to)), cost);
      }
    }
  }

  /** Tells whether the costs seen are exact integers within a range. */
  boolean fits(CostRange range) {
    return mayBeExact && fits(largest, places, range.limit(network, true));
  }

  /** Returns the exact unit of costs that fit. */
  CostUnit exactUnit(CostRange range) {
    return CostUnit.exact(
        places, range.limit(network, true), (long) (largest * Decimals.power(places)));
  }

  /**
   * Returns a unit that suits a sample of all costs. It follows the cheapest lanes, as many as a
   * plan draws on, so that a stand-in such as 1e32 does not round them all to zero. A poor unit
   * costs time, never exactness.
   */
  CostUnit roundedUnit(CostRange range) {
    long limit = range.limit(network, false);
    double[] sample = sample();
    Arrays.sort(sample);
    double arcs = network.arcs.cells.isEmpty() ? network.arcs.listed : network.layout.pairs();
    double drawnOn = Math.min(0.5, LANES_PER_NODE * (double) network.layout.spokes / arcs);
    double cheap = sample.length == 0 ? 1 : Math.abs(sample[(int) (drawnOn * sample.length)]);
    double cap = cheap;
    int usual = 0;
    for (double cost : sample) {
      if (Math.abs(cost) <= HEADROOM * cheap) {
        cap = Math.max(cap, Math.abs(cost));
        usual = Decimals.places(cost, usual);
      }
    }
    for (TariffBlock block : network.arcs.cells.tariffs) {
      usual = Math.max(usual, block.rates.places());
    }
    // The sample misses the dearest costs, hence the margin.
    double factor =
        fits(cap, usual, limit)
            ? Decimals.power(usual)
            : Math.min(Double.MAX_VALUE, (double) limit / 2 / cap);
    int wholeIn = fits(cap, usual, WholeDuals.LIMIT) ? usual : 0;
    return new CostUnit(factor, limit, (long) (1.25 * cap * factor), wholeIn, false);
  }

  private static boolean fits(double cost, int places, long limit) {
    return places <= Decimals.MAX_PLACES
        && Math.rint(cost * Decimals.power(places)) <= (double) limit;
  }

  private void include(double cost) {
    places = Decimals.places(cost, places);
    if (Math.abs(cost) > largest) {
      largest = Math.abs(cost);
    }
  }

  /** Returns costs other than zero, of cells and listed arcs that are spread evenly. */
  private double[] sample() {
    Arcs arcs = network.arcs;
    Places nodes = network.places;
    int cells =
        arcs.cells.isEmpty() ? 0 : (int) Math.min(MOST_SAMPLES, network.layout.pairs() / 256 + 32);
    int listed = Math.min(MOST_SAMPLES, arcs.listed);
    double[] sample = new double[cells + listed];
    int size = 0;
    for (int drawn = 0; drawn < sample.length; drawn++) {
      double across = drawn * GOLDEN_SECTION - Math.floor(drawn * GOLDEN_SECTION);
      double cost =
          drawn < cells
              ? arcs.cost(
                  Arcs.cell(
                      (int) ((long) drawn * nodes.senders / cells),
                      (int) (across * nodes.receivers)))
              : arcs.cost((long) (across * arcs.listed));
      if (cost != 0 && Double.isFinite(cost)) {
        sample[size++] = cost;
      }
    }
    return Arrays.copyOf(sample, size);
  }
}
