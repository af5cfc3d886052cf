package io.waybill.files.roles;

import static io.waybill.files.roles.Role.IGNORE;
import static io.waybill.files.roles.Role.OTHER;
import static io.waybill.files.roles.Role.SHIPPED;
import static io.waybill.files.roles.Role.TOTAL;

import io.waybill.files.cells.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The rows of a matrix, or its columns, sorted into those that stand for places and those along its
 * edge that say something of the places on the other axis.
 */
final class Axis {
  /**
   * A row or a column.
   *
   * @param label its name or heading
   * @param role what the label says
   */
  record Line(int index, Cell label, Role role) {}

  private final List<Line> lines;
  private final List<Line> places = new ArrayList<>();
  private final List<Line> margins = new ArrayList<>();

  Axis(List<Line> lines) {
    this.lines = lines;
  }

  /** Returns the first line of quantities. */
  Optional<Line> quantities() {
    return lines.stream().filter(line -> line.role().labelsQuantities()).findFirst();
  }

  /**
   * Sorts the lines. The places lie together on one side of the quantities, and a line that has a
   * quantity there is a place whatever it is called.
   *
   * @param hasQuantity whether the other axis's line of quantities has a figure for a line
   * @param isKnown whether other blocks know a line's name
   * @param onlyKnown whether a name that stands among known ones must be known to be a place's
   */
  void sort(
      Predicate<Line> hasQuantity,
      Predicate<Line> isKnown,
      boolean onlyKnown,
      Vocabulary vocabulary) {
    int edge = quantities().map(Line::index).orElse(Integer.MAX_VALUE);
    boolean named = lines.stream().anyMatch(line -> isName(line) && !line.label().isEmpty());
    Predicate<Line> sure = line -> isName(line) && (hasQuantity.test(line) || isKnown.test(line));
    Predicate<Line> likely = lines.stream().anyMatch(sure) ? sure : Axis::isName;
    boolean before = lines.stream().anyMatch(line -> line.index() < edge && likely.test(line));
    boolean strangers = !onlyKnown || lines.stream().noneMatch(isKnown);
    for (Line line : lines) {
      boolean inside = before == line.index() < edge;
      boolean place;
      if (line.role().labelsQuantities()
          || line.role().isAny(TOTAL, SHIPPED, IGNORE)
          || vocabulary.given(line.label()) != null) {
        place = false;
      } else if (!inside) {
        place = isName(line) && isKnown.test(line);
      } else if (hasQuantity.test(line)) {
        place = true;
      } else if (line.label().isEmpty()) {
        place = !named;
      } else {
        Role guess = vocabulary.guess(line.label());
        place =
            isName(line)
                && (isKnown.test(line) || (strangers && (guess == OTHER || guess.namesPlaces())));
      }
      (place ? places : margins).add(line);
    }
  }

  /** Takes every line for an edge, as in a strip whose rows are no places. */
  void allMargins() {
    margins.addAll(lines);
  }

  List<Line> lines() {
    return lines;
  }

  List<Line> places() {
    return places;
  }

  List<Line> margins() {
    return margins;
  }

  static boolean isName(Line line) {
    return line.role() == OTHER || line.role().namesPlaces();
  }
}
