package io.waybill.solver.model;

import java.util.Arrays;

/** One number of each lane. It takes no memory while all have the usual value. */
final class Column {
  private static final double[] NONE = {};

  private final double usual;
  private double[] values = NONE;

  Column(double usual) {
    this.usual = usual;
  }

  /** Returns the room to make for more lanes. It is kept, so a large column gets little. */
  static int roomFor(int lanes) {
    return lanes + Math.min(3 * lanes + 16, Math.max(lanes / 4, 1 << 18));
  }

  double get(int lane) {
    return lane < values.length ? values[lane] : usual;
  }

  boolean isAllUsual() {
    return values.length == 0;
  }

  void set(int lane, double value) {
    if (lane >= values.length) {
      int known = values.length;
      values = Arrays.copyOf(values, roomFor(lane));
      Arrays.fill(values, usual == 0 ? values.length : known, values.length, usual);
    }
    values[lane] = value;
  }

  /** Returns a column that shares the values so far. */
  Column soFar() {
    Column same = new Column(usual);
    same.values = values;
    return same;
  }

  Column select(int[] lanes) {
    Column some = new Column(usual);
    if (!isAllUsual() && Arrays.stream(lanes).anyMatch(lane -> get(lane) != usual)) {
      some.values = new double[lanes.length];
    }
    Arrays.setAll(some.values, lane -> get(lanes[lane]));
    return some;
  }
}
