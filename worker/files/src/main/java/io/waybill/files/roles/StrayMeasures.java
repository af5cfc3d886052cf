package io.waybill.files.roles;

import io.waybill.files.blocks.Block;
import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.Views;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * A table with only numbers such as 90% or 7 EUR/t lies in no block, and yet must be accounted for.
 */
record StrayMeasures(Vocabulary vocabulary, Predicate<Cell> isPlace, List<String> warnings) {
  private static final int MOST_WARNINGS = 10;

  void check(Sheet sheet, List<Grid> grids) {
    List<Block> blocks =
        Views.map(grids, Grid::block).stream()
            .filter(block -> block.source().equals(sheet.source()))
            .toList();
    int limit = warnings.size() + MOST_WARNINGS;
    List<Row> rows = sheet.rows();
    for (int top = 0; top < rows.size(); top++) {
      int end = top;
      while (end < rows.size() && !strays(rows.get(end), blocks).isEmpty()) {
        end++;
      }
      if (end > top) {
        Cell first = strays(rows.get(top), blocks).get(0);
        boolean unread =
            !vocabulary.roleOf(first).isPassedOver()
                && checkTable(
                    first, rows.get(Math.max(0, top - 1)), rows.subList(top, end), blocks);
        if (unread && warnings.size() < limit) {
          warnings.add(first.remark(first.quoted() + " and any like it below were not read"));
        }
        top = end;
      }
    }
  }

  /** Refuses numbers of the places, and tells whether there are others that may have a bearing. */
  private boolean checkTable(Cell first, Row header, List<Row> rows, List<Block> blocks) {
    boolean unread = false;
    for (Row row : rows) {
      boolean named = false;
      int last = 0;
      for (Cell cell : row.cells()) {
        // An empty column parts a table from the one beside it.
        named = isPlace.test(cell) || (named && cell.column() == last + 1);
        last = cell.column();
        if (!isStray(cell, blocks)) {
          continue;
        }
        Cell above = header.at(cell.column());
        Cell label = isPlace.test(above) ? row.cells().get(0) : above;
        if (!vocabulary.roleOf(label).isPassedOver()) {
          if (isPlace.test(above) || named || isPlace.test(row.at(last + 1))) {
            throw first.error(
                ("numbers such as %s belong to the places, and cannot be read; work them into the"
                        + " quantities or costs and remove their table, or if they have no bearing,"
                        + " pass --heading \"%s=ignore\"")
                    .formatted(cell.quoted(), Vocabulary.addressOf(first)));
          }
          unread = true;
        }
      }
    }
    return unread;
  }

  private List<Cell> strays(Row row, List<Block> blocks) {
    return row.cells().stream().filter(cell -> isStray(cell, blocks)).toList();
  }

  private boolean isStray(Cell cell, List<Block> blocks) {
    return cell.isMeasure()
        && blocks.stream().noneMatch(block -> holds(block, cell))
        && !isPlace.test(cell);
  }

  private static boolean holds(Block block, Cell cell) {
    List<Row> rows = block.rows();
    return cell.row() <= rows.get(rows.size() - 1).number()
        && (cell.row() >= rows.get(0).number()
            || block.headers().stream().anyMatch(header -> header.number() == cell.row()))
        && Collections.binarySearch(block.columns(), cell.column()) >= 0;
  }
}
