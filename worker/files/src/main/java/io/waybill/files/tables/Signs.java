package io.waybill.files.tables;

import io.waybill.files.cells.Cell;
import io.waybill.files.words.Role;
import java.util.List;
import java.util.Set;

/**
 * The constraints of a sheet for Excel's Solver: a line of sums, a line of signs such as {@code
 * <=}, and a line of limits. The sums belong to the plan, and the limits are the quantities.
 */
final class Signs {
  private static final Set<String> AT_MOST = Set.of("<=", "=<", "≤", "≦", "<");
  private static final Set<String> AT_LEAST = Set.of(">=", "=>", "≥", "≧", ">");

  private Signs() {}

  static boolean isSign(String text) {
    return text.equals("=") || AT_MOST.contains(text) || AT_LEAST.contains(text);
  }

  /** Gives each line of signs and its neighbours their roles. Returns whether there is one. */
  static boolean relabel(List<Column> lines, Page page) {
    boolean found = false;
    for (int i = 1; i + 1 < lines.size(); i++) {
      Column signs = lines.get(i);
      List<String> all = signs.filled().map(Cell::text).takeWhile(Signs::isSign).toList();
      // Past the signs, the objective may stand.
      if (!all.isEmpty()
          && signs
              .filled()
              .skip(all.size())
              .allMatch(cell -> page.labels.role(cell) == Role.TOTAL)) {
        int step = lines.get(i + 1).role.isAny(Role.PLAN, Role.TOTAL) ? -1 : 1;

        boolean atMost = (step > 0 ? AT_MOST : AT_LEAST).containsAll(all);
        boolean atLeast = (step > 0 ? AT_LEAST : AT_MOST).containsAll(all);
        lines.set(i, signs.as(Role.PLAN));
        lines.set(i - step, lines.get(i - step).as(Role.PLAN));
        lines.set(i + step, limit(lines.get(i + step), atMost, atLeast, page.doubts));
        for (int j = 0; j < signs.cells.size(); j++) {
          if (signs.cells.get(j).text().equals("=")) {
            page.contents.exact.add(lines.get(i + step).cells.get(j));
          }
        }
        found = true;
      }
    }
    return found;
  }

  private static Column limit(Column limits, boolean atMost, boolean atLeast, Doubts doubts) {
    Role role = limits.role;
    if (limits.isUnheaded() || role.isAny(Role.BALANCE, Role.MAXIMUM, Role.MINIMUM, Role.VALUE)) {
      return limits.as(atMost ? Role.CAPACITY : atLeast ? Role.DEMAND : Role.BALANCE);
    }
    boolean isTurned =
        atMost ? role == Role.DEMAND : atLeast && role.isAny(Role.SUPPLY, Role.CAPACITY);
    if (isTurned && !limits.heading.told()) {
      doubts.offer(limits, "has its signs the other way round, which is not planned", role);
    }
    return limits;
  }
}
