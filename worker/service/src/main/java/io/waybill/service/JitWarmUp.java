package io.waybill.service;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Repeats work until the JIT compiler has done with it, so that times are a running worker's. */
public final class JitWarmUp {
  private static final Duration SPELL = Duration.ofMillis(100);

  /** A compilation shows only when it ends, so one calm spell after a busy one proves little. */
  private static final int CALM_SPELLS = 5;

  private JitWarmUp() {}

  /**
   * Runs some jobs until little is being compiled, or the time is up, or it is told to stop. They
   * get equal time, so that a slow one does not keep the others cold.
   */
  public static void on(List<Runnable> jobs, Duration longest, BooleanSupplier stop) {
    long start = System.nanoTime();
    Duration share = SPELL.dividedBy(jobs.size());
    int spellsLeft = 1;
    while (spellsLeft > 0
        && System.nanoTime() - start < longest.toNanos()
        && !stop.getAsBoolean()) {
      long compiledBefore = compilerMillis();
      jobs.forEach(job -> repeatFor(share, job));
      boolean calm = compilerMillis() - compiledBefore <= SPELL.toMillis() / 20;
      spellsLeft = calm ? spellsLeft - 1 : CALM_SPELLS;
    }
  }

  private static void repeatFor(Duration spell, Runnable work) {
    long start = System.nanoTime();
    do {
      work.run();
    } while (System.nanoTime() - start < spell.toNanos());
  }

  private static long compilerMillis() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime()
        : 0;
  }
}
