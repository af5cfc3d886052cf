package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.CAPACITY;
import static io.waybill.files.roles.Role.MAXIMUM;
import static io.waybill.files.roles.Role.MINIMUM;
import static io.waybill.files.roles.Role.OTHER;

import io.waybill.files.blocks.Block;
import io.waybill.files.blocks.Shapes;
import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Views;
import io.waybill.solver.model.InvalidProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A block whose header is settled, and whose columns are sorted into keys and figures. */
final class Grid {
  /** Work on a grid takes its area, which a file can make vast with a few scattered cells. */
  private static final long MOST_BLANKS_FOR_EACH_CELL = 200;

  private static final long ANY_AREA = 4_000_000;

  private final Block block;
  private final Vocabulary vocabulary;
  private final List<Row> headers;
  private final List<Row> rows;
  private final List<Integer> keyColumns = new ArrayList<>();
  private final List<Integer> figureColumns = new ArrayList<>();

  /** The names in other blocks help to tell names that are numbers from figures. */
  Grid(Block block, Vocabulary vocabulary, Gazetteer known) {
    this.block = block;
    this.vocabulary = vocabulary;
    checkArea(block);
    NumberedNames numbered = new NumberedNames(block, vocabulary, known);
    int skipped = numbered.inFirstRow() ? 1 : 0;
    this.headers =
        Stream.concat(block.rows().stream().limit(skipped), block.headers().stream()).toList();
    this.rows = block.rows().subList(skipped, block.rows().size());
    for (int column : block.columns()) {
      List<Cell> cells = column(column);
      if (cells.stream().allMatch(cell -> cell.isEmpty() || Shapes.isRelation(cell))) {
        if (!heading(column).isEmpty()
            && !role(column).isKey()
            && cells.stream().allMatch(Cell::isEmpty)) {
          figureColumns.add(column);
        }
      } else if (holdsText(column) || numbered.inColumn(this, column)) {
        keyColumns.add(column);
      } else {
        figureColumns.add(column);
      }
    }
  }

  Block block() {
    return block;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns the columns of names, ids, labels and notes. */
  List<Integer> keyColumns() {
    return keyColumns;
  }

  List<Integer> figureColumns() {
    return figureColumns;
  }

  List<Cell> column(int column) {
    return Views.map(rows, row -> row.at(column));
  }

  /** Returns a column's heading, or a blank in the place of its first cell. */
  Cell heading(int column) {
    return headings(column).findFirst().orElseGet(() -> rows.get(0).at(column).emptied());
  }

  /** Returns all the text over a column, such as a heading and its unit. */
  Stream<Cell> headings(int column) {
    return headers.stream().map(row -> row.at(column)).filter(cell -> !cell.isEmpty());
  }

  Role role(int column) {
    return vocabulary.roleOf(heading(column));
  }

  Role guess(int column) {
    return vocabulary.guess(heading(column));
  }

  /** Tells whether a column of keys only counts the rows, which have names besides. */
  boolean numbersRows(int column) {
    return keyColumns.size() > 1
        && !role(column).namesPlaces()
        && NumberedNames.countsUp(column(column));
  }

  /**
   * Tells whether a column of keys has one text throughout, and no heading that makes it a name.
   */
  boolean repeatsNote(int column) {
    List<Cell> cells = column(column);
    return keyColumns.size() > 1
        && cells.size() > 1
        && guess(column).isAny(OTHER, ASIDE)
        && !figureColumns.isEmpty()
        && column > figureColumns.get(0)
        && cells.stream().allMatch(cell -> cell.text().equals(cells.get(0).text()));
  }

  boolean isAmidFigures(int column) {
    return !figureColumns.isEmpty()
        && figureColumns.get(0) < column
        && column < figureColumns.get(figureColumns.size() - 1);
  }

  /** Tells whether a column has the names of another again, but in other rows. */
  boolean reorders(int column, int other) {
    return Keys.setOf(column(other)).containsAll(Keys.setOf(column(column)))
        && rows.stream()
            .anyMatch(
                row ->
                    !row.at(column).isEmpty() && !row.at(column).key().equals(row.at(other).key()));
  }

  InvalidProblemException secondTableAt(int column) {
    return heading(column)
        .error("a second table seems to begin here; part it from the first by an empty column");
  }

  boolean isHeaded() {
    return figureColumns.stream().anyMatch(column -> !heading(column).isEmpty());
  }

  /** Returns a row's label in any column of keys, if it has one and no name besides. */
  Optional<Cell> label(Row row) {
    return keyColumns.stream()
        .map(row::at)
        .filter(cell -> vocabulary.isHeading(cell) && !vocabulary.roleOf(cell).namesPlaces())
        .findFirst();
  }

  /** A column of figures may have slips in it, and a column of names may have numbers. */
  private boolean holdsText(int column) {
    int numbers = 0;
    int texts = 0;
    boolean figured = false;
    boolean labelled = false;
    for (Cell cell : column(column)) {
      numbers += cell.isNumber() ? 1 : 0;
      texts += Shapes.isName(cell) ? 1 : 0;
      figured = figured || Shapes.isFigure(cell);
      labelled =
          labelled
              || (cell.isText()
                  && texts <= numbers + 1
                  && vocabulary.roleOf(cell).labelsQuantities());
    }
    Role role = role(column);
    boolean wantsFigures = role != OTHER && !role.isKey() && !role.isPassedOver();
    if (!keyColumns.isEmpty() && guess(column) == OTHER && isMeasured(column)) {
      return false;
    }
    boolean bounds = role.isAny(CAPACITY, MINIMUM, MAXIMUM) && numbers > 0 && !labelled;
    if (bounds || (wantsFigures && figured && !figureColumns.isEmpty())) {
      return false;
    }
    if (figured
        && numbers + texts > 0
        && !figureColumns.isEmpty()
        && heading(column).isEmpty()
        && column(column).stream().allMatch(c -> c.isEmpty() || Shapes.isFigure(c))) {
      return false;
    }
    boolean first = keyColumns.isEmpty() && figureColumns.isEmpty();
    return labelled || (texts > numbers && (first || !(wantsFigures && figured)));
  }

  /** Numbers with a unit, such as 7 EUR/t or 90%, cannot be read, but must be accounted for. */
  private boolean isMeasured(int column) {
    return !heading(column).isEmpty()
        && column(column).stream().allMatch(cell -> cell.isEmpty() || cell.isMeasure());
  }

  private static void checkArea(Block block) {
    long area = (long) block.rows().size() * block.columns().size();
    long cells = block.rows().stream().mapToLong(row -> row.cells().size()).sum();
    if (area > ANY_AREA + MOST_BLANKS_FOR_EACH_CELL * cells) {
      throw block
          .firstCell()
          .error(
              "this table is large and nearly empty; write it as a list with the"
                  + " columns From, To and Cost");
    }
  }
}
