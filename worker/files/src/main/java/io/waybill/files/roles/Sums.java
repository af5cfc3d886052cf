package io.waybill.files.roles;

import io.waybill.files.cells.Cell;
import io.waybill.files.cells.DecimalMark;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Judges whether a cell is the sum of others. It changes no number, so either mark may prove it.
 */
public final class Sums {
  private static final double TOLERANCE = 1e-9;

  private Sums() {}

  /** Tells whether a cell states a total, or two as in 900/850, that is none of the sums. */
  public static boolean disagrees(Cell total, List<Double> sums) {
    return partsOf(total).stream()
        .filter(Cell::isNumber)
        .anyMatch(part -> sums.stream().noneMatch(sum -> states(part, sum)));
  }

  static List<Cell> partsOf(Cell total) {
    return total.split("[/\\\\|=]");
  }

  static boolean isSumOf(Cell total, List<Cell> cells) {
    return total.isNumber()
        && Stream.of(DecimalMark.values())
            .anyMatch(
                mark ->
                    isClose(
                        total.value(mark),
                        cells.stream()
                            .filter(Cell::isNumber)
                            .mapToDouble(c -> c.value(mark))
                            .sum()));
  }

  /** Tells whether two lists of cells add up to the same. */
  static boolean areEqual(Collection<Cell> some, Collection<Cell> others) {
    ToDoubleFunction<Collection<Cell>> sum =
        cells -> cells.stream().filter(Cell::isNumber).mapToDouble(Sums::value).sum();
    return isClose(sum.applyAsDouble(some), sum.applyAsDouble(others));
  }

  /** Returns -1, 0 or 1 for a number, and 0 for anything else. */
  static int sign(Cell cell) {
    return (int) Math.signum(value(cell));
  }

  private static double value(Cell cell) {
    double value = cell.value(DecimalMark.POINT);
    return Double.isNaN(value) ? cell.value(DecimalMark.COMMA) : value;
  }

  private static boolean states(Cell total, double sum) {
    return Stream.of(DecimalMark.values()).anyMatch(mark -> isClose(total.value(mark), sum));
  }

  private static boolean isClose(double stated, double sum) {
    return Math.abs(stated - sum) <= TOLERANCE * Math.abs(sum);
  }
}
