package io.waybill.service.delivery;

import io.waybill.service.delivery.Vitals.Readiness;
import io.waybill.service.delivery.ledger.Ledger;
import io.waybill.service.delivery.pool.Job;
import io.waybill.service.delivery.pool.Processor;
import io.waybill.service.delivery.pool.SolverPool;
import io.waybill.service.delivery.port.Clock;
import io.waybill.service.delivery.port.EventLog;
import io.waybill.service.delivery.port.Obstacle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one thread that reads problems and commits results. It never waits for a solve, so it polls
 * on time however long one takes, and a transaction is open only while finished results are sent.
 */
public final class DeliveryLoop implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DeliveryLoop.class);

  /** With nothing to solve the loop waits in the log, where a new record wakes it. */
  private static final Duration IDLE_WAIT = Duration.ofMillis(100);

  /** Otherwise it looks at both the log and the pool this often. */
  private static final Duration BUSY_WAIT = Duration.ofMillis(2);

  private static final Duration REPORT_INTERVAL = Duration.ofMillis(50);

  private final EventLog log;
  private final Clock clock;
  private final SolverPool pool;
  private final Observer observer;
  private final Ledger<Job> ledger;
  private final Intake intake;
  private final Publisher publisher;
  private final StallWatch stallWatch;
  private boolean stopping;
  private boolean closing;
  private long reportedAt;

  /** Joins the group. The loop closes the log. */
  public DeliveryLoop(
      DeliverySettings settings,
      EventLog log,
      Clock clock,
      SolverPool pool,
      Processor processor,
      Observer observer) {
    this.log = log;
    this.clock = clock;
    this.pool = pool;
    this.observer = observer;
    ledger = new Ledger<>(new Receipts(pool, observer, clock));
    intake = new Intake(log, ledger, clock);
    publisher =
        new Publisher(log, ledger, pool, new Envelopes(settings, processor), observer, clock);
    stallWatch = new StallWatch(settings.stallAfter(), clock);
    reportedAt = clock.nanos();
    log.join(new Rebalances());
  }

  /** Reads, collects and commits once. An outage is waited out; what is thrown is fatal. */
  public void turn() throws InterruptedException {
    if (publisher.recover()) {
      intake.settle();
    }
    readOrWait();
    pool.collect(ledger::finish);
    if (publisher.isDue() || nothingIsWorthWaitingFor()) {
      publisher.publish();
    }
    if (clock.hasPassed(REPORT_INTERVAL, reportedAt)) {
      report();
    }
  }

  /** Reads no more, and commits the solves that have begun if they end within the grace period. */
  public void finish(Duration grace) throws InterruptedException {
    stopping = true;
    pool.drain();
    long since = clock.nanos();
    while ((!pool.isIdle() || ledger.readyCount() > 0) && !clock.hasPassed(grace, since)) {
      turn();
    }
    flush();
  }

  /** Leaves the group, which hands back all that is not committed. */
  @Override
  public void close() {
    closing = true;
    log.close();
  }

  /** Waits wherever news is likelier. A fetch comes in only while the loop is in the log. */
  private void readOrWait() throws InterruptedException {
    boolean wanted = !stopping && !pool.isFull();
    if (pool.isIdle() && ledger.readyCount() == 0 && ledger.unsettled().isEmpty()) {
      intake.read(wanted, IDLE_WAIT, this::begin);
    } else if (pool.hasQueue() || intake.expectsMore()) {
      intake.read(wanted, BUSY_WAIT, this::begin);
    } else if (!intake.read(wanted, Duration.ZERO, this::begin)) {
      pool.awaitLull(BUSY_WAIT);
    }
  }

  private void begin(Job job) {
    pool.submit(job);
    if (job.isTombstone()) {
      ledger.finish(job);
    }
  }

  /** Results go out at once unless more are on their way to share the transaction. */
  private boolean nothingIsWorthWaitingFor() {
    return ledger.readyCount() > 0 && !pool.hasQueue() && !intake.expectsMore();
  }

  private void flush() throws InterruptedException {
    pool.collect(ledger::finish);
    boolean more = true;
    while (more) {
      more = publisher.publish();
    }
  }

  private void report() {
    reportedAt = clock.nanos();
    Readiness readiness = readiness();
    if (readiness != Readiness.READY) {
      intake.excuseSilence();
    }
    List<Obstacle> obstacles = new ArrayList<>(log.obstacles());
    Stream.of(intake.obstacle(), publisher.obstacle(), pool.obstacle())
        .filter(Objects::nonNull)
        .forEach(obstacles::add);
    observer.turned(
        new Vitals(
            readiness,
            stallWatch.stallsAmong(obstacles),
            intake.partitionCount(),
            intake.unread() + pool.heldEvents(),
            pool.heldEvents(),
            pool.heldBytes(),
            pool.busyThreads(),
            pool.registryRetries()));
  }

  private Readiness readiness() {
    if (stopping) {
      return Readiness.STOPPING;
    }
    if (!log.isInGroup()) {
      return Readiness.OUT_OF_GROUP;
    }
    return publisher.isConnected() ? Readiness.READY : Readiness.CANNOT_COMMIT;
  }

  private final class Rebalances implements EventLog.Member {
    @Override
    public void assigned(List<Integer> partitions) {
      observer.rebalanced();
      intake.assign(partitions);
      LOG.info("In the group with {} partitions; new: {}", intake.partitionCount(), partitions);
    }

    @Override
    public void revoked(List<Integer> partitions) {
      try {
        if (!closing) {
          flush();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } finally {
        intake.remove(partitions);
      }
      LOG.info("Handed back partitions {}", partitions);
    }

    @Override
    public void lost(List<Integer> partitions) {
      intake.remove(partitions);
      LOG.warn("Fell out of the group and lost partitions {}", partitions);
    }
  }
}
