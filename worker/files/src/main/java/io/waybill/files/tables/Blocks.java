package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.Views;
import io.waybill.files.words.Role;
import io.waybill.solver.model.InvalidProblemException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Cuts a sheet into blocks at its empty rows and columns, and before each new row of headings. */
final class Blocks {
  private static final int MOST_BLOCKS = 1000;

  /** No sheet nests its tables deeper, and each level takes another pass. */
  private static final int DEEPEST = 8;

  private final Labels labels;
  private final Gaps gaps;
  final List<Block> found = new ArrayList<>();

  Blocks(Sheet sheet, Labels labels) {
    this.labels = labels;
    this.gaps = new Gaps(labels);
    cut(new Block(sheet, 0, sheet.rows().size() - 1, 1, Integer.MAX_VALUE), 0);
  }

  private void cut(Block area, int depth) {
    List<Row> rows = area.sheet.rows();
    for (int top = area.top, row = top; row <= area.bottom; row++) {
      if (area.cells(row).isEmpty()) {
        top = row + 1;
      } else if (row == area.bottom
          || !rows.get(row + 1).follows(rows.get(row))
          || area.cells(row + 1).isEmpty()) {
        List<Block> strips = stripsOf(area.rowsBetween(top, row));
        boolean isWhole = strips.size() == 1 || depth == DEEPEST;
        strips.forEach(isWhole ? this::cutAtHeadings : strip -> cut(strip, depth + 1));
        top = row + 1;
      }
    }
  }

  private List<Block> stripsOf(Block band) {
    BitSet filled = new BitSet();
    band.allCells().forEach(cell -> filled.set(cell.column()));
    List<Block> strips = new ArrayList<>();
    for (int left = filled.nextSetBit(0), count = 1; left >= 0; count++) {
      int end = filled.nextClearBit(left);
      Block strip = new Block(band.sheet, band.top, band.bottom, left, end - 1);
      checkCount(count, strip);
      if (!strips.isEmpty() && gaps.continuesRows(strips.get(strips.size() - 1), strip)) {
        strips.get(strips.size() - 1).include(strip);
      } else {
        strips.add(strip);
      }
      left = filled.nextSetBit(end);
    }
    return strips;
  }

  private void cutAtHeadings(Block strip) {
    int top = strip.top;
    for (int row = top, lastWithFigures = -1; row <= strip.bottom; row++) {
      List<Cell> cells = strip.cells(row);
      if (cells.stream().anyMatch(Cell::isFigure)) {
        lastWithFigures = row;
      } else if (lastWithFigures >= top && areHeadings(Views.map(cells, labels::role))) {
        int first = strip.cells(row - 1).size() == 1 && row - 1 > lastWithFigures ? row - 1 : row;
        add(strip.rowsBetween(top, first - 1));
        top = first;
      }
    }
    add(strip.rowsBetween(top, strip.bottom));
  }

  private static boolean areHeadings(List<Role> roles) {
    long places = roles.stream().filter(Role::namesPlaces).count();
    return !roles.contains(Role.UNKNOWN) && places > 0 && places < roles.size();
  }

  private void add(Block piece) {
    int i = found.size() - 1;
    while (i >= 0 && (found.get(i).right < piece.left || piece.right < found.get(i).left)) {
      i--;
    }
    Block above = i < 0 ? null : found.get(i);
    if (above != null && isTitles(above)) {
      piece.titles.addAll(found.remove(i).titles);
      above.allCells().forEach(piece.titles::add);
    } else if (above != null
        && (above.bottom >= piece.top || gaps.continuesColumns(above, piece))) {
      above.include(piece);
      return;
    }
    found.add(piece);
    checkCount(found.size() + piece.titles.size(), piece);
  }

  /** Tells lone texts from a table, and from a list of nothing but the depots' names. */
  private boolean isTitles(Block block) {
    return block.lines().allMatch(cells -> cells.size() == 1 && cells.get(0).isText())
        && (block.top == block.bottom || labels.role(block.cells(block.top).get(0)) != Role.DEPOT);
  }

  private static void checkCount(int count, Block block) {
    if (count > MOST_BLOCKS) {
      throw new InvalidProblemException(
          block.sheet.source().place() + ": has more than 1,000 blocks; choose cells with --range");
    }
  }
}
