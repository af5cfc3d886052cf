package io.waybill.files.previous;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import io.waybill.files.cells.Views;
import io.waybill.files.text.Escapes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The summary in a workbook of several plans, which alone shows a plan that ships nothing. */
final class SummarySheets {
  private static final Pattern TITLE = Pattern.compile("(?i)summary( \\d+)?");
  private static final List<String> HEADINGS = List.of("PLAN", "PROBLEM", "ITEM", "VALUE");

  private SummarySheets() {}

  /** Returns the problems' ids by their plans' numbers. A result without a total has no plan. */
  static Map<String, String> problemIds(List<Sheet> sheets) {
    Map<String, String> ids = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      if (TITLE.matcher(sheet.source().title()).matches()) {
        boolean headed = false;
        for (Row row : sheet.rows()) {
          headed |= Views.map(row.cells(), Cell::key).equals(HEADINGS);
          if (headed && row.at(3).key().startsWith("TOTAL")) {
            ids.put(row.at(1).text(), Escapes.unescaped(row.at(2).text()));
          }
        }
      }
    }
    return ids;
  }
}
