package io.waybill.service.delivery;

import io.waybill.service.codec.EncodedResult;
import io.waybill.service.delivery.ledger.Ledger;
import io.waybill.service.delivery.pool.Job;
import io.waybill.service.delivery.pool.SolverPool;
import io.waybill.service.delivery.pool.Trace;
import io.waybill.service.delivery.port.Clock;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Counts and logs each job once it is committed, and frees every job that leaves. */
final class Receipts implements Ledger.Listener<Job> {
  private static final Logger LOG = LoggerFactory.getLogger(Receipts.class);
  private static final int LONGEST_ID = 512;

  private final SolverPool pool;
  private final Observer observer;
  private final Clock clock;

  Receipts(SolverPool pool, Observer observer, Clock clock) {
    this.pool = pool;
    this.observer = observer;
    this.clock = clock;
  }

  @Override
  public void answered(List<Job> jobs) {
    long now = clock.epochMillis();
    for (Job job : jobs) {
      if (job.isTombstone()) {
        observer.skippedTombstone();
      } else {
        long timestamp = job.record().timestamp();
        observer.answered(job.result(), job.queueWaitNanos(), timestamp < 0 ? -1 : now - timestamp);
        log(job);
      }
    }
    pool.release(jobs);
  }

  @Override
  public void abandoned(List<Job> jobs) {
    pool.release(jobs);
  }

  @SuppressWarnings("try") // The trace id is logged for as long as the block lasts.
  private static void log(Job job) {
    EncodedResult result = job.result();
    Level level =
        switch (result.status()) {
          case OPTIMAL, SHORT, SUPERSEDED -> Level.DEBUG;
          case TIMED_OUT, INFEASIBLE, REJECTED -> Level.WARN;
          case FAILED, UNKNOWN -> Level.ERROR;
        };
    if (!LOG.isEnabledForLevel(level)) {
      return;
    }
    String id = result.problemId();
    String message = result.message();
    try (Trace trace = Trace.of(job.record())) {
      LOG.atLevel(level)
          .addKeyValue("problemId", id.substring(0, Math.min(id.length(), LONGEST_ID)))
          .addKeyValue("partition", job.partition())
          .addKeyValue("offset", job.offset())
          .addKeyValue("status", result.status())
          .log("Answered {}{}", result.status(), message == null ? "" : ": " + message);
    }
  }
}
