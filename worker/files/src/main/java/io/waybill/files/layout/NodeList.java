package io.waybill.files.layout;

import static java.util.Comparator.comparingLong;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.layout.Nodes.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a list of origins or of destinations. */
final class NodeList {
  private NodeList() {}

  /** Of an id and a name, the column whose texts are {@code usedElsewhere} names the nodes. */
  static void addTo(
      Network network, Listing list, Side side, Set<String> usedElsewhere, Remarks remarks) {
    Columns columns = list.columns();
    Cell name =
        columns.nameCandidates().stream()
            .max(comparingLong(heading -> uses(list, heading, usedElsewhere)))
            .orElseThrow();
    Cell quantity = columns.only(side.quantityRole, Role.CAPACITY, Role.QUANTITY).orElseThrow();
    Optional<Cell> penalty = columns.only(side.penaltyRole);
    for (Row row : list.rows()) {
      Node node = network.nodes(side).declare(row.at(name.column()));
      node.quantities().add(row.at(quantity.column()));
      penalty
          .map(heading -> row.at(heading.column()))
          .filter(cell -> !cell.isEmpty())
          .ifPresent(node.penalties()::add);
    }
    if (list.totals().size() == 1) {
      network.add(new Network.Total(list.totals().get(0).at(quantity.column()), Set.of(side)));
    }
    List<Cell> read = new ArrayList<>(List.of(name, quantity));
    penalty.ifPresent(read::add);
    list.checkRest(read, remarks);
  }

  private static long uses(Listing list, Cell heading, Set<String> usedElsewhere) {
    return list.rows().stream()
        .map(row -> Nodes.fold(row.at(heading.column()).text()))
        .filter(usedElsewhere::contains)
        .distinct()
        .count();
  }
}
