package io.waybill.service.delivery.pool;

import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.service.delivery.port.Clock;
import io.waybill.service.delivery.port.Obstacle;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sees each job through to its result, and counts the heap that jobs hold until they are released.
 * Only the loop's thread calls it.
 */
public final class SolverPool {
  /** Keeps the threads busy through a commit. A longer queue would only be garbage to copy. */
  private static final int LONGEST_QUEUE = 1_000;

  private final SolverThreads threads;
  private final Processor processor;
  private final MemoryPlan memory;
  private final Superseding superseding;
  private final RegistryWait registryWait;
  private int heldEvents;
  private long heldBytes;
  private boolean draining;

  /** Starts empty. */
  public SolverPool(SolverThreads threads, Processor processor, MemoryPlan memory, Clock clock) {
    this.threads = threads;
    this.processor = processor;
    this.memory = memory;
    superseding = new Superseding(this::start, threads::stop);
    registryWait = new RegistryWait(this::start, clock);
  }

  /** Takes a job on. A tombstone is only counted. */
  public void submit(Job job) {
    heldEvents++;
    heldBytes += job.heldBytes();
    if (!job.isTombstone()) {
      superseding.add(job);
      start(job);
    }
  }

  /** Passes on the jobs that have got their result, and throws what is fatal. */
  public void collect(Consumer<Job> receiver) throws InterruptedException {
    Consumer<Job> counting =
        job -> {
          heldBytes += job.holdResult();
          receiver.accept(job);
        };
    for (SolverThreads.Run run; (run = threads.collect()) != null; ) {
      try {
        run.job.finishWith(run.result());
        counting.accept(run.job);
      } catch (CancellationException yielded) {
        // Superseding knows it by its lack of a result.
      } catch (RegistryUnavailableException e) {
        registryWait.add(run.job, String.valueOf(e.getMessage()));
        continue;
      }
      registryWait.remove(run.job);
      superseding.ended(run.job, counting);
    }
    registryWait.sendScoutIfDue();
  }

  /** Takes back the results of superseded jobs of one key, oldest first. Each gets another. */
  public void reopen(List<Job> superseded) {
    superseding.reopen(superseded);
  }

  /** Waits until a job ends with none queued behind it, but no longer than this. */
  public void awaitLull(Duration longest) throws InterruptedException {
    threads.awaitLull(longest);
  }

  /** Forgets jobs, and stops the work on those that are unfinished. */
  public void release(List<Job> jobs) {
    for (Job job : jobs) {
      heldEvents--;
      heldBytes -= job.heldBytes();
      superseding.remove(job);
      registryWait.remove(job);
    }
    threads.forget(jobs);
  }

  /** Begins no more work. The jobs that no thread has now never finish. */
  public void drain() {
    draining = true;
    threads.dropWaiting();
  }

  /** Tells whether reading must pause until jobs are begun or released. */
  public boolean isFull() {
    return threads.waitingCount() >= LONGEST_QUEUE
        || heldEvents >= memory.inFlightEvents()
        || heldBytes >= memory.inFlightBytes();
  }

  /** Tells whether no thread has a job or is about to. */
  public boolean isIdle() {
    return threads.isIdle();
  }

  /** Tells whether jobs wait for a thread. */
  public boolean hasQueue() {
    return threads.waitingCount() > 0;
  }

  /** Returns the number of threads that have a job or a racer. */
  public int busyThreads() {
    return threads.busyCount();
  }

  /** Returns the number of jobs not yet released. */
  public int heldEvents() {
    return heldEvents;
  }

  /** Returns the heap that their records and results take. */
  public long heldBytes() {
    return heldBytes;
  }

  /** Returns how often a job has had to wait for the schema registry. */
  public long registryRetries() {
    return registryWait.retries();
  }

  /** Returns the registry's outage, if jobs wait for its end. */
  public @Nullable Obstacle obstacle() {
    return registryWait.obstacle();
  }

  private void start(Job job) {
    if (!draining) {
      threads.start(job, processor);
    }
  }
}
