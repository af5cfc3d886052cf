package io.waybill.choices.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * What passes between a solve and its engine's process. The solve sends its memory limit, the
 * {@link Mip.Settings} and the {@link Mip}. The engine replies with messages, each a kind and some
 * numbers.
 */
final class Wire {
  /** A better solution: each column's value. */
  static final int SOLUTION = 1;

  /** A better bound on the objective, without its offset. */
  static final int BOUND = 2;

  /** The last message of a solve: HiGHS's status of the model. */
  static final int END = 3;

  /** The exit status of an engine that has outgrown its memory. */
  static final int OUT_OF_MEMORY = 3;

  /** That of one whose library does not load on this machine. */
  static final int NO_LIBRARY = 4;

  private Wire() {}

  static void write(double[] values, DataOutputStream out) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  static void write(int[] values, DataOutputStream out) throws IOException {
    out.writeInt(values.length);
    for (int value : values) {
      out.writeInt(value);
    }
  }

  static double[] readDoubles(DataInputStream in) throws IOException {
    double[] values = new double[in.readInt()];
    for (int at = 0; at < values.length; at++) {
      values[at] = in.readDouble();
    }
    return values;
  }

  static int[] readInts(DataInputStream in) throws IOException {
    int[] values = new int[in.readInt()];
    for (int at = 0; at < values.length; at++) {
      values[at] = in.readInt();
    }
    return values;
  }
}
