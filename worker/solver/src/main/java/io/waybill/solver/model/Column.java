package io.waybill.solver.model;

import java.util.Arrays;

/** One number of each lane. It takes no memory while all have the usual value. */
final class Column {
  private final double usual;
  private double[] values = {};

  Column(double usual) {
    this.usual = usual;
  }

  double get(int lane) {
    return lane < values.length ? values[lane] : usual;
  }

  boolean isAllUsual() {
    return values.length == 0;
  }

  void set(int lane, double value) {
    if (lane >= values.length && value != usual) {
      int known = values.length;
      values = Arrays.copyOf(values, lane + lane / 2 + 16);
      Arrays.fill(values, known, values.length, usual);
    }
    if (lane < values.length) {
      values[lane] = value;
    }
  }

  /** Returns a copy for this many lanes. */
  Column copy(int lanes) {
    Column copy = new Column(usual);
    copy.values = Arrays.copyOf(values, Math.min(lanes, values.length));
    return copy;
  }
}
