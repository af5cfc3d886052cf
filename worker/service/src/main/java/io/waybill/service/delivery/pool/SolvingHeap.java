package io.waybill.service.delivery.pool;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** The heap that running solves share. Threads get theirs in the order in which they ask. */
final class SolvingHeap {
  private final int allKibibytes;
  private final Semaphore freeKibibytes;

  /** A copy is uncounted while its event waits for a share, so there is one such at a time. */
  private final Semaphore copying = new Semaphore(1, true);

  SolvingHeap(long bytes) {
    allKibibytes = (int) Math.min(bytes >> 10, Integer.MAX_VALUE);
    freeKibibytes = new Semaphore(allKibibytes, true);
  }

  /** Returns a share that holds nothing yet, and never less than {@code leastBytes} after that. */
  Share share(long leastBytes) {
    return new Share(leastBytes);
  }

  private static void acquire(Semaphore semaphore, int permits) {
    try {
      semaphore.acquire(permits);
    } catch (InterruptedException e) {
      throw new CancellationException("interrupted while waiting for heap");
    }
  }

  /** One event's part. For one thread. */
  final class Share implements AutoCloseable {
    private final long leastBytes;
    private int kibibytes;

    private Share(long leastBytes) {
      this.leastBytes = leastBytes;
    }

    /** Opens an event within {@code copyBytes}, and then waits for the heap that it needs. */
    <T> T open(long copyBytes, Supplier<T> opener, ToLongFunction<T> need) {
      int turns = copyBytes > 0 ? 1 : 0;
      if (turns > 0) {
        acquire(copying, turns);
      }
      try {
        hold(copyBytes);
        T event = opener.get();
        hold(need.applyAsLong(event));
        return event;
      } finally {
        copying.release(turns);
      }
    }

    @Override
    public void close() {
      freeKibibytes.release(kibibytes);
      kibibytes = 0;
    }

    /** Waits with empty hands, or two that each held a part could wait for each other. */
    private void hold(long bytes) {
      int wanted = (int) Math.min(Math.max(bytes, leastBytes) >> 10, allKibibytes);
      if (wanted > kibibytes) {
        close();
        acquire(freeKibibytes, wanted);
      } else {
        freeKibibytes.release(kibibytes - wanted);
      }
      kibibytes = wanted;
    }
  }
}
