package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds tableaux by their labels: supply over a column and demand on a row, or the reverse. */
final class LabelledTableaux {
  private static final int MOST_HEADER_ROWS = 4;

  private final Sheet sheet;
  private final List<Row> rows;
  private final Vocabulary vocabulary;

  /** The label of the quantities' row, and that row's index. */
  private record Label(Cell cell, int index) {}

  LabelledTableaux(Sheet sheet, Vocabulary vocabulary) {
    this.sheet = sheet;
    this.rows = sheet.rows();
    this.vocabulary = vocabulary;
  }

  List<Tableau> find() {
    List<Tableau> found = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Optional<Tableau> tableau = headedBy(i);
      if (tableau.isPresent()) {
        found.add(tableau.get());
        i += tableau.get().matrix().rows().size() + 1;
      }
    }
    return found;
  }

  private Optional<Tableau> headedBy(int index) {
    Row row = rows.get(index);
    List<Cell> headings = row.cells().stream().filter(c -> sideOf(c).isPresent()).toList();
    if (headings.isEmpty() || new Columns(row, vocabulary).listsLanes()) {
      return Optional.empty();
    }
    return headings.stream()
        .filter(heading -> hasNumberBelow(index, heading.column()))
        .flatMap(heading -> labelFor(heading, index).flatMap(l -> at(heading, index, l)).stream())
        .findFirst();
  }

  private boolean hasNumberBelow(int index, int column) {
    return rows.subList(index + 1, rows.size()).stream()
        .limit(MOST_HEADER_ROWS)
        .anyMatch(row -> row.at(column).isNumber());
  }

  /** Looks from the row above the heading down to where the next such heading begins a block. */
  private Optional<Label> labelFor(Cell heading, int index) {
    Optional<Side> wanted = sideOf(heading).map(Side::other);
    for (int i = Math.max(0, index - 1); i < rows.size(); i++) {
      Row row = rows.get(i);
      if (i > index + 1 && sideOf(row.at(heading.column())).isPresent() && !row.hasNumbers()) {
        break;
      }
      for (Cell cell : row.cells()) {
        boolean above = i < index && row.numbers().size() < 2;
        if (i != index
            && cell.column() != heading.column()
            && sideOf(cell).equals(wanted)
            && row.hasNumbers()
            && !above) {
          return Optional.of(new Label(cell, i));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Tableau> at(Cell heading, int index, Label label) {
    List<Row> headers = new ArrayList<>(List.of(rows.get(index)));
    List<Row> body = new ArrayList<>();
    for (int i = index + 1; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (i == label.index()) {
        if (!body.isEmpty()) {
          break;
        }
      } else if (body.isEmpty() && isHeader(row, headers, heading, label.cell())) {
        headers.add(row);
      } else if (i > label.index() && endsBody(i, body, heading, label.cell())) {
        break;
      } else if (isNode(row, heading, label.cell())) {
        body.add(row);
      }
    }
    if (index > 0 && label.index() != index - 1 && !rows.get(index - 1).hasNumbers()) {
      headers.add(rows.get(index - 1));
    }
    Side rowSide = sideOf(heading).orElseThrow();
    Row quantities = rows.get(label.index());
    return new Frame(
            sheet, headers, body, quantities, label.cell().column(), heading.column(), rowSide)
        .tableau(vocabulary, List.of());
  }

  /** Numbers are names only under a heading row that has none, and with no node's name in front. */
  private boolean isHeader(Row row, List<Row> headers, Cell heading, Cell label) {
    if (!row.hasNumbers()) {
      return !isNodeWithoutLanes(row, heading, label);
    }
    Cell name = row.at(label.column());
    return row.at(heading.column()).isEmpty()
        && (name.isEmpty() || vocabulary.roleOf(name) != Role.OTHER)
        && headers.stream()
            .noneMatch(h -> row.numbers().stream().noneMatch(c -> h.at(c.column()).isEmpty()));
  }

  /** With the quantities on top, the costs run on until a gap leads to something else. */
  private boolean endsBody(int index, List<Row> body, Cell heading, Cell label) {
    Row row = rows.get(index);
    if (body.isEmpty() || row.follows(body.get(body.size() - 1))) {
      return false;
    }
    Cell name = row.at(label.column());
    return !row.at(heading.column()).hasDigit()
        || (!name.isEmpty() && body.get(0).at(label.column()).text().equals(name.text()));
  }

  /** Passes over totals, titles and lines of signs; any other row must have its quantity. */
  private boolean isNode(Row row, Cell heading, Cell label) {
    return !vocabulary.roleOf(row.at(label.column())).isPassedOver()
        && (row.hasNumbers() || isNodeWithoutLanes(row, heading, label));
  }

  /** Such a row has no number at all if its quantity is mistyped. */
  private static boolean isNodeWithoutLanes(Row row, Cell heading, Cell label) {
    return row.at(heading.column()).isText()
        && !row.at(label.column()).isEmpty()
        && row.cells().stream()
            .noneMatch(
                c -> c.isText() && c.column() != heading.column() && c.column() != label.column());
  }

  private Optional<Side> sideOf(Cell cell) {
    return Side.counted(vocabulary.roleOf(cell));
  }
}
