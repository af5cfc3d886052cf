package io.waybill.service.delivery.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SolvingHeapTest {
  private static final long MIB = 1 << 20;

  private final SolvingHeap heap = new SolvingHeap(10 * MIB);
  private final AtomicInteger opened = new AtomicInteger();

  @Test
  void anEventWaitsUntilItFitsBesideTheRunningOnes() throws Exception {
    SolvingHeap.Share running = heap.share(0);
    running.open(8 * MIB, () -> 6 * MIB, need -> need);
    assertThat(new Asker(0, 4 * MIB).get()).isTrue();

    Asker large = new Asker(0, 5 * MIB).blocked();
    running.close();

    assertThat(large.get()).isTrue();
  }

  @Test
  void onlyOneEventAtATimeWaitsWithACopyInHand() throws Exception {
    SolvingHeap.Share running = heap.share(6 * MIB);
    running.open(0, () -> 1L, need -> need);

    Asker first = new Asker(MIB, 9 * MIB).blocked();
    Asker second = new Asker(MIB, 9 * MIB).blocked();
    assertThat(opened).hasValue(1);

    first.thread.interrupt();
    assertThatThrownBy(first::get)
        .isInstanceOf(ExecutionException.class)
        .hasCauseInstanceOf(CancellationException.class);
    running.close();
    assertThat(second.get()).isTrue();
  }

  private final class Asker extends FutureTask<Boolean> {
    final Thread thread = new Thread(this);

    Asker(long copyBytes, long needBytes) {
      super(
          () -> {
            try (SolvingHeap.Share share = heap.share(0)) {
              return share.open(copyBytes, opened::incrementAndGet, event -> needBytes) > 0;
            }
          });
      thread.start();
    }

    Asker blocked() throws InterruptedException {
      while (thread.getState() != Thread.State.WAITING) {
        assertThat(isDone()).as("it got its share at once").isFalse();
        Thread.sleep(1);
      }
      return this;
    }
  }
}
