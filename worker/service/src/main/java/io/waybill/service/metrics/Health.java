package io.waybill.service.metrics;

import io.waybill.service.delivery.Vitals;
import io.waybill.service.delivery.Vitals.Readiness;
import io.waybill.service.delivery.port.Obstacle;
import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** What the delivery loop last said of itself. It writes, and any thread reads. */
public final class Health {
  private final LongSupplier nanoClock;
  private final Duration patience;
  private volatile long lastTurn;
  private volatile Vitals vitals = Vitals.outsideTheLoop(Readiness.STARTING, List.of());

  /** The loop counts as stuck when it has not turned for {@code patience}. */
  public Health(LongSupplier nanoClock, Duration patience) {
    this.nanoClock = nanoClock;
    this.patience = patience;
    lastTurn = nanoClock.getAsLong();
  }

  /** Tells whether the loop turns. An outage of the broker does not stop it. */
  public boolean isLive() {
    return nanoClock.getAsLong() - lastTurn <= patience.toNanos();
  }

  /** Tells whether the worker is in its group, with or without partitions, and not stalled. */
  public boolean isReady() {
    Vitals now = vitals;
    return now.readiness() == Readiness.READY && now.stalls().isEmpty() && isLive();
  }

  void turned(Vitals now) {
    lastTurn = nanoClock.getAsLong();
    vitals = now;
  }

  Vitals vitals() {
    return vitals;
  }

  String describeLiveness() {
    return isLive() ? "live" : "stuck: the loop has not turned for " + patience.toSeconds() + " s";
  }

  /** Gives a line to each stall. */
  String describeReadiness() {
    Vitals now = vitals;
    if (!isLive()) {
      return describeLiveness();
    }
    if (!now.stalls().isEmpty()) {
      return now.stalls().stream()
          .map(Obstacle::reason)
          .sorted()
          .map(reason -> "not ready: stalled: " + reason)
          .collect(Collectors.joining("\n"));
    }
    return switch (now.readiness()) {
      case READY -> "ready";
      case STARTING -> "not ready: starting";
      case OUT_OF_GROUP -> "not ready: not connected to the consumer group";
      case CANNOT_COMMIT -> "not ready: cannot commit";
      case STOPPING -> "not ready: stopping";
    };
  }
}
