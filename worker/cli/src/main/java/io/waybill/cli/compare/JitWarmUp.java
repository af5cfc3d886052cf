package io.waybill.cli.compare;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;

/** Repeats work until the JIT compiler has done with it, so that times are a running worker's. */
final class JitWarmUp {
  private static final Duration SPELL = Duration.ofMillis(100);
  private static final Duration LONGEST = Duration.ofSeconds(5);

  /** A compilation shows only when it ends, so one calm spell after a busy one proves little. */
  private static final int CALM_SPELLS = 5;

  private JitWarmUp() {}

  /**
   * Runs each job at least once, and on until little is being compiled. Jobs get equal time, so
   * that a slow one does not keep the others cold.
   */
  static void on(List<Runnable> jobs) {
    long start = System.nanoTime();
    Duration share = SPELL.dividedBy(jobs.size());
    int spellsLeft = 1;
    while (spellsLeft > 0 && System.nanoTime() - start < LONGEST.toNanos()) {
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
