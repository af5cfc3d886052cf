package io.waybill.service;

import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.service.kafka.Assembly;
import io.waybill.service.kafka.Cluster;
import io.waybill.service.kafka.ClusterException;
import io.waybill.service.metrics.Health.Readiness;
import io.waybill.service.solving.Backoff;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a worker needs before it joins its group: its topics, and its schema in the registry. */
final class Startup {
  private static final Logger LOG = LoggerFactory.getLogger(Startup.class);
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private Startup() {}

  /** Waits out any outage, and returns false if told to stop meanwhile. */
  static boolean prepare(WorkerSettings settings, Assembly parts, CountDownLatch stop)
      throws InterruptedException {
    Backoff backoff = new Backoff();
    do {
      parts.telemetry().health().turned(Readiness.STARTING);
      try (Cluster cluster = Cluster.connect(settings.kafka, PATIENCE)) {
        cluster.prepare(settings.topics, settings.layout);
        parts.handler().prepare();
        return true;
      } catch (ClusterException | RegistryUnavailableException e) {
        if (e instanceof ClusterException refusal && !refusal.isTemporary()) {
          throw e;
        }
        if (backoff.isWorthALine()) {
          LOG.warn("Waiting to start: {}", e.getMessage());
        }
      }
    } while (!stop.await(backoff.fail().toMillis(), TimeUnit.MILLISECONDS));
    return false;
  }
}
