package io.waybill.files.roles;

import static io.waybill.files.roles.Role.DATE;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.SWITCH;

import io.waybill.files.blocks.Block;
import io.waybill.files.blocks.Shapes;
import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Views;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells names that are numbers from figures. A line of names has no quantity, but neither has a
 * line of costs that lost its own, so a second sign is always needed.
 */
final class NumberedNames {
  private static final Pattern WHOLE = Pattern.compile("\\d+");

  private final Block block;
  private final List<Row> rows;
  private final List<Integer> columns;
  private final Vocabulary vocabulary;
  private final Gazetteer known;

  NumberedNames(Block block, Vocabulary vocabulary, Gazetteer known) {
    this.block = block;
    this.rows = block.rows();
    this.columns = block.columns();
    this.vocabulary = vocabulary;
    this.known = known;
  }

  /** Tells whether the first row names the columns. */
  boolean inFirstRow() {
    Row first = rows.get(0);
    List<Cell> numbers = numbersIn(first);
    Cell corner = first.at(columns.get(0));
    if (rows.size() < 2
        || numbers.isEmpty()
        || isHeaded(numbers)
        || cellsIn(first).stream().anyMatch(Shapes::isRelation)
        || !couldBeNames(numbers)
        || cellsIn(first).stream()
            .limit(1)
            .anyMatch(
                cell ->
                    isQuantityLabel(cell)
                        && rows.stream()
                            .skip(1)
                            .limit(2)
                            .noneMatch(row -> row.at(cell.column()).isNumber()))) {
      return false;
    }
    boolean cornered = isCorner(corner);
    boolean saysNames =
        corner.isText()
            && !isQuantityLabel(corner)
            && (!vocabulary.isHeading(corner) || vocabulary.headsNames(corner));
    if (cornered
        && (saysNames || numbers.stream().allMatch(number -> known.knows(number, block)))) {
      return true;
    }
    List<Cell> below = numbersIn(rows.get(1));
    if (below.isEmpty()) {
      return cornered && countsUp(numbers);
    }
    Cell end = first.at(below.get(below.size() - 1).column());
    if (end.isEmpty() || (end.isText() && !end.hasDigit())) {
      return vocabulary.isHeading(end)
          || (rows.size() > 2 && (end.isText() || cornered || countsUp(numbers)));
    }
    boolean labelledBelow =
        rows.stream().skip(1).anyMatch(row -> isQuantityLabel(row.at(columns.get(0))));
    return (cornered
            && (labelledBelow || (countsUp(numbers) && rows.get(1).at(columns.get(0)).isText())))
        || (rows.size() > 2
            && columns.stream()
                .limit(2)
                .anyMatch(column -> !first.at(column).hasDigit() && holdsQuantities(column)));
  }

  /**
   * Tells whether a column that is mostly numbers holds keys. The grid knows the columns before.
   */
  boolean inColumn(Grid grid, int column) {
    Cell heading = grid.heading(column);
    List<Cell> cells = grid.column(column);
    Role role = grid.role(column);
    if (known.isListed(heading, block) || hasQuantityIn(grid, column)) {
      return false;
    }
    if (role != OTHER) {
      // An id is a whole number, and "Vehicles" counts something.
      boolean counts = !role.namesPlaces() && heading.key().endsWith("S") && role != SWITCH;
      return role.isKey()
          && (grid.keyColumns().isEmpty()
              || role == DATE
              || (!counts
                  && cells.stream()
                      .allMatch(
                          c ->
                              !c.isNumber()
                                  || c.text().chars().noneMatch(ch -> ch == '.' || ch == ','))));
    }
    if (!grid.figureColumns().isEmpty() || columns.size() < 2) {
      return false;
    }
    boolean first =
        column == columns.get(0) && couldBeNames(cells.stream().filter(Cell::isNumber).toList());
    boolean underCorner = grid.rows().size() < rows.size() && isCorner(heading);
    if (first
        && (underCorner
            || (heading.isText()
                && grid.role(columns.get(1)) != OTHER
                && !grid.role(columns.get(1)).isKey()
                && columns.stream().skip(1).noneMatch(c -> grid.rows().get(0).at(c).isText())))) {
      return true;
    }
    if (cells.size() > 1
        && countsUp(cells)
        && grid.keyColumns().isEmpty()
        && grid.rows().get(0).at(column + 1).isText()) {
      return true;
    }
    if (grid.keyColumns().size() < 2
        && !known.knows(heading, block)
        && known.share(cells, block) == 1
        && columns.stream().anyMatch(other -> other > column && !grid.heading(other).isEmpty())) {
      return true;
    }
    return column == columns.get(0) && startsBareTableau(grid, cells);
  }

  /** In a tableau without labels, the row of quantities is the one that has no name. */
  private boolean startsBareTableau(Grid grid, List<Cell> cells) {
    List<Cell> numbers = cells.stream().filter(Cell::isNumber).toList();
    if (numbers.isEmpty() || !couldBeNames(numbers) || numbers.size() == cells.size()) {
      return false;
    }
    if (columns.stream().filter(column -> !grid.heading(column).isEmpty()).count() < 2) {
      return cells.get(0).isNumber() && countsUp(numbers);
    }
    if (cells.get(0).isNumber()) {
      return isCorner(grid.heading(columns.get(0)));
    }
    // With the quantities in front, they and the names make two columns that no name heads.
    return columns.size() > 2
        && isCorner(grid.heading(columns.get(1)))
        && !grid.rows().get(1).at(columns.get(1)).isText();
  }

  /**
   * A column with a number in the row "Demand" is a place's, even if the place is called Market.
   */
  private boolean hasQuantityIn(Grid grid, int column) {
    return grid.role(column).isKey()
        && !grid.keyColumns().isEmpty()
        && grid.rows().stream()
            .anyMatch(
                row ->
                    row.at(column).isNumber() && isQuantityLabel(row.at(grid.keyColumns().get(0))));
  }

  private boolean isHeaded(List<Cell> numbers) {
    return block.headers().stream()
        .anyMatch(
            header ->
                numbers.stream().filter(n -> !header.at(n.column()).isEmpty()).count()
                    >= Math.min(numbers.size(), Math.max(2, numbers.size() - 1)));
  }

  /** Tells whether the second row could hold the quantities, with its corner in that column. */
  private boolean holdsQuantities(int column) {
    Cell corner = rows.get(1).at(column);
    List<Cell> below = Views.map(rows.subList(2, rows.size()), row -> row.at(column));
    List<Cell> beside = numbersIn(rows.get(1)).stream().filter(c -> c.column() > column).toList();
    return below.get(0).isNumber()
        && (!corner.hasDigit() || Sums.isSumOf(corner, below) || Sums.isSumOf(corner, beside));
  }

  private boolean isCorner(Cell cell) {
    return !cell.hasDigit()
        && (!cell.isText()
            || vocabulary.isHeading(cell)
            || cell.text().contains("/")
            || cell.text().contains("\\"));
  }

  private boolean isQuantityLabel(Cell cell) {
    return vocabulary.roleOf(cell).labelsQuantities();
  }

  private List<Cell> cellsIn(Row row) {
    return columns.stream().map(row::at).filter(cell -> !cell.isEmpty()).toList();
  }

  private List<Cell> numbersIn(Row row) {
    return cellsIn(row).stream().filter(Cell::isNumber).toList();
  }

  private static boolean couldBeNames(List<Cell> numbers) {
    return numbers.stream().map(Cell::text).filter(WHOLE.asMatchPredicate()).distinct().count()
        == numbers.size();
  }

  /** Tells whether the cells are 1, 2, 3 and so on, or the same from 0. */
  static boolean countsUp(List<Cell> cells) {
    int start = cells.size() > 1 && cells.get(0).text().equals("0") ? 0 : 1;
    return cells.size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).text().equals(Integer.toString(start + i)));
  }
}
