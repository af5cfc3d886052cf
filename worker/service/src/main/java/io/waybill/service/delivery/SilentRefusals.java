package io.waybill.service.delivery;

import io.waybill.service.delivery.ledger.Batch;
import io.waybill.service.delivery.pool.Job;
import io.waybill.service.delivery.port.Clock;
import io.waybill.service.delivery.port.EventLog;
import io.waybill.service.delivery.port.Outgoing;
import io.waybill.service.delivery.port.WriteFailure;
import java.time.Duration;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Tells a record that can never be written from an outage. A broker or a proxy that finds a request
 * too large hangs up without a word, so the two look alike. The difference is that between two
 * tries at such a record, the same transaction with a small record goes through. For one thread.
 */
final class SilentRefusals {
  /** An outage would have to end and begin again, in step with us, this many times. */
  private static final int STRIKES = 3;

  /** For this long after a conviction, one strike is enough for a record as large. */
  private static final Duration PRECEDENT = Duration.ofMinutes(1);

  /** No limit on requests is lower. */
  private static final long SMALLEST_SUSPECT = 16 << 10;

  private final EventLog log;
  private final Envelopes envelopes;
  private final Clock clock;
  private @Nullable Job suspect;
  private int strikes;
  private long convictedSize = Long.MAX_VALUE;
  private long convictedAt;

  SilentRefusals(EventLog log, Envelopes envelopes, Clock clock) {
    this.log = log;
    this.envelopes = envelopes;
    this.clock = clock;
  }

  /** Learns of a failed transaction, and of the job that was alone in it if it went unanswered. */
  void suspect(@Nullable Job job) {
    if (job == null || !job.equals(suspect)) {
      strikes = 0;
    }
    suspect = job;
  }

  /** Learns that the log has committed, or is out of reach altogether. */
  void acquit() {
    suspect(null);
  }

  /** Rehearses the batch if it holds the suspect, whose records it shrinks on the last strike. */
  void examine(Batch<Job> batch) throws WriteFailure {
    Job job = suspect;
    if (job == null || !batch.records().contains(job)) {
      return;
    }
    Outgoing largest =
        envelopes.of(job).stream().max(Comparator.comparingLong(Outgoing::size)).orElseThrow();
    if (largest.size() < SMALLEST_SUSPECT) {
      return;
    }
    // If the rehearsal fails too, the count starts again.
    suspect = null;
    log.rehearse(envelopes.smallest(job), batch.checkpoints());
    boolean precedent = largest.size() >= convictedSize && !clock.hasPassed(PRECEDENT, convictedAt);
    if (++strikes < STRIKES && !precedent) {
      suspect = job;
      return;
    }
    convictedSize = precedent ? convictedSize : largest.size();
    convictedAt = clock.nanos();
    envelopes.shrink(
        job,
        largest.topic(),
        "is never acknowledged on the topic "
            + largest.topic()
            + ", though smaller records are: see the brokers' socket.request.max.bytes");
  }
}
