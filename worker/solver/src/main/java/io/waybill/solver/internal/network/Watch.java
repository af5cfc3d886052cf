package io.waybill.solver.internal.network;

import java.util.function.BooleanSupplier;

/**
 * Tells work when to stop. Asking is cheap enough for an inner loop, because the reason to stop is
 * looked at only after some tens of microseconds of work. For one thread.
 */
public final class Watch {
  /** Unwinds work that is of no use half done. */
  public static final class OutOfTime extends RuntimeException {
    /** Makes one without a stack trace. */
    public OutOfTime() {
      super(null, null, false, false);
    }
  }

  private static final int WORK_BETWEEN_LOOKS = 1 << 15;

  private final BooleanSupplier mustStop;
  private final BooleanSupplier isOverdue;
  private long work;
  private long nextLook = WORK_BETWEEN_LOOKS;
  private boolean stopped;

  /** Watches a condition such as a deadline, and then a later one for its {@link #overtime}. */
  public Watch(BooleanSupplier mustStop, BooleanSupplier isOverdue) {
    this.mustStop = mustStop;
    this.isOverdue = isOverdue;
  }

  /** Returns one that never calls a stop. */
  public static Watch endless() {
    return new Watch(() -> false, () -> false);
  }

  /** Returns a watch for the work that makes an answer of what there is. */
  public Watch overtime() {
    return new Watch(isOverdue, isOverdue);
  }

  /** Counts work, in cells looked at or their like, and tells whether to stop. */
  public boolean stopsAfter(long cells) {
    work += cells;
    if (work >= nextLook && !stopped) {
      nextLook = work + WORK_BETWEEN_LOOKS;
      stopped = mustStop.getAsBoolean();
    }
    return stopped;
  }

  /** Counts work likewise, and throws {@link OutOfTime} to stop it. */
  public void spend(long cells) {
    if (stopsAfter(cells)) {
      throw new OutOfTime();
    }
  }

  /** Returns the work counted so far. */
  public long work() {
    return work;
  }

  /** Tells whether this watch has called a stop. */
  public boolean hasStopped() {
    return stopped;
  }
}
