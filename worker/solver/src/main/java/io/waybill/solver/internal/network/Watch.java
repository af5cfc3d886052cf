package io.waybill.solver.internal.network;

import java.util.function.BooleanSupplier;

/**
 * Tells a start or MODI when to stop. Asking is cheap enough for an inner loop, because the reason
 * to stop is looked at only after some tens of microseconds of work. For one thread.
 */
public final class Watch {
  private static final int WORK_BETWEEN_LOOKS = 1 << 15;

  private final BooleanSupplier mustStop;
  private long work;
  private boolean stopped;

  /** Watches a condition such as a deadline. */
  public Watch(BooleanSupplier mustStop) {
    this.mustStop = mustStop;
  }

  /** Counts work, in cells looked at or their like, and tells whether to stop. */
  public boolean stopsAfter(long cells) {
    work += cells;
    if (work >= WORK_BETWEEN_LOOKS && !stopped) {
      work = 0;
      stopped = mustStop.getAsBoolean();
    }
    return stopped;
  }

  /** Tells whether this watch has called a stop. */
  public boolean hasStopped() {
    return stopped;
  }
}
