package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.RowScaler;
import java.util.Arrays;

/** The {@link Cells} as 32-bit costs, laid out for pricing by the {@link Layout}; or none. */
public final class CellMatrix {
  /** How many rows are scaled and then transposed together: a cache line of each line. */
  private static final int BAND = 16;

  /** Hidden and spent ones are no lanes here. Callers leave the array alone. */
  public final int[] cells;

  private final Network network;
  private final Layout layout;

  CellMatrix(Network network) {
    this.network = network;
    layout = network.layout;
    cells = new int[suits(network) ? (int) layout.pairs() + RowScaler.PADDING : 0];
  }

  /** Tells whether a matrix of all pairs keeps memory in proportion to the problem as given. */
  public static boolean suits(Network network) {
    long pairs = network.layout.pairs();
    double[][] matrix = network.arcs.cells.matrix;
    long given = matrix.length == 0 ? 0 : (long) matrix.length * matrix[0].length;
    return !network.arcs.cells.isEmpty()
        && (pairs <= 2 * given || network.listsMostPairs())
        && pairs < Integer.MAX_VALUE - 2 * RowScaler.PADDING;
  }

  /** Tells whether no cell is stored. */
  public boolean isEmpty() {
    return cells.length == 0;
  }

  /** Returns a pair's cost. */
  public int get(int sender, int receiver) {
    return isEmpty() ? RowScaler.NO_LANE : cells[layout.cellOf(sender, receiver)];
  }

  /** Writes all pairs in lines {@code stride} apart: one for each hub, or one for each spoke. */
  public void copyInto(int[] copy, boolean linesAreHubs, int stride) {
    int length = layout.lineLength();
    if (isEmpty()) {
      Arrays.fill(copy, RowScaler.NO_LANE);
    } else if (linesAreHubs != layout.linesAreHubs) {
      Transposition.copy(cells, layout.lines(), length, copy, 0, stride);
    } else {
      for (int line = 0; line < layout.lines(); line++) {
        System.arraycopy(cells, line * length, copy, line * stride, length);
      }
    }
  }

  /**
   * Scales all cells. Returns the first row that does not fit an exact unit, or else −1.
   *
   * @throws InvalidProblemException if a cell is a bad number
   */
  int fill(CostUnit unit, RowScaler scaler, CostSurvey survey) {
    int rows = isEmpty() ? 0 : network.places.senders;
    int length = network.places.receivers;
    boolean transposed = !layout.linesAreSenders();
    int[] target = transposed ? new int[Math.min(BAND, rows) * length + RowScaler.PADDING] : cells;
    double[] buffer = network.arcs.cells.newRow();
    double factor = network.arcs.sign * unit.factor();
    for (int first = 0; first < rows; first += BAND) {
      int end = Math.min(first + BAND, rows);
      for (int sender = first; sender < end; sender++) {
        double[] row = network.arcs.cells.floorsFrom(sender, buffer);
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
        Transposition.copy(target, end - first, length, cells, first, rows);
      }
    }
    if (!isEmpty()) {
      closeHiddenAndSpentCells();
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
      if (network.stock[sender] == 0) {
        for (int to = 0; to < network.need.length; to++) {
          close(sender, to);
        }
      }
    }
    for (int receiver = 0; receiver < network.need.length; receiver++) {
      if (network.need[receiver] == 0) {
        for (int from = 0; from < network.stock.length; from++) {
          close(from, receiver);
        }
      }
    }
  }

  private void close(int sender, int receiver) {
    cells[layout.cellOf(sender, receiver)] = RowScaler.NO_LANE;
  }
}
