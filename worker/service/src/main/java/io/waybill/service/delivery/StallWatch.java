package io.waybill.service.delivery;

import io.waybill.service.delivery.port.Clock;
import io.waybill.service.delivery.port.Obstacle;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Picks out the obstacles that have lasted, and logs them once a minute. For one thread. */
final class StallWatch {
  private static final Logger LOG = LoggerFactory.getLogger(StallWatch.class);
  private static final Duration BETWEEN_WARNINGS = Duration.ofMinutes(1);

  private final Duration stallAfter;
  private final Clock clock;
  private final Map<Obstacle.Cause, Long> warnedAt = new EnumMap<>(Obstacle.Cause.class);

  StallWatch(Duration stallAfter, Clock clock) {
    this.stallAfter = stallAfter;
    this.clock = clock;
  }

  List<Obstacle> stallsAmong(List<Obstacle> obstacles) {
    List<Obstacle> stalls =
        obstacles.stream().filter(one -> clock.hasPassed(stallAfter, one.since())).toList();
    if (stalls.isEmpty() && !warnedAt.isEmpty()) {
      LOG.info("No longer stalled");
      warnedAt.clear();
    }
    List<Obstacle> due = stalls.stream().filter(this::isDue).toList();
    for (Obstacle stall : due) {
      long seconds = Duration.ofNanos(clock.nanos() - stall.since()).toSeconds();
      LOG.warn("Stalled for {} s: {}", seconds, stall.reason());
      warnedAt.put(stall.cause(), clock.nanos());
    }
    return stalls;
  }

  private boolean isDue(Obstacle stall) {
    Long last = warnedAt.get(stall.cause());
    return last == null || clock.hasPassed(BETWEEN_WARNINGS, last);
  }
}
