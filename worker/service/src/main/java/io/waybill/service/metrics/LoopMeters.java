package io.waybill.service.metrics;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.waybill.service.delivery.Vitals;
import io.waybill.service.delivery.port.Obstacle.Cause;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;

/** The meters of the delivery loop: how much it holds, and how its transactions fare. */
final class LoopMeters {
  private final MeterRegistry registry;
  private final Health health;
  private final Counter commits;
  private final Counter aborts;
  private final Counter rebalances;
  private final Timer transactions;

  LoopMeters(MeterRegistry registry, int threads, Health health) {
    this.registry = registry;
    this.health = health;
    gauge("waybill.in.flight.events", "Records read but not committed", Vitals::heldEvents);
    gauge("waybill.in.flight.bytes", "The size of those records", Vitals::heldBytes);
    gauge("waybill.threads", "Threads that solve", vitals -> threads);
    gauge("waybill.busy.threads", "Threads that are solving now", Vitals::busyThreads);
    gauge("waybill.partitions", "Partitions assigned to this worker", Vitals::partitions);
    gauge("waybill.lag.records", "Records of those partitions not yet answered", Vitals::lag);
    gauge("waybill.ready", "1 while /health/ready passes", vitals -> health.isReady() ? 1 : 0);
    for (Cause cause : Cause.values()) {
      Gauge.builder("waybill.stalled", () -> isStalledBy(cause) ? 1 : 0)
          .description("1 while something of this cause has held work up for too long")
          .tag("cause", cause.label())
          .register(registry);
    }
    commits = counter("waybill.commits", "Transactions committed");
    aborts = counter("waybill.aborts", "Transactions that failed");
    rebalances = counter("waybill.rebalances", "Rebalances that this worker completed");
    FunctionCounter.builder(
            "waybill.registry.retries", health, it -> (double) it.vitals().registryRetries())
        .description("Waits for an unavailable schema registry")
        .register(registry);
    transactions =
        Histograms.ofTime("waybill.transaction", "Time from a transaction's start to its commit")
            .register(registry);
  }

  void committed(long nanos) {
    commits.increment();
    transactions.record(nanos, TimeUnit.NANOSECONDS);
  }

  void aborted() {
    aborts.increment();
  }

  void rebalanced() {
    rebalances.increment();
  }

  private boolean isStalledBy(Cause cause) {
    return health.vitals().stalls().stream().anyMatch(stall -> stall.cause() == cause);
  }

  private void gauge(String name, String description, ToDoubleFunction<Vitals> value) {
    Gauge.builder(name, () -> value.applyAsDouble(health.vitals()))
        .description(description)
        .register(registry);
  }

  private Counter counter(String name, String description) {
    return Counter.builder(name).description(description).register(registry);
  }
}
