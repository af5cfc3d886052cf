package io.waybill.files.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filled cells of one row, from left to right. A sheet may have millions, so a row keeps their
 * texts in one string and makes a {@link Cell} only when asked. Two rows are equal only if they are
 * one.
 */
public final class Row {
  /** The width of a row in which nothing can be left out by mistake. */
  static final int ENDLESS = Integer.MAX_VALUE;

  private static final Cell.Kind[] KINDS = Cell.Kind.values();
  private static final int KIND_SHIFT = 31;
  private static final int COLUMN_SHIFT = 34;

  private final SheetSource source;
  private final int number;
  private final int width;
  private final String texts;

  /** For each cell its column, its kind, and where its text ends in {@link #texts}. */
  private final long[] index;

  /** For each cell its {@link Cell#formatText}, or null if none has one. */
  private final String @Nullable [] formatTexts;

  @SuppressWarnings("EnumOrdinal") // The index never leaves this object.
  Row(SheetSource source, int number, int width, List<Cell> cells) {
    this.source = source;
    this.number = number;
    this.width = width;
    StringBuilder joined = new StringBuilder();
    long[] packed = new long[cells.size()];
    int count = 0;
    for (Cell cell : cells) {
      if (!cell.isEmpty()) {
        packed[count++] =
            (long) cell.column() << COLUMN_SHIFT
                | (long) cell.kind().ordinal() << KIND_SHIFT
                | joined.append(cell.text()).length();
      }
    }
    this.texts = joined.toString();
    this.index = count == packed.length ? packed : Arrays.copyOf(packed, count);
    this.formatTexts =
        cells.stream().allMatch(cell -> cell.formatText().isEmpty())
            ? null
            : cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(Cell::formatText)
                .toArray(String[]::new);
  }

  static Row typed(SheetSource source, int number, int width, List<String> texts) {
    List<Cell> cells = new ArrayList<>(texts.size());
    for (String text : texts) {
      cells.add(Cell.typed(source, number, cells.size() + 1, text));
    }
    return new Row(source, number, width, cells);
  }

  public int number() {
    return number;
  }

  public List<Cell> cells() {
    return Views.of(index.length, this::cell);
  }

  /** Returns the filled cells between two columns, both included. */
  public List<Cell> cells(int first, int last) {
    int start = countBefore(first);
    return Views.of(Math.max(0, countBefore(last + 1L) - start), i -> cell(start + i));
  }

  public boolean hasFigures() {
    return cells().stream().anyMatch(Cell::isFigure);
  }

  /** Tells whether no empty row lies between the other row and this one. */
  public boolean follows(Row other) {
    return number == other.number + 1;
  }

  /** Returns the cell in that column, filled or not. */
  public Cell at(int column) {
    int i = countBefore(column);
    if (i < index.length && columnOf(i) == column) {
      return cell(i);
    }
    return new Cell(
        source, number, column, "", column > width ? Cell.Kind.ABSENT : Cell.Kind.BLANK);
  }

  /** Returns a row in this place with other cells. */
  Row with(List<Cell> cells) {
    return new Row(source, number, width, cells);
  }

  private Cell cell(int i) {
    String text = texts.substring(i == 0 ? 0 : endOf(i - 1), endOf(i));
    Cell.Kind kind = KINDS[(int) (index[i] >>> KIND_SHIFT) & 7];
    return new Cell(
        source, number, columnOf(i), text, kind, formatTexts == null ? "" : formatTexts[i]);
  }

  private int countBefore(long column) {
    int low = 0;
    int high = index.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (columnOf(middle) < column) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int columnOf(int i) {
    return (int) (index[i] >>> COLUMN_SHIFT);
  }

  private int endOf(int i) {
    return (int) index[i] & Integer.MAX_VALUE;
  }
}
