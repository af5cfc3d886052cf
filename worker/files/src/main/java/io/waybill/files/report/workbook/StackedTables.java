package io.waybill.files.report.workbook;

import io.waybill.files.report.ReportTable;
import io.waybill.files.report.ReportTable.Content;
import io.waybill.files.report.ReportTable.ReportColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The like tables of several plans, one under the other, their columns matched by heading. */
final class StackedTables {
  private record Layer(int plan, String id, Map<String, ReportColumn> columns) {}

  private record StackedRow(Layer of, int index) {
    @Nullable Object cell(String heading) {
      ReportColumn column = of.columns().get(heading);
      return column == null ? null : column.cell(index);
    }
  }

  private final String title;
  private final boolean several;
  private final Map<String, Content> headings = new LinkedHashMap<>();
  private final List<StackedRow> rows = new ArrayList<>();

  /** With {@code several} plans, each row starts with its plan's number and its problem's id. */
  StackedTables(String title, boolean several) {
    this.title = title;
    this.several = several;
  }

  void add(int plan, String id, ReportTable table) {
    Layer layer = new Layer(plan, id, new HashMap<>());
    for (ReportColumn column : table.allColumns()) {
      headings.putIfAbsent(column.heading(), column.content());
      layer.columns().put(column.heading(), column);
    }
    for (int row = 0; row < table.rows(); row++) {
      rows.add(new StackedRow(layer, row));
    }
  }

  ReportTable table() {
    ReportTable.Of<StackedRow> stack = ReportTable.of(title, rows);
    if (several) {
      stack
          .with("Plan", Content.NUMBER, row -> row.of().plan())
          .with("Problem", Content.TEXT, row -> row.of().id());
    }
    headings.forEach((heading, content) -> stack.with(heading, content, row -> row.cell(heading)));
    return stack.table();
  }
}
