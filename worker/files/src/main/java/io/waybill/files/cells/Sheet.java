package io.waybill.files.cells;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The rows of a text file or of one sheet of a workbook, without empty ones and ruled lines.
 *
 * @param remarks what the account of the reading should say of these cells
 */
public record Sheet(SheetSource source, List<Row> rows, List<String> remarks) {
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

  /** Returns those cells that pass a test, each in its old place. */
  public Sheet filtered(Predicate<Cell> kept) {
    return new Sheet(
        source,
        Views.map(rows, row -> row.with(row.cells().stream().filter(kept).toList())),
        remarks);
  }
}
