package io.waybill.service.delivery.port;

import java.time.Duration;

/** The pauses between tries at something that keeps failing. For one thread. */
public final class Backoff {
  private static final Duration FIRST = Duration.ofMillis(10);
  private static final Duration LONGEST = Duration.ofSeconds(2);
  private static final Duration BETWEEN_WARNINGS = Duration.ofMinutes(1);

  private final Clock clock;
  private Duration pause = FIRST;
  private long retryAt;
  private long nextWarningAt;

  /** Allows the first try, and the first warning, at once. */
  public Backoff(Clock clock) {
    this.clock = clock;
    retryAt = clock.nanos();
    nextWarningAt = retryAt;
  }

  /** Notes a failure, and returns how long to wait. */
  public Duration fail() {
    Duration current = pause;
    Duration doubled = current.multipliedBy(2);
    pause = doubled.compareTo(LONGEST) < 0 ? doubled : LONGEST;
    retryAt = clock.nanos() + current.toNanos();
    return current;
  }

  /** Notes a success. */
  public void succeed() {
    pause = FIRST;
  }

  /** Tells whether the last pause has passed. */
  public boolean isOver() {
    return clock.nanos() - retryAt >= 0;
  }

  /** Says yes once a minute, so that a long outage does not flood the log. */
  public boolean isWorthAWarning() {
    long now = clock.nanos();
    if (now - nextWarningAt < 0) {
      return false;
    }
    nextWarningAt = now + BETWEEN_WARNINGS.toNanos();
    return true;
  }
}
