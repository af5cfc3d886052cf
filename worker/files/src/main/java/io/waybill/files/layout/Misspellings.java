package io.waybill.files.layout;

import static java.util.stream.Collectors.groupingBy;

import io.waybill.files.cells.Cell;
import io.waybill.files.layout.Nodes.Node;
import io.waybill.files.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Catches the typos that leave a list well-formed and change its plan. */
final class Misspellings {
  private static final List<String> OPTIONAL_COLUMNS = List.of("capacity", "minimum", "maximum");
  private static final int MOST_SLIPS = 2;
  private static final int MOST_NAMES_COMPARED = 200;

  private Misspellings() {}

  /**
   * A list that repeats its quantities takes a mistyped name for a new node. That node has one row,
   * the quantity of the true one, and nearly its letters.
   */
  static void checkNames(Nodes nodes, Remarks remarks) {
    Map<String, List<Node>> byQuantity =
        nodes.all().stream()
            .filter(node -> node.quantities().size() > 1)
            .collect(groupingBy(node -> node.quantities().get(0).text()));
    for (Node lone : nodes.all().stream().filter(n -> n.quantities().size() == 1).toList()) {
      byQuantity.getOrDefault(lone.quantities().get(0).text(), List.of()).stream()
          .limit(MOST_NAMES_COMPARED)
          .filter(other -> isSlipFor(letters(lone), letters(other)))
          .findFirst()
          .ifPresent(
              other ->
                  remarks.warn(
                      lone.firstCell(),
                      "read %s as one more %s; is it a slip for %s?"
                          .formatted(
                              Text.quoted(lone.name()),
                              nodes.side().noun,
                              Text.quoted(other.name()))));
    }
  }

  /** Leaves out what sets "Store 7" or "Plant B" apart from the next one on purpose. */
  private static String letters(Node node) {
    return node.name().toLowerCase(Locale.ROOT).replaceAll("\\d|(?<!\\S)\\S{1,2}(?!\\S)", "");
  }

  private static boolean isSlipFor(String a, String b) {
    return !a.equals(b) && isWithin(Math.min(MOST_SLIPS, b.length() / 3), a, b);
  }

  /** An optional column with a mistyped heading would be left out. */
  static void checkHeading(Cell heading) {
    String text = heading.text().toLowerCase(Locale.ROOT);
    for (String word : OPTIONAL_COLUMNS) {
      if (!OPTIONAL_COLUMNS.contains(text) && isWithin(MOST_SLIPS, text, word)) {
        throw heading.error(
            "%s looks like a misspelt \"%s\"; correct it, or pass --heading \"%s=%s\""
                .formatted(heading.quoted(), word, heading.text(), word));
      }
    }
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
