package io.waybill.service.delivery.pool;

import io.waybill.service.codec.EncodedResult;
import io.waybill.service.delivery.port.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs oldest first, and lends the threads that have none to racers. Only the loop's thread
 * calls it, except for {@link #offerRacer}.
 */
public final class SolverThreads {
  private final Executor executor;
  private final int count;
  private final Clock clock;
  private final Map<Job, Run> uncollected = new HashMap<>();
  private final Queue<Run> waiting = new LinkedBlockingQueue<>();
  private final Queue<Run> ended = new ConcurrentLinkedQueue<>();
  private final AtomicInteger busy = new AtomicInteger();
  private final Semaphore doorbell = new Semaphore(0);

  /** The executor runs {@code count} tasks at a time, and queues the rest. */
  public SolverThreads(Executor executor, int count, Clock clock) {
    this.executor = executor;
    this.count = count;
    this.clock = clock;
  }

  /** Starts a racer if a thread has nothing else to do. Otherwise it would only come too late. */
  public void offerRacer(Runnable racer) {
    if (busy.incrementAndGet() + waiting.size() > count) {
      busy.decrementAndGet();
      return;
    }
    executor.execute(() -> runCounted(racer));
  }

  void start(Job job, Processor processor) {
    Run run =
        new Run(
            job,
            () -> {
              job.startedAt(clock.nanos());
              return processor.process(job);
            });
    uncollected.put(job, run);
    waiting.add(run);
    executor.execute(this::runNext);
  }

  /** Ends a job's run as cancelled, unless it has ended. */
  void stop(Job job) {
    Run run = uncollected.get(job);
    if (run != null) {
      run.cancel(true);
    }
  }

  /** Stops the runs of these jobs, which are never collected. */
  void forget(List<Job> jobs) {
    boolean cancelled = false;
    for (Job job : jobs) {
      Run run = uncollected.remove(job);
      cancelled |= run != null && run.cancel(true);
    }
    if (cancelled) {
      waiting.removeIf(Run::isCancelled);
    }
  }

  /** Forgets the runs that no thread has begun. */
  void dropWaiting() {
    for (Run run; (run = waiting.poll()) != null; ) {
      uncollected.remove(run.job, run);
    }
  }

  /** Returns the next run that has ended, if there is one. */
  @Nullable Run collect() {
    for (Run run; (run = ended.poll()) != null; ) {
      if (uncollected.remove(run.job, run)) {
        return run;
      }
    }
    return null;
  }

  /** Waits until a run ends with none queued behind it, but no longer than this. */
  void awaitLull(Duration longest) throws InterruptedException {
    doorbell.drainPermits();
    if (ended.isEmpty()) {
      clock.await(doorbell, longest);
    }
  }

  boolean isIdle() {
    return uncollected.isEmpty();
  }

  int waitingCount() {
    return waiting.size();
  }

  int busyCount() {
    return Math.min(busy.get(), count);
  }

  private void runNext() {
    Run run = waiting.poll();
    if (run != null) {
      busy.incrementAndGet();
      runCounted(run);
    }
  }

  private void runCounted(Runnable work) {
    try {
      work.run();
    } finally {
      busy.decrementAndGet();
    }
  }

  /** One try at a job. */
  final class Run extends FutureTask<EncodedResult> {
    final Job job;

    private Run(Job job, Callable<EncodedResult> work) {
      super(work);
      this.job = job;
    }

    /** Returns the result, or throws what the processor did. */
    EncodedResult result() throws InterruptedException {
      try {
        return get();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof RuntimeException failure
            ? failure
            : new IllegalStateException("a solver thread failed", e.getCause());
      }
    }

    /** Under load the loop comes by on its own: waking it for each job would cost more than one. */
    @Override
    protected void done() {
      ended.add(this);
      if (waiting.isEmpty()) {
        doorbell.release();
      }
    }
  }
}
