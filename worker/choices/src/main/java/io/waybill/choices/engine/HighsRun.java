package io.waybill.choices.engine;

import com.sun.jna.Pointer;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.Arrays;

/** One solve by HiGHS on one thread, inside the engine's process. */
final class HighsRun implements Highs.Hook {
  private static final long NANOS_BETWEEN_BOUNDS = 100_000_000;

  /** HiGHS takes 1e20 for infinite, and a larger offset would end any search at once anyway. */
  private static final double MOST_OFFSET = 1e15;

  private final Highs library;
  private final Mip mip;
  private final Mip.Settings settings;
  private final double offset;
  private final DataOutputStream replies;
  private long lastBoundAt = System.nanoTime();

  HighsRun(Highs library, Mip mip, Mip.Settings settings, DataOutputStream replies) {
    this.library = library;
    this.mip = mip;
    this.settings = settings;
    this.replies = replies;
    offset = Math.max(-MOST_OFFSET, Math.min(MOST_OFFSET, settings.offset()));
  }

  void run() {
    Pointer highs = library.create();
    try {
      send(Wire.END, solve(highs));
    } finally {
      library.destroy(highs);
      Reference.reachabilityFence(this);
    }
  }

  /** Returns the model's status. */
  private int solve(Pointer highs) {
    configure(highs);
    int columns = mip.costs().length;
    boolean isTaken =
        library.passMip(
                highs,
                columns,
                mip.rowLeast().length,
                mip.values().length,
                Highs.ROW_WISE,
                Highs.MINIMIZE,
                offset,
                mip.costs(),
                new double[columns],
                mip.most(),
                mip.rowLeast(),
                mip.rowMost(),
                mip.rowStarts(),
                orOne(mip.columns()),
                Arrays.copyOf(mip.values(), Math.max(1, mip.values().length)),
                mip.isInteger())
            >= 0;
    if (isTaken && mip.start().length > 0) {
      library.setSolution(highs, mip.start(), null, null, null);
    }
    int status = isTaken && library.run(highs) >= 0 ? library.getModelStatus(highs) : -1;
    if (status == Highs.OPTIMAL) {
      double[] solution = new double[columns];
      double[] bound = new double[1];
      library.getSolution(highs, solution, null, null, null);
      library.getDoubleInfoValue(highs, "mip_dual_bound", bound);
      send(Wire.SOLUTION, solution);
      send(Wire.BOUND, bound[0] - offset);
    }
    return status;
  }

  @Override
  public void invoke(int occasion, Pointer message, Pointer facts, Pointer reply, Pointer own) {
    if (occasion == Highs.ON_IMPROVING_SOLUTION) {
      send(
          Wire.SOLUTION,
          library
              .getCallbackDataOutItem(facts, "mip_solution")
              .getDoubleArray(0, mip.costs().length));
    } else if (System.nanoTime() - lastBoundAt > NANOS_BETWEEN_BOUNDS) {
      lastBoundAt = System.nanoTime();
      send(
          Wire.BOUND,
          library.getCallbackDataOutItem(facts, "mip_dual_bound").getDouble(0) - offset);
    }
  }

  private void configure(Pointer highs) {
    library.setBoolOptionValue(highs, "output_flag", 0);
    library.setIntOptionValue(highs, "threads", 1);
    library.setDoubleOptionValue(highs, "mip_rel_gap", settings.relativeGap());
    library.setDoubleOptionValue(highs, "mip_abs_gap", settings.absoluteGap());
    if (settings.isStrict()) {
      library.setDoubleOptionValue(highs, "mip_feasibility_tolerance", 1e-9);
    }
    library.setCallback(highs, this, null);
    library.startCallback(highs, Highs.ON_IMPROVING_SOLUTION);
    library.startCallback(highs, Highs.ON_INTERRUPT_CHECK);
  }

  /** A reply fails only if the solve's process is gone. */
  private void send(int kind, double... numbers) {
    try {
      replies.write(kind);
      Wire.write(numbers, replies);
      replies.flush();
    } catch (IOException gone) {
      Runtime.getRuntime().halt(0);
    }
  }

  /** An empty array cannot be passed to C. */
  private static int[] orOne(int[] values) {
    return values.length > 0 ? values : new int[1];
  }
}
