package io.waybill.solver.internal.network;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Independent tasks, done by the calling thread and by any idle threads that come to help. */
public final class Crew {
  private final @Nullable Executor pool;
  private final IntConsumer task;
  private final int tasks;
  private final AtomicInteger next = new AtomicInteger();
  private final Semaphore done = new Semaphore(0);
  private volatile @Nullable Throwable failure;

  private Crew(@Nullable Executor pool, int tasks, IntConsumer task) {
    this.pool = pool;
    this.tasks = tasks;
    this.task = task;
  }

  /** Does the tasks, numbered from 0. It returns, or throws what one did, when all have ended. */
  public static void run(@Nullable Executor pool, int tasks, IntConsumer task) {
    Crew crew = new Crew(pool, tasks, task);
    crew.work();
    crew.done.acquireUninterruptibly(tasks);
    rethrow(crew.failure);
  }

  /** Throws what another thread has caught, if anything. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Offers work to a pool, or else to a shared one. Without a thread, the others go on alone. */
  public static void invite(@Nullable Executor pool, Runnable work) {
    try {
      (pool == null ? Shared.POOL : pool).execute(work);
    } catch (RejectedExecutionException | OutOfMemoryError noThread) {
      // An offer may always be refused.
    }
  }

  private void work() {
    int own = next.getAndIncrement();
    if (own + 1 < tasks) {
      invite(pool, this::work);
    }
    for (; own < tasks; own = next.getAndIncrement()) {
      try {
        task.accept(own);
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      } finally {
        done.release();
      }
    }
  }

  /** A thread for each core but the caller's. They end when idle, and keep no JVM alive. */
  private static final class Shared {
    static final Executor POOL =
        new ThreadPoolExecutor(
            0,
            Math.max(1, Runtime.getRuntime().availableProcessors() - 1),
            5,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            task -> {
              Thread thread = new Thread(task, "waybill-racer");
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());
  }
}
