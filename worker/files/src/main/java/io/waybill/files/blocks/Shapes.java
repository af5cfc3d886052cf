package io.waybill.files.blocks;

import io.waybill.files.cells.Cell;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a cell looks like, before anything is known of its meaning. */
public final class Shapes {
  private static final Set<String> RELATIONS =
      Set.of("=", "==", "<=", ">=", "=<", "=>", "<", ">", "≤", "≥");
  private static final Pattern DIGIT_FIRST = Pattern.compile("\\W{0,4}\\d");

  private Shapes() {}

  /** Tells whether a cell is a sign such as {@code <=}. */
  public static boolean isRelation(Cell cell) {
    return cell.isText() && RELATIONS.contains(cell.text());
  }

  /** Tells whether a cell is text that could name or head something. */
  public static boolean isName(Cell cell) {
    return cell.isText() && !isRelation(cell) && !isLostValue(cell);
  }

  /** Tells whether a cell is a number, a mark in place of one, or one that went wrong. */
  public static boolean isFigure(Cell cell) {
    return cell.isNumber()
        || cell.kind() == Cell.Kind.MARK
        || isLostValue(cell)
        || DIGIT_FIRST.matcher(cell.text()).lookingAt();
  }

  /** A formula that was saved without its value, or an error such as #N/A. */
  private static boolean isLostValue(Cell cell) {
    String text = cell.text();
    return text.length() > 2
        && (text.charAt(0) == '='
            || (text.charAt(0) == '#'
                && text.equals(cell.key())
                && Character.isLetter(text.charAt(1))));
  }

  static long count(List<Cell> cells, Predicate<Cell> test) {
    return cells.stream().filter(test).count();
  }
}
