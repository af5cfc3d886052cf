package io.waybill.files.cells;

import io.waybill.files.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Excel's Comma Style saves zero as a padded dash, which would pass for "no lane". Only the
 * padding, of the dash and of the numbers in its row or column, tells the two apart.
 */
final class CommaStyle {
  private static final String ZERO = " -   ";
  private static final Pattern PADDED = Pattern.compile(" \\d(?:[\\d.,'’\\h]{0,30}\\d)? ");

  private final BitSet paddedRows = new BitSet();
  private final BitSet paddedColumns = new BitSet();
  private final Map<Integer, Set<Integer>> dashes = new LinkedHashMap<>();

  /** Tells whether the text has such a dash, so that the spaces round its cells matter. */
  static boolean mayBeIn(String text, char separator) {
    return text.contains(separator + ZERO)
        || text.contains(ZERO + separator)
        || text.contains('"' + ZERO + '"');
  }

  /** Takes note of the cells of the row at that index, as they were saved. */
  void note(int index, List<String> texts) {
    for (int column = 1; column <= texts.size(); column++) {
      String text = texts.get(column - 1);
      if (text.equals(ZERO)) {
        dashes.computeIfAbsent(index, key -> new HashSet<>()).add(column);
      } else if (PADDED.matcher(text).matches()) {
        paddedRows.set(index);
        paddedColumns.set(column);
      }
    }
  }

  /** Puts zeros in place of those dashes, and returns a remark if there were any. */
  List<String> restoreZeros(List<Row> rows) {
    List<Cell> zeros = new ArrayList<>();
    dashes.forEach(
        (index, columns) -> {
          List<Cell> cells = new ArrayList<>(rows.get(index).cells());
          for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            if (columns.contains(cell.column())
                && (paddedRows.get(index) || paddedColumns.get(cell.column()))) {
              cells.set(i, cell.holding("0"));
              zeros.add(cell);
            }
          }
          rows.set(index, rows.get(index).with(cells));
        });
    return zeros.stream()
        .limit(1)
        .map(
            first ->
                "Zero, as Excel's Comma Style saves it: the padded dash in %s of %s"
                    .formatted(
                        zeros.size() == 1
                            ? first.address()
                            : zeros.size() + " cells from " + first.address(),
                        Text.quoted(first.source().title())))
        .toList();
  }
}
