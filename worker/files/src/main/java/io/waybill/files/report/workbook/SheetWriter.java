package io.waybill.files.report.workbook;

import io.waybill.files.report.ReportTable;
import io.waybill.files.report.ReportTable.Content;
import io.waybill.files.report.ReportTable.ReportColumn;
import io.waybill.files.text.Escapes;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Literal;
import io.waybill.files.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a table under frozen headings, going on to further sheets if one cannot hold it. */
public final class SheetWriter {
  /** One less than Excel's limit, for the headings. */
  static final int MOST_ROWS = 1_048_575;

  private static final int WIDEST_COLUMN = 90;
  private static final int LONGEST_CELL = 32_767;
  private static final double LARGEST_GROUPED = 1e13;
  private static final int ROWS_MEASURED = 1000;
  private static final int ROWS_HELD = 10_000;

  /** A spreadsheet shows _x0041_ as A, unless its underscore is escaped in the same way. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final Worksheet sheet;
  private final List<ReportColumn> columns;

  private SheetWriter(Worksheet sheet, List<ReportColumn> columns) {
    this.sheet = sheet;
    this.columns = columns;
  }

  /** Writes a workbook of some tables, with their empty columns too. */
  public static void writeWorkbook(List<ReportTable> tables, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, "Waybill", null);
    for (ReportTable table : tables) {
      write(table, table.allColumns(), workbook, MOST_ROWS);
    }
    workbook.finish();
  }

  static void write(ReportTable table, List<ReportColumn> columns, Workbook workbook, int mostRows)
      throws IOException {
    for (int first = 0; first == 0 || first < table.rows(); first += mostRows) {
      String name = table.title() + (first == 0 ? "" : " " + (first / mostRows + 1));
      new SheetWriter(workbook.newWorksheet(name), columns)
          .write(first, Math.min(mostRows, table.rows() - first), table.note());
    }
  }

  private void write(int first, int rows, String note) throws IOException {
    sheet.freezePane(0, 1);
    sheet.setAutoFilter(0, 0, rows, columns.size() - 1);
    sheet.repeatRows(0);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    for (int c = 0; c < columns.size(); c++) {
      writeHeading(c, first, rows);
    }
    List<String> numberFormats =
        columns.stream().map(column -> numberFormat(column, first, rows)).toList();
    for (int done = 0; done < rows; done += ROWS_HELD) {
      int end = Math.min(rows, done + ROWS_HELD);
      for (int c = 0; c < columns.size(); c++) {
        for (int row = done; row < end; row++) {
          writeCell(row + 1, c, columns.get(c).cell(first + row));
        }
        style(c, done + 1, end, numberFormats.get(c));
      }
      sheet.flush();
    }
    writeCell(rows + 2, 0, note.isEmpty() ? null : note);
    sheet.finish();
  }

  private void writeHeading(int c, int first, int rows) {
    ReportColumn column = columns.get(c);
    int widest =
        IntStream.range(first, first + Math.min(rows, ROWS_MEASURED))
            .map(row -> widthOf(column.cell(row), column.content()))
            .reduce(column.heading().length() + 3, Math::max);
    sheet.width(c, Math.min(WIDEST_COLUMN, widest + 2));
    sheet.value(0, c, column.heading());
    boolean numeric =
        switch (column.content()) {
          case NUMBER, DIFFERENCE, SHARE -> true;
          case TEXT, SENDER, RECEIVER -> false;
        };
    sheet
        .style(0, c)
        .horizontalAlignment(numeric ? "center" : "left")
        .bold()
        .fontColor("FFFFFF")
        .fillColor("27344A")
        .set();
  }

  /** A string cell is never a formula, whatever it starts with. */
  private void writeCell(int row, int c, @Nullable Object cell) {
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      sheet.value(row, c, number.doubleValue());
    } else if (cell != null) {
      String safe = cell instanceof Literal ? cell.toString() : Escapes.escaped(cell.toString());
      String text = ESCAPE.matcher(safe).replaceAll("_x005F_");
      sheet.value(row, c, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
    }
  }

  private void style(int c, int top, int bottom, String numberFormat) {
    StyleSetter cells = sheet.range(top, c, bottom, c).style();
    switch (columns.get(c).content()) {
      case SHARE -> cells.format("0.0%").set();
      // The text format keeps 01067 and =1+1 as they are when the cell is edited.
      case SENDER, RECEIVER -> cells.format("@").set();
      case TEXT -> cells.format(numberFormat).horizontalAlignment("left").set();
      case NUMBER, DIFFERENCE -> cells.format(numberFormat).set();
    }
  }

  /** Groups thousands and lines up cents, where that hides no digit of any row. */
  private static String numberFormat(ReportColumn column, int first, int rows) {
    String format = "General";
    int decimals = 0;
    for (int row = first; row < first + rows; row++) {
      if (column.cell(row) instanceof Number number) {
        double value = number.doubleValue();
        boolean modest = Math.abs(value) < LARGEST_GROUPED;
        decimals = Math.max(decimals, modest ? Figures.decimal(value).scale() : Integer.MAX_VALUE);
        if (decimals > 2) {
          return "General";
        }
        format = decimals == 0 ? "#,##0" : "#,##0.00";
      }
    }
    return format;
  }

  private static int widthOf(@Nullable Object cell, Content content) {
    if (cell == null || content == Content.SHARE) {
      return 0;
    }
    return cell instanceof Number number
        ? (Figures.grouped(number.doubleValue()) + ".00").length()
        : Text.width(cell.toString());
  }
}
