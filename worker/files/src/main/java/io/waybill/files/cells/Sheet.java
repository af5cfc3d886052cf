package io.waybill.files.cells;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The rows of a text file or of one sheet of a workbook, without empty ones and ruled lines.
 *
 * @param warnings what had to be guessed to get the cells
 */
public record Sheet(SheetSource source, List<Row> rows, List<String> warnings) {
  private static final Pattern RULE = Pattern.compile("[-=_:+|─━═┼ ]{3,}|```\\w*");

  public Sheet {
    rows = rows.stream().filter(row -> !isDecoration(row)).toList();
  }

  Sheet(SheetSource source, List<Row> rows) {
    this(source, rows, List.of());
  }

  private static boolean isDecoration(Row row) {
    return row.cells().stream().allMatch(cell -> RULE.matcher(cell.text()).matches());
  }

  /** Returns the cells inside a range, each in its old place. */
  Sheet within(CellRange range) {
    return new Sheet(
        source,
        rows.stream()
            .filter(row -> row.number() >= range.firstRow() && row.number() <= range.lastRow())
            .map(row -> row.between(range.firstColumn(), range.lastColumn()))
            .toList(),
        warnings);
  }
}
