package io.waybill.service.delivery;

import io.waybill.service.delivery.ledger.Batch;
import io.waybill.service.delivery.ledger.Ledger;
import io.waybill.service.delivery.pool.Job;
import io.waybill.service.delivery.pool.SolverPool;
import io.waybill.service.delivery.port.Backoff;
import io.waybill.service.delivery.port.Clock;
import io.waybill.service.delivery.port.EventLog;
import io.waybill.service.delivery.port.Obstacle;
import io.waybill.service.delivery.port.Outgoing;
import io.waybill.service.delivery.port.WriteFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Commits ready results, their dead letters and the offsets in one transaction, and recovers from
 * one that fails. For one thread.
 *
 * <p>A failure halves the next batch and a success doubles it. So a slow broker gets transactions
 * that it can finish in time, and a record that cannot be written ends up alone, where it is known.
 * Superseded jobs go only with the job that superseded them, so if such a group fails alone, they
 * are reopened.
 */
final class Publisher {
  private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);

  /** The time under load from one commit's end to the next, so that slow commits are large. */
  private static final Duration LINGER = Duration.ofMillis(100);

  /** When a doubt lasts longer, that is the obstacle, and no longer the failure that caused it. */
  private static final Duration LONGEST_DOUBT = Duration.ofSeconds(10);

  private static final long LARGEST_BATCH_BYTES = 16 << 20;

  private final EventLog log;
  private final Ledger<Job> ledger;
  private final SolverPool pool;
  private final Envelopes envelopes;
  private final Observer observer;
  private final Clock clock;
  private final Backoff backoff;
  private final SilentRefusals silentRefusals;
  private long batchBytes = LARGEST_BATCH_BYTES;
  private long lastBatchAt;
  private long failedAt;
  private boolean connected;

  /** Whether a transaction can begin, and none of ours is undecided. */
  private boolean clear;

  private @Nullable Obstacle obstacle;

  /** The group of several jobs that failed alone in the last batch, or nothing. */
  private List<Job> failedGroup = List.of();

  Publisher(
      EventLog log,
      Ledger<Job> ledger,
      SolverPool pool,
      Envelopes envelopes,
      Observer observer,
      Clock clock) {
    this.log = log;
    this.ledger = ledger;
    this.pool = pool;
    this.envelopes = envelopes;
    this.observer = observer;
    this.clock = clock;
    backoff = new Backoff(clock);
    silentRefusals = new SilentRefusals(log, envelopes, clock);
    lastBatchAt = clock.nanos();
  }

  /** Tells whether the log accepted us as a writer when we last asked. */
  boolean isConnected() {
    return connected;
  }

  /** Clears up after a failure once its pause is over, and tells whether we can commit. */
  boolean recover() {
    if (!clear && backoff.isOver()) {
      long since = clock.nanos();
      try {
        log.recover();
        clear = true;
      } catch (WriteFailure e) {
        silentRefusals.acquit();
        retryLater(e, since);
      }
      connected = clear;
    }
    return clear;
  }

  /** Tells whether a batch is full or has waited long enough. */
  boolean isDue() {
    return ledger.readyBytes() >= batchBytes || clock.hasPassed(LINGER, lastBatchAt);
  }

  /** Commits the next batch, and tells whether there was one and it went through. */
  boolean publish() {
    if (!clear) {
      return false;
    }
    lastBatchAt = clock.nanos();
    Batch<Job> batch = nextBatch();
    if (batch.isEmpty()) {
      if (!ledger.isInDoubt() || clock.hasPassed(LONGEST_DOUBT, failedAt)) {
        obstacle = null;
      }
      return false;
    }
    try {
      silentRefusals.examine(batch);
      log.commit(recordsOf(batch), batch.checkpoints());
    } catch (WriteFailure e) {
      failed(batch, e);
      return false;
    }
    observer.committed(clock.nanos() - lastBatchAt);
    lastBatchAt = clock.nanos();
    backoff.succeed();
    silentRefusals.acquit();
    obstacle = null;
    batchBytes = Math.min(2 * batchBytes, LARGEST_BATCH_BYTES);
    ledger.committed(batch);
    return true;
  }

  /** Returns the failure that has kept us from committing, if one has. */
  @Nullable Obstacle obstacle() {
    return obstacle;
  }

  /** A failed group that is proposed again is known not to have been committed. */
  private Batch<Job> nextBatch() {
    Batch<Job> batch = ledger.nextBatch(batchBytes);
    if (batch.groups().contains(failedGroup)) {
      List<Job> superseded = failedGroup.stream().filter(Job::isSuperseded).toList();
      ledger.reopen(superseded);
      pool.reopen(superseded);
      batch = ledger.nextBatch(batchBytes);
    }
    if (!ledger.isInDoubt()) {
      failedGroup = List.of();
    }
    return batch;
  }

  private void failed(Batch<Job> batch, WriteFailure failure) {
    clear = false;
    observer.aborted();
    ledger.doubt(batch);
    List<Job> jobs = batch.records().stream().filter(job -> !job.isTombstone()).toList();
    if (!jobs.isEmpty()) {
      batchBytes = Math.max(1, jobs.stream().mapToLong(Job::outputBytes).sum() / 2);
    }
    boolean oneGroup = batch.groups().size() == 1 && jobs.size() > 1;
    if (oneGroup && failure.kind() != WriteFailure.Kind.OVERTAKEN) {
      failedGroup = batch.records();
    }
    Job alone = jobs.size() == 1 ? jobs.get(0) : null;
    silentRefusals.suspect(failure.kind() == WriteFailure.Kind.UNANSWERED ? alone : null);
    switch (failure.kind()) {
      case KEY_REQUIRED -> envelopes.supplyKeys();
      case REFUSED -> {
        if (alone != null) {
          envelopes.shrink(alone, failure.topic(), failure.getMessage());
        }
      }
      case OVERTAKEN, UNANSWERED, OTHER -> retryLater(failure, lastBatchAt);
    }
  }

  private void retryLater(WriteFailure failure, long triedAt) {
    backoff.fail();
    failedAt = clock.nanos();
    long since = obstacle == null ? triedAt : obstacle.since();
    obstacle = new Obstacle(Obstacle.Cause.COMMIT, "cannot commit: " + failure.getMessage(), since);
    if (failure.kind() == WriteFailure.Kind.OVERTAKEN) {
      LOG.debug("A rebalance overtook a commit, which will be made again");
    } else if (backoff.isWorthAWarning()) {
      LOG.warn("Retrying a commit: {}", failure.getMessage());
    }
  }

  private List<Outgoing> recordsOf(Batch<Job> batch) {
    List<Outgoing> records = new ArrayList<>(batch.records().size());
    batch.records().forEach(job -> records.addAll(envelopes.of(job)));
    return records;
  }
}
