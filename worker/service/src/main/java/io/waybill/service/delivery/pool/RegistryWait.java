package io.waybill.service.delivery.pool;

import io.waybill.service.delivery.port.Backoff;
import io.waybill.service.delivery.port.Clock;
import io.waybill.service.delivery.port.Obstacle;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The jobs that wait for the schema registry, without holding a thread. They take turns as the
 * <em>scout</em>, which tries again; when one gets through, all do. For the loop's thread.
 */
final class RegistryWait {
  private static final Logger LOG = LoggerFactory.getLogger(RegistryWait.class);

  private final Set<Job> waiting = new LinkedHashSet<>();
  private final Consumer<Job> start;
  private final Clock clock;
  private final Backoff backoff;
  private @Nullable Job scout;
  private @Nullable Obstacle obstacle;
  private long retries;

  RegistryWait(Consumer<Job> start, Clock clock) {
    this.start = start;
    this.clock = clock;
    backoff = new Backoff(clock);
  }

  @SuppressWarnings("try") // The trace id is logged for as long as the block lasts.
  void add(Job job, String reason) {
    if (obstacle == null || job.equals(scout)) {
      scout = null;
      backoff.fail();
    }
    long since = obstacle == null ? clock.nanos() : obstacle.since();
    obstacle = new Obstacle(Obstacle.Cause.REGISTRY, reason, since);
    waiting.add(job);
    retries++;
    if (backoff.isWorthAWarning()) {
      try (Trace trace = Trace.of(job.record())) {
        LOG.warn("Retrying: {}", reason);
      }
    }
  }

  /** Learns that a job no longer needs the registry, or is no longer ours. */
  void remove(Job job) {
    if (obstacle == null) {
      return;
    }
    waiting.remove(job);
    if (job.equals(scout)) {
      scout = null;
      backoff.succeed();
      waiting.forEach(start);
      waiting.clear();
    }
    if (scout == null && waiting.isEmpty()) {
      obstacle = null;
    }
  }

  void sendScoutIfDue() {
    if (scout == null && !waiting.isEmpty() && backoff.isOver()) {
      scout = waiting.iterator().next();
      waiting.remove(scout);
      start.accept(scout);
    }
  }

  @Nullable Obstacle obstacle() {
    return obstacle;
  }

  long retries() {
    return retries;
  }
}
