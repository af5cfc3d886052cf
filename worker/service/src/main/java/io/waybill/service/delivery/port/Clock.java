package io.waybill.service.delivery.port;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Time as the loop sees it. A simulation hands in one that moves only when it says so. */
public interface Clock {
  /** The machine's own. */
  Clock SYSTEM =
      new Clock() {
        @Override
        public long nanos() {
          return System.nanoTime();
        }

        @Override
        public long epochMillis() {
          return System.currentTimeMillis();
        }

        @Override
        public boolean await(Semaphore signal, Duration longest) throws InterruptedException {
          return signal.tryAcquire(longest.toNanos(), TimeUnit.NANOSECONDS);
        }
      };

  /** Returns a reading that never goes back, and means something only beside another. */
  long nanos();

  /** Returns the time by which records are stamped. */
  long epochMillis();

  /** Takes a permit if one comes in time, and tells whether it did. */
  boolean await(Semaphore signal, Duration longest) throws InterruptedException;

  /** Tells whether a span has passed since a reading of {@link #nanos}. */
  default boolean hasPassed(Duration span, long since) {
    return nanos() - since >= span.toNanos();
  }
}
