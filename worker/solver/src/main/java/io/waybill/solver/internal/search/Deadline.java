package io.waybill.solver.internal.search;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.internal.design.Search;
import io.waybill.solver.internal.network.Watch;
import io.waybill.solver.internal.number.Decimals;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * A solve's clock, and its reasons to stop: the time limit, a request, and an interrupt. Made by
 * the caller, and read by any racer.
 *
 * <p>The search ends at the limit. A first plan, a bound or a proof may then take a quarter as long
 * again, which is the <i>overtime</i>. Then the plan is checked, totalled and named, each in one
 * pass. No pass begins after 1.4 times the limit, even if that leaves no plan.
 */
final class Deadline implements Search.Clock {
  private static final long OVERTIME_ON_REQUEST = TimeUnit.SECONDS.toNanos(1);

  /** A century, which leaves room to add to it. */
  private static final Duration ENDLESS = Duration.ofDays(36_500);

  private final Thread caller = Thread.currentThread();
  private final LongSupplier clock;
  private final BooleanSupplier stopRequest;
  private final long began;
  private final long limitNanos;
  private volatile long requestedAt = Long.MAX_VALUE;

  Deadline(LongSupplier clock, SolveOptions options) {
    this.clock = clock;
    began = clock.getAsLong();
    stopRequest = options.stopRequest();
    Duration limit = options.timeLimit();
    limitNanos = (limit.compareTo(ENDLESS) < 0 ? limit : ENDLESS).toNanos();
  }

  /** Returns a watch that calls a stop at the limit. */
  Watch watch() {
    return new Watch(this::mustStop, this::isOverdue);
  }

  @Override
  public long elapsed() {
    return clock.getAsLong() - began;
  }

  @Override
  public boolean mustStop() {
    return hasPassed(0, 0);
  }

  @Override
  public boolean isOverdue() {
    return hasPassed(limitNanos / 4, OVERTIME_ON_REQUEST);
  }

  /** Returns a watch for the passes that present an unproven plan. */
  Watch lastWatch() {
    BooleanSupplier isTooLate = () -> hasPassed(limitNanos / 5 * 2, ENDLESS.toNanos());
    return new Watch(isTooLate, isTooLate);
  }

  @Override
  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(1, limitNanos - elapsed()));
  }

  @Override
  public String cause() {
    return requestedAt < limitNanos
        ? "the solve was stopped"
        : "the time limit of " + Decimals.text(BigDecimal.valueOf(limitNanos, 6)) + " ms passed";
  }

  void throwIfCancelled() {
    if (caller.isInterrupted()) {
      throw new CancellationException("the solve was interrupted");
    }
  }

  private boolean hasPassed(long afterLimit, long afterRequest) {
    long now = elapsed();
    if (now < requestedAt && stopRequest.getAsBoolean()) {
      requestedAt = now;
    }
    return caller.isInterrupted()
        || now - limitNanos >= afterLimit
        || now - requestedAt >= afterRequest;
  }
}
