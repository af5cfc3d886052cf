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

  /** Returns whether the value is unusual. */
  boolean set(int lane, double value) {
    if (lane >= values.length && value != usual) {
      int known = values.length;
      values = Arrays.copyOf(values, Lanes.roomFor(lane));
      if (usual != 0) {
        Arrays.fill(values, known, values.length, usual);
      }
    }
    if (lane < values.length) {
      values[lane] = value;
    }
    return value != usual;
  }

  /** Returns the lanes so far. They share their memory, since a builder only adds to them. */
  Column frozen() {
    Column frozen = new Column(usual);
    frozen.values = values;
    return frozen;
  }
}
