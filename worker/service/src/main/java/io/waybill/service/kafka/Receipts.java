package io.waybill.service.kafka;

import io.waybill.service.codec.EncodedResult;
import io.waybill.service.metrics.ResultMeters;
import io.waybill.service.progress.Progress;
import io.waybill.service.solving.Job;
import io.waybill.service.solving.SolverPool;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Counts and logs each job once it is committed, and frees every job that leaves. */
final class Receipts implements Progress.Listener<Job> {
  private static final Logger LOG = LoggerFactory.getLogger(Receipts.class);
  private static final int LONGEST_ID = 512;

  private final SolverPool pool;
  private final ResultMeters meters;

  Receipts(SolverPool pool, ResultMeters meters) {
    this.pool = pool;
    this.meters = meters;
  }

  @Override
  public void answered(List<Job> jobs) {
    long now = System.currentTimeMillis();
    for (Job job : jobs) {
      if (job.isTombstone()) {
        meters.skippedTombstone();
      } else {
        long timestamp = job.record().timestamp();
        meters.committed(job.reply(), job.queueWaitNanos(), timestamp < 0 ? -1 : now - timestamp);
        log(job);
      }
    }
    pool.release(jobs);
  }

  @Override
  public void abandoned(List<Job> jobs) {
    pool.release(jobs);
  }

  private static void log(Job job) {
    EncodedResult reply = job.reply();
    Level level =
        switch (reply.status()) {
          case OPTIMAL, SHORT, SUPERSEDED -> Level.DEBUG;
          case TIMED_OUT, INFEASIBLE, REJECTED -> Level.WARN;
          case FAILED, UNKNOWN -> Level.ERROR;
        };
    if (LOG.isEnabledForLevel(level)) {
      String id = reply.problemId();
      String message = reply.message();
      LOG.atLevel(level)
          .addKeyValue("problemId", id.substring(0, Math.min(id.length(), LONGEST_ID)))
          .addKeyValue("partition", job.partition())
          .addKeyValue("offset", job.offset())
          .addKeyValue("status", reply.status())
          .log("Answered {}{}", reply.status(), message == null ? "" : ": " + message);
    }
  }
}
