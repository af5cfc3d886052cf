package io.waybill.service.delivery.pool;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** What each MIP engine of a worker may take beside the heap, so that all can run at once. */
public final class EngineMemory {
  /** The worker's code, stacks, buffers and the collector's tables. */
  private static final long BESIDE_THE_HEAP = 256L << 20;

  private EngineMemory() {}

  /**
   * Returns the share in this JVM. The launcher names a container's limit, which some JVMs miss.
   */
  public static long ofThisJvm(int threads) {
    long seen =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    long machine = Math.min(seen, Long.getLong("waybill.memory", seen));
    return share(machine, Runtime.getRuntime().maxMemory(), threads);
  }

  /** Divides what the worker leaves, but never over half of a machine that may have other work. */
  static long share(long machine, long heap, int threads) {
    return Math.max(0, Math.min(machine - heap - BESIDE_THE_HEAP, machine / 2)) / threads;
  }
}
