package io.waybill.service.delivery;

import io.waybill.service.codec.EncodedResult;
import io.waybill.service.delivery.pool.MemoryPlan;
import io.waybill.service.delivery.pool.SolverPool;
import io.waybill.service.delivery.pool.SolverThreads;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BooleanSupplier;

/**
 * The real loop and pool on a simulated log. All runs on the test's thread: a solve lasts while its
 * processor's {@code meanwhile} does, and other solves may begin and end within it.
 */
final class Rig implements Observer {
  static final DeliverySettings SETTINGS =
      new DeliverySettings(
          SimulatedCluster.RESULTS, SimulatedCluster.DEAD_LETTERS, Duration.ofSeconds(30));

  private static final int THREADS = 3;

  final SimulatedLog log;
  final ScriptedProcessor processor = new ScriptedProcessor();
  final SolverThreads threads;
  final SolverPool pool;
  final DeliveryLoop loop;
  Vitals vitals;
  int answered;
  int commits;
  int aborts;

  private final ManualClock clock;
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private int running;

  Rig(SimulatedCluster cluster) {
    clock = cluster.clock;
    log = new SimulatedLog(cluster);
    threads = new SolverThreads(tasks::add, THREADS, clock);
    pool = new SolverPool(threads, processor, new MemoryPlan(1 << 30), clock);
    loop = new DeliveryLoop(SETTINGS, log, clock, pool, processor, this);
  }

  /** Returns a worker that is about to hear that it has all the partitions. */
  static Rig owning(SimulatedCluster cluster) {
    Rig rig = new Rig(cluster);
    cluster.partitions.forEach(rig.log::grant);
    return rig;
  }

  /** Returns whether the turn stopped a solve that was running. */
  boolean turn() {
    try {
      loop.turn();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    return Thread.interrupted();
  }

  void solve(int most) {
    for (int i = 0; i < most && running < THREADS && !tasks.isEmpty(); i++) {
      running++;
      tasks.remove().run();
      running--;
    }
  }

  /** Turns and solves until the condition holds, and returns how long that took. */
  Duration runUntil(BooleanSupplier condition) {
    long since = clock.nanos();
    while (!condition.getAsBoolean()) {
      if (clock.hasPassed(Duration.ofMinutes(10), since)) {
        throw new AssertionError("ten minutes passed in vain; " + vitals);
      }
      turn();
      solve(Integer.MAX_VALUE);
      clock.advance(Duration.ofMillis(1));
    }
    return Duration.ofNanos(clock.nanos() - since);
  }

  void runFor(Duration span) {
    long since = clock.nanos();
    runUntil(() -> clock.hasPassed(span, since));
  }

  boolean isStalled() {
    return vitals != null && !vitals.stalls().isEmpty();
  }

  @Override
  public void answered(EncodedResult result, long queueWaitNanos, long ageMillis) {
    answered++;
  }

  @Override
  public void skippedTombstone() {}

  @Override
  public void committed(long nanos) {
    commits++;
  }

  @Override
  public void aborted() {
    aborts++;
  }

  @Override
  public void rebalanced() {}

  @Override
  public void turned(Vitals now) {
    vitals = now;
  }
}
