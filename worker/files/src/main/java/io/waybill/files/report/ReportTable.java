package io.waybill.files.report;

import io.waybill.files.text.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A titled table whose cells are strings, numbers or null. It computes a cell when asked. */
public final class ReportTable {
  /** What a column holds. */
  public enum Content {
    TEXT,
    /** The name of an origin or a depot. */
    SENDER,
    /** The name of a depot or a destination. */
    RECEIVER,
    NUMBER,
    /** A number that is shown with its sign. */
    DIFFERENCE,
    /** A number from 0 to 1, shown as a percentage. */
    SHARE
  }

  /** A column, with its cell for each row. */
  public record ReportColumn(String heading, Content content, IntFunction<@Nullable Object> cells) {
    /** Returns the cell of a row. */
    public @Nullable Object cell(int row) {
      return cells.apply(row);
    }

    /** Returns it as people read it. */
    public String text(int row) {
      Object cell = cell(row);
      if (cell instanceof Double number) {
        return content == Content.SHARE ? Wording.percent(number) : Figures.grouped(number);
      }
      if (cell instanceof BigDecimal number) {
        return (content == Content.DIFFERENCE ? Wording.plus(number) : "")
            + Figures.grouped(number);
      }
      return Objects.toString(cell, "");
    }
  }

  private final String title;
  private final int rows;
  private final List<ReportColumn> columns = new ArrayList<>();
  private String note = "";

  private ReportTable(String title, int rows) {
    this.title = title;
    this.rows = rows;
  }

  /** Starts a table with a row for each item. */
  public static <T> Of<T> of(String title, List<T> items) {
    return new Of<>(new ReportTable(title, items.size()), items);
  }

  /** Returns the title, which is also the name of its sheet or tab. */
  public String title() {
    return title;
  }

  /** Returns what a reader is told with it, which may be nothing. */
  public String note() {
    return note;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns every column, empty or not. */
  public List<ReportColumn> allColumns() {
    return columns;
  }

  /** Returns the columns that are worth showing: those with a cell, or all if there is no row. */
  public List<ReportColumn> columns() {
    return columns.stream().filter(column -> rows == 0 || hasCell(column)).toList();
  }

  private boolean hasCell(ReportColumn column) {
    for (int row = 0; row < rows; row++) {
      if (column.cell(row) != null) {
        return true;
      }
    }
    return false;
  }

  /** Adds columns to a table of items. */
  public static final class Of<T> {
    private final ReportTable table;
    private final List<T> items;

    private Of(ReportTable table, List<T> items) {
      this.table = table;
      this.items = items;
    }

    /** Adds a column whose cells come from the items. */
    public Of<T> with(String heading, Content content, Function<T, @Nullable Object> cell) {
      return withRows(heading, content, row -> cell.apply(items.get(row)));
    }

    /** Adds a column whose cells come from the rows' indexes. */
    public Of<T> withRows(String heading, Content content, IntFunction<@Nullable Object> cell) {
      table.columns.add(new ReportColumn(heading, content, cell));
      return this;
    }

    /** Sets the note. */
    public Of<T> noted(String note) {
      table.note = note;
      return this;
    }

    /** Returns the table. */
    public ReportTable table() {
      return table;
    }
  }
}
