package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.internal.number.RowScaler;
import io.waybill.solver.model.InvalidProblemException;

/**
 * A network's costs as integers to minimize, laid out for pricing by its {@link Layout}. Immutable
 * once built, so racers share it; callers leave the arrays alone.
 *
 * <p>A tier of a root arc costs more than any cycle of other arcs can save, which makes it a first
 * objective. With costs of at most C and cycles of at most L arcs, that is L·C + 1, and no two
 * potentials differ by more than a few times as much. The limit on C keeps this below the mark for
 * "no lane", itself half of the type's range. So nothing overflows, and a missing lane never looks
 * worth entering.
 *
 * <p>That <i>safe</i> limit is low where hubs are many, yet real prices seldom pass a few lanes'
 * costs. So larger costs get a <i>bold</i> limit and a tier of just a few lanes. MODI then gives up
 * if a price grows too large, and exact prices finish what it leaves.
 */
public final class ScaledCosts {
  /** A matrix of all pairs is worth its memory if it has no more cells for each listed arc. */
  private static final int MOST_CELLS_PER_ARC = 8;

  /** How many rows are scaled and then transposed together: a cache line of each line. */
  private static final int BAND = 16;

  private static final long BOLD_LIMIT = 1 << 23;
  private static final long BOLD_CYCLE = 4;
  private static final long NO_WIDE_LANE = 1L << 62;
  private static final int[] NO_CELLS = {};

  public final CostUnit unit;

  /** Whether costs and potentials fit 32 bits. With any matrix of pairs they do. */
  public final boolean isNarrow;

  public final boolean isSafe;

  /** The cells, or empty if they are not stored. Hidden and spent ones are no lanes here. */
  public final int[] cells;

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
    boolean storesCells = storesCells(network);
    int[] cells = storesCells ? new int[(int) pairs(network) + RowScaler.PADDING] : NO_CELLS;
    CostSurvey survey = new CostSurvey(network);
    double[][] matrix = network.arcs.cells.matrix;
    // The rows seen so far suggest a unit. A row that contradicts it is surveyed for the next try.
    for (int row = 0; row < matrix.length && (row == 0 || !storesCells); row++) {
      survey.includeRow(row);
    }
    long safe = limit(RowScaler.NO_LANE, network, true);
    long bold = storesCells || listsMostPairs(network) ? Math.max(safe, BOLD_LIMIT) : safe;
    while ((storesCells || matrix.length == 0) && survey.fits(bold)) {
      CostUnit unit = survey.exactUnit(survey.fits(safe) ? safe : bold);
      int misfit = fill(network, unit, scaler, survey, cells);
      if (misfit < 0) {
        return new ScaledCosts(network, unit, true, cells);
      }
      survey.includeRow(misfit);
    }
    if (storesCells || listsMostPairs(network)) {
      CostUnit unit =
          survey.roundedUnit(Math.max(BOLD_LIMIT, limit(RowScaler.NO_LANE, network, false)));
      fill(network, unit, scaler, survey, cells);
      return new ScaledCosts(network, unit, true, cells);
    }
    long wide = limit(NO_WIDE_LANE, network, true);
    CostUnit unit =
        matrix.length == 0 && survey.fits(wide)
            ? survey.exactUnit(wide)
            : survey.roundedUnit(limit(NO_WIDE_LANE, network, false));
    return new ScaledCosts(network, unit, false, NO_CELLS);
  }

  private ScaledCosts(Network network, CostUnit unit, boolean isNarrow, int[] cells) {
    this.network = network;
    this.unit = unit;
    this.isNarrow = isNarrow;
    this.cells = cells;
    listed = new long[network.arcs.listed];
    for (int arc = 0; arc < listed.length; arc++) {
      listed[arc] = unit.count(network.arcs.cost(arc));
    }
    RootArcs root = network.rootArcs;
    isSafe = !isNarrow || unit.limit() <= limit(RowScaler.NO_LANE, network, unit.isExact());
    long cycle = (isSafe ? network.layout.longestCycle() : BOLD_CYCLE) * unit.limit() + 1;
    long tier = cyclesPerTier(network, unit.isExact()) * cycle;
    rootArc = new long[network.layout.nodes];
    for (int node = 0; node < rootArc.length; node++) {
      rootArc[node] = root.tier[node] * tier;
      if (root.cost[node] != 0 || root.rebate[node] != 0) {
        rootArc[node] =
            unit.isExact()
                ? unit.count(root.cost[node]) - unit.count(root.rebate[node])
                : unit.count(root.cost[node] - root.rebate[node], cycle);
      }
    }
    if (cells.length > 0) {
      closeHiddenAndSpentCells();
    }
  }

  /** Tells whether so many pairs have a listed arc that those are best priced as a matrix. */
  public static boolean listsMostPairs(Network network) {
    return pairs(network) <= (long) MOST_CELLS_PER_ARC * network.arcs.listed;
  }

  /** Tells whether MODI can price every arc here. Otherwise there are cells that are not stored. */
  public boolean holdsAllArcs() {
    return cells.length > 0 || network.arcs.cells.isEmpty();
  }

  /** Returns an arc's cost. */
  public long of(long arc) {
    if (Arcs.isListed(arc)) {
      return listed[(int) arc];
    }
    return cells.length > 0
        ? cells[network.layout.cellOf(network.arcs.tail(arc), network.arcs.head(arc))]
        : unit.count(network.arcs.cost(arc));
  }

  /** Returns the first of a pair's cheapest listed arcs that are usable and not full, or −1. */
  public int cheapestListed(int sender, int receiver, boolean[] full) {
    Arcs arcs = network.arcs;
    int best = -1;
    for (int at = arcs.firstPlace(sender, receiver); arcs.joins(at, sender, receiver); at++) {
      int arc = arcs.bySender.item(at);
      if (!full[arc] && network.isUsable(arc) && (best < 0 || listed[arc] < listed[best])) {
        best = arc;
      }
    }
    return best;
  }

  /** Copies {@link #cells} so that lines cross those of the original, {@code stride} apart. */
  public void transposeInto(int[] transposed, int stride) {
    Transposition.copy(
        cells, network.layout.lines(), network.layout.lineLength(), transposed, 0, stride);
  }

  /** The same in a new array without gaps. */
  public int[] transposed() {
    int[] transposed = new int[cells.length];
    transposeInto(transposed, network.layout.lines());
    return transposed;
  }

  private static long pairs(Network network) {
    return (long) network.layout.hubs * network.layout.spokes;
  }

  /** Tells whether a matrix of all pairs keeps memory in proportion to the problem as given. */
  public static boolean storesCells(Network network) {
    long given = (long) network.arcs.cells.matrix.length * network.places.destinations;
    return !network.arcs.cells.isEmpty()
        && (pairs(network) <= 2 * given || listsMostPairs(network))
        && pairs(network) < Integer.MAX_VALUE - 2 * RowScaler.PADDING;
  }

  /** Under a rounded unit a surplus or a shortage may cost a whole cycle, as a stand-in would. */
  private static int cyclesPerTier(Network network, boolean isExact) {
    RootArcs root = network.rootArcs;
    for (int node = 0; !isExact && node < root.cost.length; node++) {
      if (root.cost[node] != root.rebate[node]) {
        return 2;
      }
    }
    return 1;
  }

  private static long limit(long noLane, Network network, boolean isExact) {
    int highest = cyclesPerTier(network, isExact) * (network.places.depots > 0 ? 2 : 1);
    int spread = highest == 1 ? 3 : 2 * highest + 2;
    long limit = (noLane - 4) / (spread * network.layout.longestCycle() + 1);
    return Math.min(limit, (long) Decimals.WHOLE_LIMIT - 1);
  }

  /** Returns the first row that does not fit an exact unit, or −1 once all are in place. */
  private static int fill(
      Network network, CostUnit unit, RowScaler scaler, CostSurvey survey, int[] into) {
    Cells cells = network.arcs.cells;
    int rows = into.length == 0 ? 0 : network.places.senders;
    int length = network.places.receivers;
    boolean transposed = !network.layout.linesAreSenders();
    int[] target = transposed ? new int[Math.min(BAND, rows) * length + RowScaler.PADDING] : into;
    double[] buffer = cells.newRow();
    double factor = network.arcs.sign * unit.factor();
    for (int first = 0; first < rows; first += BAND) {
      int end = Math.min(first + BAND, rows);
      for (int sender = first; sender < end; sender++) {
        double[] row = cells.floorsFrom(sender, buffer);
        int offset = (transposed ? sender - first : sender) * length;
        if (unit.isExact()) {
          if (!scaler.scale(row, factor, (int) unit.limit(), target, offset)) {
            return sender;
          }
        } else if (!scaler.round(row, factor, (int) unit.limit(), target, offset)) {
          survey.checkRow(sender);
        }
      }
      if (transposed) {
        Transposition.copy(target, end - first, length, into, first, rows);
      }
    }
    return -1;
  }

  private void closeHiddenAndSpentCells() {
    Arcs arcs = network.arcs;
    for (int lane = 0; arcs.isLane(lane); lane++) {
      if (arcs.carrier(lane) == null) {
        close(arcs.tail(lane), arcs.head(lane));
      }
    }
    for (int sender = 0; sender < network.stock.length; sender++) {
      for (int to = 0; network.stock[sender] == 0 && to < network.need.length; to++) {
        close(sender, to);
      }
    }
    for (int receiver = 0; receiver < network.need.length; receiver++) {
      for (int from = 0; network.need[receiver] == 0 && from < network.stock.length; from++) {
        close(from, receiver);
      }
    }
  }

  private void close(int sender, int receiver) {
    cells[network.layout.cellOf(sender, receiver)] = RowScaler.NO_LANE;
  }
}
