package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.layout.Nodes.Node;
import io.waybill.solver.model.InvalidProblemException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A matrix with a quantity beside each row and another over or under each column.
 *
 * @param fault why it cannot be read, which matters only if it is the tableau to read
 * @param warnings what the finder had to guess or leave out
 */
record Tableau(
    Matrix matrix,
    Row quantityRow,
    int quantityColumn,
    @Nullable InvalidProblemException fault,
    List<String> warnings) {
  private static final Set<String> RELATIONS = Set.of("=", "==", "<=", ">=", "≤", "≥");

  /** Gives the network its nodes. The costs may yet come from another matrix. */
  void addNodesTo(Network network, Remarks remarks) {
    if (fault != null) {
      throw fault;
    }
    Side rowSide = matrix.rowSide();
    declare(
        network.nodes(rowSide),
        matrix.rowNames(),
        matrix.rows().stream().map(row -> row.at(quantityColumn)).toList());
    declare(
        network.nodes(rowSide.other()),
        matrix.columnNames(),
        matrix.columns().stream().map(quantityRow::at).toList());
    network.add(new Network.Total(quantityRow.at(quantityColumn), EnumSet.allOf(Side.class)));
    remarks.markRead(List.of(quantityRow));
    remarks.markRead(matrix.rows());
    warnings.forEach(remarks::warn);
  }

  /**
   * A sheet made for a spreadsheet's own solver sets the quantities beside the shipments, and keeps
   * the costs in another block.
   */
  boolean looksLikePlan() {
    if (matrix.isUnfilled()) {
      return true;
    }
    boolean constrained =
        matrix.rows().get(0).cells().stream().anyMatch(cell -> RELATIONS.contains(cell.text()));
    return !matrix.isCaptioned(Role.COST, Role.PROFIT, Role.DISTANCE)
        && (constrained || matrix.isCaptioned(Role.SHIPPED, Role.QUANTITY));
  }

  private static void declare(Nodes nodes, List<Cell> names, List<Cell> quantities) {
    for (int i = 0; i < quantities.size(); i++) {
      Cell quantity = quantities.get(i);
      Node node = names.isEmpty() ? nodes.declareUnnamed(quantity) : nodes.declare(names.get(i));
      node.quantities().add(quantity);
    }
  }
}
