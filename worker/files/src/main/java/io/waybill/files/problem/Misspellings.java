package io.waybill.files.problem;

import static io.waybill.files.roles.Role.DEMAND;
import static io.waybill.files.roles.Role.SUPPLY;
import static java.util.stream.Collectors.groupingBy;

import io.waybill.files.cells.Cell;
import io.waybill.files.roles.Series;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A list that repeats its quantities takes a mistyped name for a new place. That place has one row,
 * the quantity of the true one, and nearly its letters.
 */
final class Misspellings {
  private static final int MOST_SLIPS = 2;
  private static final int MOST_NAMES_COMPARED = 200;
  private static final int LONGEST_NAME = 60;
  private static final Pattern ON_PURPOSE = Pattern.compile("\\d|(?<!\\S)\\S{1,2}(?!\\S)");

  private Misspellings() {}

  static void check(List<Series> all, List<String> warnings) {
    all.stream()
        .filter(series -> series.isOfPlaces(SUPPLY, DEMAND) && series.is(Series.Trait.REPEATED))
        .forEach(series -> check(series, warnings));
  }

  private static void check(Series series, List<String> warnings) {
    Map<String, Integer> firstRows = new LinkedHashMap<>();
    BitSet repeated = new BitSet();
    for (int i = 0; i < series.values().size(); i++) {
      Integer first =
          series.values().get(i).isNumber()
              ? firstRows.putIfAbsent(series.keys().from(i).key(), i)
              : null;
      if (first != null) {
        repeated.set(first);
      }
    }
    Map<String, List<Integer>> byQuantity =
        repeated.stream().boxed().collect(groupingBy(i -> series.values().get(i).text()));
    firstRows.values().stream()
        .filter(i -> !repeated.get(i))
        .limit(50L * MOST_NAMES_COMPARED)
        .forEach(
            lone -> {
              Cell name = series.keys().from(lone);
              byQuantity.getOrDefault(series.values().get(lone).text(), List.of()).stream()
                  .limit(MOST_NAMES_COMPARED)
                  .map(series.keys()::from)
                  .filter(other -> isSlipFor(letters(name), letters(other)))
                  .findFirst()
                  .ifPresent(
                      other ->
                          warnings.add(
                              name.remark(
                                  "read %s as one more %s; is it a slip for %s?"
                                      .formatted(
                                          name.quoted(),
                                          series.role() == SUPPLY ? "origin" : "destination",
                                          other.quoted()))));
            });
  }

  /** Leaves out what sets "Store 7" or "Plant B" apart from the next one on purpose. */
  private static String letters(Cell name) {
    return name.text().length() > LONGEST_NAME ? "" : ON_PURPOSE.matcher(name.key()).replaceAll("");
  }

  private static boolean isSlipFor(String a, String b) {
    return !a.equals(b) && isWithin(Math.min(MOST_SLIPS, b.length() / 3), a, b);
  }

  /** Tells whether so many letters added, dropped or changed turn one text into the other. */
  private static boolean isWithin(int slips, String a, String b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.length() + b.length() <= slips;
    }
    String restOfA = a.substring(1);
    String restOfB = b.substring(1);
    if (a.charAt(0) == b.charAt(0)) {
      return isWithin(slips, restOfA, restOfB);
    }
    return slips > 0
        && (isWithin(slips - 1, restOfA, restOfB)
            || isWithin(slips - 1, restOfA, b)
            || isWithin(slips - 1, a, restOfB));
  }
}
