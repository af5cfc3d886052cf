package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.Row;
import io.waybill.files.cells.Sheet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects warnings, and keeps track of rows so that no numbers are passed over in silence. */
final class Remarks {
  private final List<String> warnings = new ArrayList<>();
  private final Set<Row> read = new HashSet<>();

  void warn(Cell cell, String warning) {
    warnings.add(cell.remark(warning));
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  static String unreadColumn(Cell heading) {
    String name = heading.isEmpty() ? "without a heading" : heading.quoted();
    return heading.remark("the numbers in the column " + name + " were not read");
  }

  void markRead(Collection<Row> rows) {
    read.addAll(rows);
  }

  /** Returns the warnings, with one more for each sheet that has numbers in rows not read. */
  List<String> warnings(List<Sheet> sheets) {
    List<String> all = new ArrayList<>(warnings);
    for (Sheet sheet : sheets) {
      List<Row> unread =
          sheet.rows().stream().filter(row -> row.hasNumbers() && !read.contains(row)).toList();
      if (!unread.isEmpty()) {
        all.add(sheet.source().place() + ": the numbers in " + describe(unread) + " were not read");
      }
    }
    return all;
  }

  private static String describe(List<Row> rows) {
    int first = rows.get(0).number();
    int last = rows.get(rows.size() - 1).number();
    if (first == last) {
      return "row " + first;
    }
    String count = last - first + 1 == rows.size() ? "" : rows.size() + " of the ";
    return count + "rows " + first + " to " + last;
  }
}
