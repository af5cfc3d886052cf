package io.waybill.files.cells;

import io.waybill.files.text.Escapes;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Takes each cell of a sheet for what it shows, so that no date or lost formula is a cost. */
final class WorkbookSheet {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
  private static final Pattern DATE_FORMAT =
      Pattern.compile("(?i)^[dmy]|yy|dd|mmm|m[-./ ]d|d[-./ ]m");

  /** How a workbook saves a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** The longest number format that a spreadsheet allows. */
  private static final int LONGEST_FORMAT = 255;

  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final SheetSource source;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private @Nullable Boolean calculated;

  WorkbookSheet(String path, org.dhatim.fastexcel.reader.Sheet sheet, boolean verbatim) {
    this.sheet = sheet;
    this.source =
        new SheetSource(
            path + ", sheet " + Text.quoted(sheet.getName()),
            sheet.getName(),
            SheetSource.Syntax.WORKBOOK,
            verbatim);
  }

  Sheet read() throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      return new Sheet(
          source,
          rows.map(row -> row.stream().filter(Objects::nonNull).map(this::read).toList())
              .filter(cells -> !cells.isEmpty())
              .map(this::rowOf)
              .toList());
    }
  }

  private Row rowOf(List<Cell> cells) {
    return new Row(source, cells.get(0).row(), Row.ENDLESS, cells);
  }

  private Cell read(org.dhatim.fastexcel.reader.Cell cell) {
    int row = cell.getAddress().getRow() + 1;
    int column = cell.getColumnIndex() + 1;
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return isDate(cell)
          ? new Cell(source, row, column, cell.asDate().toLocalDate().toString(), Cell.Kind.TEXT)
          : new Cell(source, row, column, Figures.plain(number), Cell.Kind.STORED_NUMBER);
    }
    if (cell.getType() == CellType.ERROR) {
      String error = Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
      return new Cell(source, row, column, error, Cell.Kind.TEXT);
    }
    if (value == null && cell.getFormula() != null && !yieldsEmptyText(cell.getFormula())) {
      return new Cell(source, row, column, "=" + cell.getFormula(), Cell.Kind.TEXT);
    }
    return Cell.typed(
        source, row, column, value == null ? "" : Escapes.decoded(value.toString(), ESCAPE));
  }

  /** Where the decimal mark is a comma, a spreadsheet turns a typed 1.5 into the first of May. */
  private boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    // These built-in formats are East Asian dates, whose patterns a workbook does not spell out.
    boolean builtIn = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return builtIn || dateFormats.computeIfAbsent(format, WorkbookSheet::showsDate);
  }

  private static boolean showsDate(String format) {
    String start = format.substring(0, Math.min(format.length(), LONGEST_FORMAT));
    return DATE_FORMAT.matcher(LITERALS.matcher(start).replaceAll("")).find();
  }

  /** An empty result is saved just like none at all, so the other formulas must tell which. */
  private boolean yieldsEmptyText(String formula) {
    if (!formula.contains("\"\"")) {
      return false;
    }
    if (calculated == null) {
      try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
        calculated =
            rows.flatMap(org.dhatim.fastexcel.reader.Row::stream)
                .anyMatch(c -> c != null && c.getFormula() != null && c.getValue() != null);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return calculated;
  }
}
