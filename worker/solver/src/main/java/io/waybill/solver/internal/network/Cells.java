package io.waybill.solver.internal.network;

import io.waybill.solver.model.Problem;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lanes that nobody listed: at most one for a pair, from the matrix or from a tariff. Costs
 * here are as given, so profits under MAXIMIZE, and one that is not finite is no cell. A
 * <i>floor</i> is quick to get, and no worse than the cell's cost, and finite if that is; in the
 * matrix it is that cost.
 */
public final class Cells {
  private static final double ABSENT = Problem.NO_COST;

  /**
   * Has a row for each origin and a cell for each destination, or no rows at all. A {@link
   * LaneMatrix} takes in the depots too.
   */
  public final double[][] matrix;

  public final List<TariffBlock> tariffs;

  private final Places places;

  Cells(Problem problem, Places places) {
    this.places = places;
    matrix = problem.costs();
    tariffs = TariffBlocks.of(problem);
  }

  /** Tells whether there is neither a matrix nor a tariff. */
  public boolean isEmpty() {
    return matrix.length == 0 && tariffs.isEmpty();
  }

  /** Returns a pair's cost. */
  public double cost(int sender, int receiver) {
    if (sender < matrix.length && receiver < matrix[sender].length) {
      return matrix[sender][receiver];
    }
    TariffBlock block = blockOf(sender, receiver);
    double cost = block == null ? ABSENT : block.cost(sender, receiver);
    return Double.isFinite(cost) ? cost : ABSENT;
  }

  /** Returns a pair's floor. */
  public double floor(int sender, int receiver) {
    if (sender < matrix.length && receiver < matrix[sender].length) {
      return matrix[sender][receiver];
    }
    TariffBlock block = blockOf(sender, receiver);
    return block == null ? ABSENT : block.floor(sender, receiver);
  }

  /** Tells whether a sender's row can hold any cell. */
  public boolean leave(int sender) {
    for (int leg = 0; leg < tariffs.size(); leg++) {
      if (tariffs.get(leg).leaves(sender)) {
        return true;
      }
    }
    return sender < matrix.length;
  }

  /** Returns room for one row of floors, which a plain matrix does not need. */
  public double[] newRow() {
    return new double[matrix.length == places.senders ? 0 : places.receivers];
  }

  /** Returns a sender's floors, by receiver: a row of the matrix, or else {@code row}, filled. */
  public double[] floorsFrom(int sender, double[] row) {
    if (sender < matrix.length && matrix[sender].length == places.receivers) {
      return matrix[sender];
    }
    int unset = places.receivers;
    for (TariffBlock block : tariffs) {
      if (block.leaves(sender)) {
        block.floorsFrom(sender, row);
        Arrays.fill(row, block.firstReceiver + block.receivers.size(), unset, ABSENT);
        unset = block.firstReceiver;
      }
    }
    Arrays.fill(row, 0, unset, ABSENT);
    if (sender < matrix.length) {
      System.arraycopy(matrix[sender], 0, row, 0, places.destinations);
    } else if (places.sendsAsDepot(sender)) {
      row[sender - places.origins + places.destinations] = ABSENT;
    }
    return row;
  }

  private @Nullable TariffBlock blockOf(int sender, int receiver) {
    if (places.areOneDepot(sender, receiver)) {
      return null;
    }
    for (int leg = 0; leg < tariffs.size(); leg++) {
      TariffBlock block = tariffs.get(leg);
      if (block.leaves(sender) && block.reaches(receiver)) {
        return block;
      }
    }
    return null;
  }
}
