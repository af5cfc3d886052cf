package io.waybill.service.kafka;

import java.time.Duration;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.Metric;

/**
 * Tells whether a consumer is connected and in its group. Kafka announces a join but not an outage,
 * so the rest is read from the consumer's own counts of connections and answered heartbeats.
 */
final class Membership {
  private final Metric connections;
  private final Metric heartbeats;
  private final Duration sessionTimeout;
  private boolean joined;
  private double heartbeatsSeen;
  private long heardAt;
  private long currentAt = System.nanoTime();

  Membership(Consumer<?, ?> consumer, Duration sessionTimeout) {
    connections = metric(consumer, "connection-count");
    heartbeats = metric(consumer, "heartbeat-total");
    this.sessionTimeout = sessionTimeout;
  }

  void joined() {
    joined = true;
    heardAt = System.nanoTime();
  }

  void lost() {
    joined = false;
  }

  boolean isCurrent() {
    double heartbeatsNow = valueOf(heartbeats);
    if (heartbeatsNow > heartbeatsSeen) {
      heartbeatsSeen = heartbeatsNow;
      heardAt = System.nanoTime();
    }
    long now = System.nanoTime();
    boolean current =
        joined && valueOf(connections) > 0 && now - heardAt < sessionTimeout.toNanos();
    currentAt = current ? now : currentAt;
    return current;
  }

  /** Returns when it last was. */
  long currentAt() {
    return currentAt;
  }

  private static Metric metric(Consumer<?, ?> consumer, String name) {
    return consumer.metrics().values().stream()
        .filter(metric -> metric.metricName().name().equals(name))
        .findAny()
        .orElseThrow();
  }

  private static double valueOf(Metric metric) {
    return ((Number) metric.metricValue()).doubleValue();
  }
}
