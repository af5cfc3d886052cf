package io.waybill.files.report.plain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows of CSV that wait until it is known which columns they need. */
final class HeldRows<C extends Enum<C>> {
  private final CsvWriter csv;
  private final C[] all;
  private final Set<C> needed;
  private final List<String> rows = new ArrayList<>();
  private int columnsWritten;
  private long characters;

  /** The columns {@code always} are written even if they stay empty. */
  HeldRows(CsvWriter csv, C[] all, EnumSet<C> always) {
    this.csv = csv;
    this.all = all;
    this.needed = EnumSet.copyOf(always);
  }

  void add(Map<C, @Nullable Object> cells) {
    cells.forEach(
        (column, cell) -> {
          if (cell != null) {
            needed.add(column);
          }
        });
    String row =
        Arrays.stream(all).map(c -> csv.field(cells.get(c))).collect(joining("\t")).stripTrailing();
    rows.add(row);
    characters += row.length();
  }

  long characters() {
    return characters;
  }

  /** Writes the rows, after the headings if those are the first or have grown. */
  void release() {
    if (!rows.isEmpty() && columnsWritten < needed.size()) {
      columnsWritten = needed.size();
      csv.writeFields(needed.stream().map(c -> c.name().toLowerCase(Locale.ROOT)).toList());
    }
    int[] kept = IntStream.range(0, all.length).filter(i -> needed.contains(all[i])).toArray();
    for (String row : rows) {
      String[] fields = row.split("\t", -1);
      csv.writeFields(
          Arrays.stream(kept).mapToObj(i -> i < fields.length ? fields[i] : "").toList());
    }
    rows.clear();
    characters = 0;
  }
}
