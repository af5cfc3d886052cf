package io.waybill.solver.internal.start;

/** Row minimum and column minimum: ships through the cheapest open cell of the first open line. */
final class LineMinimum {
  private LineMinimum() {}

  static void fill(Lines lines) {
    for (int line = 0; line < lines.count; line++) {
      while (lines.rank(line, 1) > 0) {
        lines.shipCheapest(line);
      }
    }
  }
}
