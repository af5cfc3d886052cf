package io.waybill.files.problem;

import static java.util.Objects.requireNonNullElse;

import io.waybill.files.cells.Cell;
import io.waybill.files.tables.Doubts;
import io.waybill.files.tables.Series;
import io.waybill.files.words.Role;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list that repeats its quantities takes a mistyped name for a new place. That place has one row,
 * the quantity of the true one, and its letters but for one.
 */
final class Misspellings {
  /** What sets "Store 7" or "Plant B" apart from the next one on purpose. */
  private static final Pattern ON_PURPOSE = Pattern.compile("\\d|(?<!\\S)\\S{1,2}(?!\\S)");

  private static final int SHORTEST = 4;
  private static final int LONGEST = 60;

  private Misspellings() {}

  static void check(Series series, Doubts doubts) {
    Map<String, Integer> firstRows = new LinkedHashMap<>();
    BitSet repeated = new BitSet();
    for (int i = 0; i < series.values().cells.size(); i++) {
      Integer first = firstRows.putIfAbsent(series.from().cells.get(i).key(), i);
      repeated.set(requireNonNullElse(first, i), first != null);
    }
    Map<String, Cell> known = new HashMap<>();
    for (int row : repeated.stream().toArray()) {
      shortenings(series, row).forEach(form -> known.put(form, series.from().cells.get(row)));
    }
    Role side = series.side().sends() ? Role.ORIGIN : Role.DESTINATION;
    for (int lone : firstRows.values().stream().filter(row -> !repeated.get(row)).toList()) {
      Cell name = series.from().cells.get(lone);
      Cell other =
          shortenings(series, lone)
              .map(known::get)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(name);
      if (!letters(other).equals(letters(name))) {
        String remark = name.says("may be a slip for " + other + "; say so if it is another place");
        doubts.add(remark, doubts.option(series.from(), side));
      }
    }
  }

  /** Returns a row's quantity with its name, whole and with each letter left out in turn. */
  private static Stream<String> shortenings(Series series, int row) {
    String name = letters(series.from().cells.get(row));
    Cell quantity = series.values().cells.get(row);
    boolean isTelling =
        quantity.isNumber() && name.length() >= SHORTEST && name.length() <= LONGEST;
    return IntStream.rangeClosed(0, isTelling ? name.length() : -1)
        .mapToObj(i -> quantity.text() + " " + new StringBuilder(name).delete(i, i + 1));
  }

  private static String letters(Cell name) {
    return ON_PURPOSE.matcher(name.key()).replaceAll("");
  }
}
