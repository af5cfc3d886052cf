package io.waybill.solver.internal.search;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A solve's clock, and its two reasons to stop. Made by the caller, and read by any racer. */
final class Deadline {
  private final Thread caller = Thread.currentThread();
  private final LongSupplier clock;
  private final long began;
  private final long limitNanos;

  Deadline(LongSupplier clock, Duration limit) {
    this.clock = clock;
    began = clock.getAsLong();
    // Beyond a century, spare the conversion the exception by which it finds an overflow.
    boolean endless = limit.compareTo(Duration.ofDays(36_500)) > 0;
    limitNanos = endless ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(limit);
  }

  long limitNanos() {
    return limitNanos;
  }

  /** Returns the nanoseconds since the solve began. */
  long elapsed() {
    return clock.getAsLong() - began;
  }

  boolean mustStop() {
    return caller.isInterrupted() || elapsed() >= limitNanos;
  }

  void throwIfCancelled() {
    if (caller.isInterrupted()) {
      throw new CancellationException("the solve was interrupted");
    }
  }
}
