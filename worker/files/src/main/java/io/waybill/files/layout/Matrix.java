package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.layout.Nodes.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A block with a number for each origin and destination.
 *
 * @param header the row of the columns' names, if they have any
 * @param nameColumn the column of the rows' names, if they have any
 * @param rowSide the side of which each row is one
 */
record Matrix(
    Sheet sheet,
    @Nullable Row header,
    @Nullable Integer nameColumn,
    List<Row> rows,
    List<Integer> columns,
    Side rowSide) {
  private static final int TITLE_ROWS = 3;

  /** Gives the network these cells as its costs. Without names, nodes are taken in their order. */
  void addCostsTo(Network network, Remarks remarks) {
    List<Node> down = nodes(network.nodes(rowSide), rowNames());
    List<Node> across = nodes(network.nodes(rowSide.other()), columnNames());
    for (int i = 0; i < down.size(); i++) {
      for (int j = 0; j < across.size(); j++) {
        Cell cost = rows.get(i).at(columns.get(j));
        if (rowSide == Side.ORIGINS) {
          network.setCost(down.get(i), across.get(j), cost);
        } else {
          network.setCost(across.get(j), down.get(i), cost);
        }
      }
    }
    remarks.markRead(rows);
    remarks.markRead(Stream.ofNullable(header).toList());
  }

  List<Cell> rowNames() {
    Integer column = nameColumn;
    return column == null ? List.of() : rows.stream().map(row -> row.at(column)).toList();
  }

  List<Cell> columnNames() {
    return header == null ? List.of() : columns.stream().map(header::at).toList();
  }

  Cell firstCell() {
    return rows.get(0).at(columns.get(0));
  }

  /** Tells whether the corner or a title just above has a word of one of these roles. */
  boolean isCaptioned(Role... roles) {
    Row top = header == null ? rows.get(0) : header;
    int index = sheet.rows().indexOf(top);
    Stream<Cell> corner = top.between(0, columns.get(0) - 1).cells().stream();
    Stream<Cell> titles =
        Stream.iterate(index - 1, i -> i - 1)
            .limit(Math.min(index, TITLE_ROWS))
            .map(sheet.rows()::get)
            .takeWhile(row -> !row.hasNumbers())
            .flatMap(row -> row.between(0, columns.get(columns.size() - 1)).cells().stream());
    return Stream.concat(corner, titles).anyMatch(cell -> Vocabulary.mentions(cell.text(), roles));
  }

  /** Tells whether every cell is zero or blank, as a plan is before it is solved. */
  boolean isUnfilled() {
    return rows.stream()
        .flatMap(row -> columns.stream().map(row::at))
        .allMatch(cell -> cell.isEmpty() || cell.text().matches("[0.,-]+"));
  }

  String describe() {
    return "rows " + rows.get(0).number() + " to " + rows.get(rows.size() - 1).number();
  }

  private static List<Node> nodes(Nodes nodes, List<Cell> names) {
    if (names.isEmpty()) {
      return nodes.all();
    }
    Set<Integer> seen = new HashSet<>();
    for (Cell name : names) {
      if (!seen.add(nodes.named(name).index())) {
        throw name.error(name.quoted() + " is in the matrix twice");
      }
    }
    return names.stream().map(nodes::named).toList();
  }
}
