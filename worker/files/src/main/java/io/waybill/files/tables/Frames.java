package io.waybill.files.tables;

import static java.util.Objects.requireNonNull;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.words.Heading;
import io.waybill.files.words.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes the titles, notes and settings off the top and the bottom of each block. */
record Frames(Labels labels, Lines lines) {
  /** What keeps files and sheets in order, as in 01_costs. */
  private static final Pattern ORDINAL = Pattern.compile("^\\d\\d?[ _.-]+|[ _-]+\\d\\d?$");

  /** What the legend of a sheet's named ranges has beside each name. */
  private static final Pattern REFERENCE =
      Pattern.compile("=?(.{1,40}!)?[$A-Z]{1,5}\\d+:[$A-Z]{1,5}\\d+");

  /** Returns the tables among some blocks, and reads all else as lines. */
  List<Table> tables(List<Block> blocks) {
    Map<Block, List<Row>> bodies = new LinkedHashMap<>();
    blocks.forEach(block -> bodies.put(block, body(block)));
    bodies.values().removeIf(List::isEmpty);
    List<Block> withFigures = new ArrayList<>(bodies.keySet());
    withFigures.removeIf(
        block -> requireNonNull(bodies.get(block)).stream().noneMatch(Row::hasFigures));
    boolean oneSheet =
        withFigures.stream().allMatch(block -> block.isInSheetOf(withFigures.get(0)));
    List<Table> tables = new ArrayList<>();
    boolean alone = withFigures.size() <= 1;
    bodies.forEach(
        (block, rows) ->
            tables.add(new Table(block, rows, titles(block, oneSheet), alone, labels)));
    return tables;
  }

  private List<Row> body(Block block) {
    List<Row> rows = new ArrayList<>(block.sheet.rows().subList(block.top, block.bottom + 1));
    rows.removeIf(row -> block.cells(row).isEmpty());
    if (block.allCells().noneMatch(Cell::isFigure)
        && block.allCells().anyMatch(cell -> REFERENCE.matcher(cell.text()).matches())) {
      return List.of();
    }
    int top = 0;
    for (boolean amongSettings = false; top < rows.size(); top++) {
      List<Cell> cells = block.cells(rows.get(top));
      if (amongSettings || Lines.isLine(cells, labels)) {
        // A setting without a value is not set, whatever a later column remarks.
        boolean isSet = cells.size() > 1 && cells.get(1).column() == cells.get(0).column() + 1;
        lines.read(isSet || !amongSettings ? cells : cells.subList(0, 1), amongSettings);
      } else if (cells.size() > 1
          && labels.of(cells.get(0)).has("setting")
          && labels.role(cells.get(1)) == Role.VALUE) {
        amongSettings = true;
      } else if (top + 2 < rows.size() && areTitles(cells, block.cells(rows.get(top + 1)))) {
        block.titles.addAll(cells);
      } else if (cells.size() == 1 && isTitle(cells.get(0), block, rows, top)) {
        block.titles.add(cells.get(0));
      } else {
        break;
      }
    }
    int end = rows.size();
    while (end > top + 1 && isFootnote(block.cells(rows.get(end - 1)), block)) {
      lines.read(block.cells(rows.get(--end)), false);
    }
    block.titles.forEach(lines::note);
    return rows.subList(top, end);
  }

  private boolean isTitle(Cell cell, Block block, List<Row> rows, int index) {
    if (!cell.isText() || index + 1 == rows.size()) {
      return cell.isText();
    }
    Heading heading = labels.of(cell);
    List<Cell> below = block.cells(rows.get(index + 1));
    boolean isAboveFigure = rows.get(index + 1).at(cell.column()).isFigure();
    boolean headsMargin =
        isAboveFigure
            && cell.column() > block.left
            && (heading.role().isOfPlaces() || below.size() == 2);
    boolean headsValue = heading.standsAlone() && below.size() == 1 && isAboveFigure;
    return !headsMargin
        && !headsValue
        && !(heading.role() == Role.DEPOT && block.left == block.right);
  }

  /**
   * Tells whether some texts stand over a longer row of headings, and head no column themselves.
   */
  private boolean areTitles(List<Cell> cells, List<Cell> below) {
    return cells.size() > 1
        && below.size() > cells.size()
        && Stream.concat(cells.stream(), below.stream()).allMatch(Cell::isText)
        && cells.stream().allMatch(cell -> labels.role(cell).isAny(Role.UNKNOWN, Role.VALUE));
  }

  private boolean isFootnote(List<Cell> cells, Block block) {
    String text = cells.get(0).text();
    Role role = labels.role(cells.get(0));
    if (cells.size() == 1) {
      return text.contains(":") || text.split(" ", 4).length > 3;
    }
    // In a list of two columns, a "May" or a "Time" with a figure is rather the last place.
    boolean mayBePlace = block.right == block.left + 1 && cells.get(1).isFigure();
    return Lines.isLine(cells, labels) && (role.isSetting() || role == Role.TOTAL || !mayBePlace);
  }

  /** The name of a file's only sheet is that of the problem, and says little of what it holds. */
  private List<Column> titles(Block block, boolean oneSheet) {
    List<Column> titles = new ArrayList<>();
    block.titles.forEach(title -> titles.add(0, labels.column(title, List.of())));
    String name = ORDINAL.matcher(Cell.tidy(block.sheet.source().title())).replaceAll("");
    if (!oneSheet || labels.of(name).role().isAny(Role.COST, Role.PROFIT, Role.DISTANCE)) {
      titles.add(
          new Column(
              block.allCells().findFirst().orElseThrow().holding(name),
              labels.of(name),
              List.of()));
    }
    return titles;
  }
}
