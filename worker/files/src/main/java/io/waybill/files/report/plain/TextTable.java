package io.waybill.files.report.plain;

import io.waybill.files.report.ReportTable;
import io.waybill.files.report.ReportTable.Content;
import io.waybill.files.report.ReportTable.ReportColumn;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Columns of text, aligned for a terminal. */
public final class TextTable {
  /** A wider cell sticks out, so that one long name does not stretch every row. */
  private static final int WIDEST_COLUMN = 48;

  private static final String CENTS = ".00";
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?[\\d,.]*\\d");

  /** How a column lines up. */
  public enum Align {
    LEFT,
    RIGHT,
    /** Numbers, on their decimal points. */
    POINT
  }

  private final List<String> headings = new ArrayList<>();
  private final List<Align> aligns = new ArrayList<>();
  private final List<String[]> rows = new ArrayList<>();

  /** Prints the first rows of a report's table, and counts the rest. */
  public static void print(ReportTable table, int mostRows, PrintWriter out) {
    List<ReportColumn> columns = table.columns();
    TextTable text = new TextTable();
    columns.forEach(column -> text.column(column.heading(), alignOf(column.content())));
    IntStream.range(0, Math.min(mostRows, table.rows()))
        .mapToObj(row -> columns.stream().map(column -> column.text(row)).toArray(String[]::new))
        .forEach(text::row);
    text.print(out);
    if (table.rows() > mostRows) {
      out.print("  and " + Figures.grouped(table.rows() - mostRows) + " more\n");
    }
    if (!table.note().isEmpty()) {
      out.print("\n  " + Text.printable(table.note()) + '\n');
    }
  }

  private static Align alignOf(Content content) {
    return switch (content) {
      case TEXT, SENDER, RECEIVER -> Align.LEFT;
      case NUMBER, DIFFERENCE -> Align.POINT;
      case SHARE -> Align.RIGHT;
    };
  }

  /** Adds a column. */
  public TextTable column(String heading, Align align) {
    headings.add(heading);
    aligns.add(align);
    return this;
  }

  /** Adds a row with a cell for each column. */
  public void row(String... cells) {
    rows.add(Arrays.stream(cells).map(Text::printable).toArray(String[]::new));
  }

  /** Prints an empty line and the table, indented; or nothing, if it has no rows. */
  public void print(PrintWriter out) {
    if (rows.isEmpty()) {
      return;
    }
    int[] widths = new int[headings.size()];
    for (int column = 0; column < widths.length; column++) {
      if (aligns.get(column) == Align.POINT) {
        padFractions(column);
      }
      widths[column] = Text.width(headings.get(column));
      for (String[] row : rows) {
        widths[column] = Math.max(widths[column], Math.min(WIDEST_COLUMN, Text.width(row[column])));
      }
    }
    out.print('\n');
    printRow(out, headings.toArray(String[]::new), widths);
    rows.forEach(row -> printRow(out, row, widths));
  }

  private void padFractions(int column) {
    int longest = rows.stream().mapToInt(row -> fractionLength(row[column])).max().orElse(0);
    for (String[] row : rows) {
      String cell = longest == CENTS.length() ? withCents(row[column]) : row[column];
      row[column] = cell + " ".repeat(longest - fractionLength(cell));
    }
  }

  /** A column of two decimals is most likely money, in which 435.5 reads badly. */
  private static String withCents(String cell) {
    return PLAIN_NUMBER.matcher(cell).matches()
        ? cell + CENTS.substring(fractionLength(cell))
        : cell;
  }

  private static int fractionLength(String number) {
    int point = number.indexOf('.');
    return point < 0 ? 0 : number.length() - point;
  }

  private void printRow(PrintWriter out, String[] cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.length; column++) {
      String padding = " ".repeat(Math.max(0, widths[column] - Text.width(cells[column])));
      boolean left = aligns.get(column) == Align.LEFT;
      line.append("  ").append(left ? cells[column] + padding : padding + cells[column]);
    }
    out.print(line.toString().stripTrailing() + '\n');
  }
}
