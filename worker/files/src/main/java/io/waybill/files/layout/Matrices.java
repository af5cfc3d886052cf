package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.layout.Nodes.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds matrices by their names, which are those of origins and destinations already known. */
final class Matrices {
  private final Network network;
  private final Vocabulary vocabulary;

  Matrices(Network network, Vocabulary vocabulary) {
    this.network = network;
    this.vocabulary = vocabulary;
  }

  List<Matrix> in(Sheet sheet) {
    List<Matrix> found = new ArrayList<>();
    List<Row> rows = sheet.rows();
    for (int i = 0; i + 1 < rows.size(); i++) {
      List<Row> rest = rows.subList(i, rows.size());
      List<Matrix> readings =
          Stream.of(Side.values()).flatMap(side -> at(sheet, rest, side).stream()).toList();
      if (!readings.isEmpty()) {
        Matrix matrix = readings.stream().filter(this::fits).findFirst().orElse(readings.get(0));
        found.add(matrix);
        i += matrix.rows().size();
      }
    }
    return found;
  }

  /** Tells whether a matrix names every node and nothing else. */
  boolean fits(Matrix matrix) {
    return namesAll(network.nodes(matrix.rowSide()), matrix.rowNames())
        && namesAll(network.nodes(matrix.rowSide().other()), matrix.columnNames());
  }

  private static boolean namesAll(Nodes nodes, List<Cell> names) {
    return names.size() == nodes.all().size() && names.stream().allMatch(nodes::has);
  }

  /** Half of the names make a header, so that a misspelt one is reported and not overlooked. */
  private Optional<Matrix> at(Sheet sheet, List<Row> rows, Side rowSide) {
    Nodes down = network.nodes(rowSide);
    Nodes across = network.nodes(rowSide.other());
    Row header = rows.get(0);
    List<Cell> known = header.cells().stream().filter(across::has).toList();
    if (known.isEmpty() || 2 * known.size() < across.all().size()) {
      return Optional.empty();
    }
    List<Row> below = rows.subList(1, rows.size());
    return below.stream()
        .limit(2)
        .flatMap(row -> row.between(0, known.get(0).column() - 1).cells().stream())
        .filter(down::has)
        .findFirst()
        .map(
            name -> {
              List<Integer> columns = columns(header, name.column(), across, below.get(0));
              List<Row> body = body(below, name.column(), columns, down);
              return new Matrix(sheet, header, name.column(), body, columns, rowSide);
            })
        .filter(matrix -> !matrix.rows().isEmpty());
  }

  private List<Integer> columns(Row header, int nameColumn, Nodes across, Row firstRow) {
    List<Integer> columns = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (Cell cell : header.between(nameColumn + 1, Integer.MAX_VALUE).cells()) {
      if (seen.size() == across.all().size() && header.at(cell.column() - 1).isEmpty()) {
        break;
      }
      Node node = across.find(cell);
      if (node != null) {
        seen.add(node.index());
        columns.add(cell.column());
      } else if (vocabulary.roleOf(cell) == Role.OTHER && firstRow.at(cell.column()).isNumber()) {
        columns.add(cell.column());
      }
    }
    return columns;
  }

  private List<Row> body(List<Row> below, int nameColumn, List<Integer> columns, Nodes down) {
    List<Row> body = new ArrayList<>();
    for (Row row : below) {
      Cell name = row.at(nameColumn);
      boolean filled = columns.stream().anyMatch(column -> row.at(column).isNumber());
      boolean complete = body.size() >= down.all().size();
      if (complete && !(filled && row.follows(body.get(body.size() - 1)))) {
        break;
      }
      boolean stranger = filled && vocabulary.roleOf(name) == Role.OTHER;
      if (down.has(name) || (stranger && !(complete && name.isEmpty()))) {
        body.add(row);
      }
    }
    return body;
  }
}
