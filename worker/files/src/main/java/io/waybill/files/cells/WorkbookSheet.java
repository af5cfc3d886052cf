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
  /** How a workbook saves a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final SheetSource source;
  private final boolean zerosAreUncalculated;
  private final Map<Integer, NumberFormat> formats = new HashMap<>();
  private @Nullable Boolean calculated;

  WorkbookSheet(
      String path,
      org.dhatim.fastexcel.reader.Sheet sheet,
      boolean verbatim,
      boolean zerosAreUncalculated) {
    this.sheet = sheet;
    this.zerosAreUncalculated = zerosAreUncalculated;
    this.source =
        new SheetSource(
            path + ", sheet " + Text.quoted(sheet.getName()),
            sheet.getName(),
            SheetSource.Syntax.WORKBOOK,
            verbatim);
  }

  Sheet read(List<String> remarks) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      return new Sheet(
          source,
          rows.map(row -> row.stream().filter(Objects::nonNull).map(this::read).toList())
              .filter(cells -> !cells.isEmpty())
              .map(this::rowOf)
              .toList(),
          remarks);
    }
  }

  private Row rowOf(List<Cell> cells) {
    return new Row(source, cells.get(0).row(), Row.ENDLESS, cells);
  }

  private Cell read(org.dhatim.fastexcel.reader.Cell cell) {
    int row = cell.getAddress().getRow() + 1;
    int column = cell.getColumnIndex() + 1;
    Object value = cell.getValue();
    if (cell.getFormula() != null && isUncalculated(value, cell.getFormula())) {
      return new Cell(source, row, column, "=" + cell.getFormula(), Cell.Kind.FAULTY);
    }
    if (value instanceof BigDecimal number) {
      NumberFormat format =
          formats.computeIfAbsent(
              Objects.requireNonNullElse(cell.getDataFormatId(), 0),
              id ->
                  NumberFormat.of(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")));
      return switch (format.shows()) {
        case NUMBER ->
            new Cell(
                source, row, column, Figures.plain(number), Cell.Kind.STORED_NUMBER, format.text());
        case PERCENTAGE ->
            new Cell(
                source,
                row,
                column,
                Figures.plain(number.scaleByPowerOfTen(2)) + "%",
                Cell.Kind.FAULTY);
        case TIME ->
            new Cell(source, row, column, cell.asDate().toLocalTime().toString(), Cell.Kind.FAULTY);
        case DATE ->
            new Cell(source, row, column, cell.asDate().toLocalDate().toString(), Cell.Kind.TEXT);
      };
    }
    if (cell.getType() == CellType.ERROR) {
      String error = Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
      return new Cell(source, row, column, error, Cell.Kind.FAULTY);
    }
    return Cell.typed(
        source, row, column, value == null ? "" : Escapes.decoded(value.toString(), ESCAPE));
  }

  private boolean isUncalculated(@Nullable Object value, String formula) {
    return value == null
        ? !yieldsEmptyText(formula)
        : zerosAreUncalculated && value instanceof BigDecimal number && number.signum() == 0;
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
