package io.waybill.delivery;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for what must come, with patience enough for a loaded machine. */
final class Await {
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("waybill.patience", 300));

  private static final long LONGEST_PAUSE_MS = 300;

  private Await() {}

  static void until(String what, Callable<Boolean> condition) throws Exception {
    until(what, PATIENCE, condition);
  }

  static void until(String what, Duration patience, Callable<Boolean> condition) throws Exception {
    long since = System.nanoTime();
    // Asking takes the cores from what is awaited, so the pauses grow.
    for (long pause = 20; !condition.call(); pause = Math.min(pause + 20, LONGEST_PAUSE_MS)) {
      if (System.nanoTime() - since > patience.toNanos()) {
        throw new AssertionError("waited " + patience.toSeconds() + " s in vain until " + what);
      }
      Thread.sleep(pause);
    }
  }
}
