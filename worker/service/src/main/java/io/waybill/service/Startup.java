package io.waybill.service;

import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.service.codec.EventCodec;
import io.waybill.service.delivery.Observer;
import io.waybill.service.delivery.Vitals;
import io.waybill.service.delivery.Vitals.Readiness;
import io.waybill.service.delivery.port.Backoff;
import io.waybill.service.delivery.port.Clock;
import io.waybill.service.delivery.port.Obstacle;
import io.waybill.service.delivery.port.Obstacle.Cause;
import io.waybill.service.kafka.Cluster;
import io.waybill.service.kafka.ClusterException;
import java.time.Duration;
import java.util.List;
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
  static boolean prepare(
      WorkerSettings settings, EventCodec codec, Observer observer, CountDownLatch stop)
      throws InterruptedException {
    Backoff backoff = new Backoff(Clock.SYSTEM);
    long since = Clock.SYSTEM.nanos();
    do {
      try (Cluster cluster = Cluster.connect(settings.kafka, PATIENCE)) {
        cluster.prepare(settings.topics, settings.layout);
        codec.prepare();
        return true;
      } catch (ClusterException | RegistryUnavailableException e) {
        if (e instanceof ClusterException refusal && !refusal.isTemporary()) {
          throw e;
        }
        if (backoff.isWorthAWarning()) {
          LOG.warn("Waiting to start: {}", e.getMessage());
        }
        Cause cause = e instanceof ClusterException ? Cause.CLUSTER : Cause.REGISTRY;
        List<Obstacle> stalls =
            Clock.SYSTEM.hasPassed(settings.stallAfter, since)
                ? List.of(new Obstacle(cause, String.valueOf(e.getMessage()), since))
                : List.of();
        observer.turned(Vitals.outsideTheLoop(Readiness.STARTING, stalls));
      }
    } while (!stop.await(backoff.fail().toMillis(), TimeUnit.MILLISECONDS));
    return false;
  }
}
