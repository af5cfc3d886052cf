package io.waybill.files.layout;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.DecimalMark;
import java.util.List;
import java.util.stream.Stream;

/** Judges a totals cell. It changes no plan, so either decimal mark may prove it right. */
final class Totals {
  private static final double TOLERANCE = 1e-9;

  private Totals() {}

  /** Tells whether a cell states a total, or two as in 900/850, that is none of the sums. */
  static boolean disagrees(Cell total, List<Double> sums) {
    return partsOf(total).stream()
        .filter(Cell::isNumber)
        .anyMatch(part -> sums.stream().noneMatch(sum -> states(part, sum)));
  }

  static List<Cell> partsOf(Cell total) {
    return total.split("[/\\\\|=]");
  }

  /** Tells whether a cell is the sum of others. */
  static boolean sums(Cell total, List<Cell> cells) {
    return Stream.of(DecimalMark.values())
        .anyMatch(m -> isClose(total.value(m), cells.stream().mapToDouble(c -> c.value(m)).sum()));
  }

  private static boolean states(Cell total, double sum) {
    return Stream.of(DecimalMark.values()).anyMatch(mark -> isClose(total.value(mark), sum));
  }

  private static boolean isClose(double stated, double sum) {
    return Math.abs(stated - sum) <= TOLERANCE * Math.abs(sum);
  }
}
