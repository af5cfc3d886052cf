package io.waybill.service.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmInfoMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.waybill.service.codec.EncodedResult;
import io.waybill.service.delivery.Observer;
import io.waybill.service.delivery.Vitals;
import io.waybill.solver.Solver;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;

/** One worker's meters and health, in a registry of its own. */
public final class Telemetry implements Observer, AutoCloseable {
  /** How soon meters appear that Kafka's clients add as they meet brokers and partitions. */
  private static final Duration CLIENT_REFRESH = Duration.ofSeconds(10);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final JvmGcMetrics collections = new JvmGcMetrics();
  private final ResultMeters results = new ResultMeters(registry);
  private final LoopMeters loop;
  private final Health health;

  /** The meters of one Kafka client, to be closed with it. */
  public interface ClientMeters extends AutoCloseable {
    @Override
    void close();
  }

  /** Registers every meter but those of Kafka's clients. */
  public Telemetry(int threads, Health health) {
    this.health = health;
    loop = new LoopMeters(registry, threads, health);
    Gauge.builder("waybill.vector.pricing", () -> Solver.usesVectorPricing() ? 1 : 0)
        .description("1 if pricing uses the processor's vector instructions")
        .register(registry);
    collections.bindTo(registry);
    new JvmInfoMetrics().bindTo(registry);
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    new FileDescriptorMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
  }

  @Override
  public void answered(EncodedResult result, long queueWaitNanos, long ageMillis) {
    results.committed(result, queueWaitNanos, ageMillis);
  }

  @Override
  public void skippedTombstone() {
    results.skippedTombstone();
  }

  @Override
  public void committed(long nanos) {
    loop.committed(nanos);
  }

  @Override
  public void aborted() {
    loop.aborted();
  }

  @Override
  public void rebalanced() {
    loop.rebalanced();
  }

  @Override
  public void turned(Vitals vitals) {
    health.turned(vitals);
  }

  /** Returns the worker's health. */
  public Health health() {
    return health;
  }

  /** Publishes a consumer's own meters. */
  public ClientMeters watch(Consumer<?, ?> consumer) {
    ScheduledExecutorService refresher = refresher();
    return bind(
        new KafkaClientMetrics(consumer, Tags.empty(), refresher, CLIENT_REFRESH), refresher);
  }

  /** Publishes a producer's own meters. */
  public ClientMeters watch(Producer<?, ?> producer) {
    ScheduledExecutorService refresher = refresher();
    return bind(
        new KafkaClientMetrics(producer, Tags.empty(), refresher, CLIENT_REFRESH), refresher);
  }

  /** Returns every meter in Prometheus's text format. */
  public String scrape() {
    return registry.scrape();
  }

  @Override
  public void close() {
    collections.close();
    registry.close();
  }

  private ClientMeters bind(KafkaClientMetrics meters, ScheduledExecutorService refresher) {
    meters.bindTo(registry);
    return () -> {
      refresher.shutdownNow();
      meters.close();
    };
  }

  private static ScheduledExecutorService refresher() {
    return Executors.newSingleThreadScheduledExecutor(
        task -> {
          Thread thread = new Thread(task, "waybill-client-meters");
          thread.setDaemon(true);
          return thread;
        });
  }
}
