package io.waybill.service.delivery;

import io.waybill.service.delivery.port.Clock;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/** Moves only when it is told to, or waited on. It starts just short of overflowing. */
final class ManualClock implements Clock {
  private long nanos = Long.MAX_VALUE - Duration.ofSeconds(20).toNanos();

  void advance(Duration span) {
    nanos += span.toNanos();
  }

  @Override
  public long nanos() {
    return nanos;
  }

  @Override
  public long epochMillis() {
    return 0;
  }

  @Override
  public boolean await(Semaphore signal, Duration longest) {
    advance(longest);
    return signal.tryAcquire();
  }
}
