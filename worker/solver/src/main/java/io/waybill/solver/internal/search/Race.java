package io.waybill.solver.internal.search;

import io.waybill.solver.internal.network.Crew;
import io.waybill.solver.model.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves from three starts at once, until one reaches the optimum. The calling thread runs the
 * start that is most likely to win, and invites the other two once that has taken a while. They
 * join only if the race is still on, and the call returns only when none of them is at work.
 */
final class Race {
  /** Waking a thread takes about as long, so no racer could win a shorter race. */
  private static final long HEAD_START_NANOS = 100_000;

  private static final List<Method> RACERS =
      List.of(Method.MATRIX_MINIMUM, Method.COLUMN_MINIMUM, Method.ROW_MINIMUM);

  private final BiFunction<Method, BooleanSupplier, Attempt> attempt;
  private final Deadline deadline;
  private final @Nullable Executor pool;
  private final List<Attempt> attempts = new ArrayList<>();
  private final Semaphore ended = new Semaphore(0);
  private @Nullable Throwable failure;
  private int joined;
  private boolean hasInvited;
  private volatile boolean over;

  Race(
      BiFunction<Method, BooleanSupplier, Attempt> attempt,
      Deadline deadline,
      @Nullable Executor pool) {
    this.attempt = attempt;
    this.deadline = deadline;
    this.pool = pool;
  }

  /** Returns the attempts, in the order in which they ended. */
  List<Attempt> run(Method favourite) {
    long began = deadline.elapsed();
    race(
        favourite,
        () -> {
          if (!hasInvited && deadline.elapsed() - began >= HEAD_START_NANOS) {
            hasInvited = true;
            RACERS.stream().filter(start -> start != favourite).forEach(this::invite);
          }
          return mustStop();
        });
    // The racers have been told to stop, so this waits even if interrupted.
    ended.acquireUninterruptibly(joined);
    Crew.rethrow(failure);
    return List.copyOf(attempts);
  }

  private void invite(Method start) {
    Crew.invite(pool, () -> race(start, this::mustStop));
  }

  private boolean mustStop() {
    return over || deadline.mustStop();
  }

  private void race(Method start, BooleanSupplier mustStop) {
    if (!join()) {
      return;
    }
    try {
      leave(attempt.apply(start, mustStop), null);
    } catch (RuntimeException | Error thrown) {
      leave(null, thrown);
    }
  }

  private synchronized boolean join() {
    joined += over ? 0 : 1;
    return !over;
  }

  private synchronized void leave(@Nullable Attempt last, @Nullable Throwable thrown) {
    over = true;
    failure = failure == null ? thrown : failure;
    if (last != null) {
      attempts.add(last);
    }
    ended.release();
  }
}
