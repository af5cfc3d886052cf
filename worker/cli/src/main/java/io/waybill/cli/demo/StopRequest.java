package io.waybill.cli.demo;

import io.waybill.cli.ExitStatus;
import io.waybill.cli.Signals;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM into a request, and ends a process that does not heed it in time. */
public final class StopRequest implements AutoCloseable {
  private static final long LONGEST_STOP_SECONDS = 30;

  private final CountDownLatch requested = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Signals signals = new Signals();

  /** Catches signals from now on. */
  public StopRequest() {
    signals.onRequest(() -> new Thread(this::requestAndWait, "waybill-stop").start());
  }

  /** Waits for up to {@code nanos}, and tells whether a stop is asked for. */
  public boolean comesWithin(long nanos) throws InterruptedException {
    return requested.await(nanos, TimeUnit.NANOSECONDS);
  }

  @Override
  public void close() {
    signals.close();
    closed.countDown();
  }

  private void requestAndWait() {
    requested.countDown();
    try {
      if (!closed.await(LONGEST_STOP_SECONDS, TimeUnit.SECONDS)) {
        Signals.exit(ExitStatus.OK);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
