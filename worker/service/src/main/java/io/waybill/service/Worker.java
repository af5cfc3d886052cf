package io.waybill.service;

import io.waybill.serdes.RegistryRefusedException;
import io.waybill.service.delivery.DeliveryLoop;
import io.waybill.service.delivery.UnwritableException;
import io.waybill.service.delivery.ledger.NewerMetadataException;
import io.waybill.service.kafka.ClusterException;
import io.waybill.service.metrics.StatusServer;
import io.waybill.service.metrics.Telemetry;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running worker: it answers each record of the problems topic exactly once, on threads of its
 * own, until it is closed or fails. It plans for the whole heap of its JVM.
 */
public final class Worker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

  /** After the grace period: for the last commit, and for leaving the group. */
  private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(8);

  private static final long READINESS_CHECK_MS = 10;

  private final WorkerSettings settings;
  private final Assembly parts;
  private final @Nullable StatusServer server;
  private final CountDownLatch stop = new CountDownLatch(1);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable WorkerFailure failure;

  private Worker(WorkerSettings settings, Assembly parts, @Nullable StatusServer server) {
    this.settings = settings;
    this.parts = parts;
    this.server = server;
  }

  /**
   * Starts a worker and returns at once. It waits for Kafka as long as it takes, and creates the
   * topics that are missing.
   *
   * @throws IllegalArgumentException naming a client property that is wrong or refused
   * @throws IOException if the HTTP address cannot be bound
   */
  public static Worker start(WorkerSettings settings) throws IOException {
    Assembly parts = new Assembly(settings);
    Worker worker = new Worker(settings, parts, serve(settings, parts.telemetry));
    new Thread(worker::run, "waybill-loop").start();
    return worker;
  }

  /**
   * Waits until the worker is connected and in its group, and tells whether that came in time.
   *
   * @throws WorkerFailure if it has failed
   */
  public boolean awaitReady(Duration patience) throws InterruptedException {
    long since = System.nanoTime();
    while (stopped.getCount() == 0 || !parts.telemetry.health().isReady()) {
      boolean over = stopped.await(READINESS_CHECK_MS, TimeUnit.MILLISECONDS);
      if (over || System.nanoTime() - since > patience.toNanos()) {
        throwIfFailed();
        return false;
      }
    }
    return true;
  }

  /**
   * Waits until the worker has stopped, or {@link #close} has given up on it.
   *
   * @throws WorkerFailure if it has failed
   */
  public void awaitStop() throws InterruptedException {
    stopped.await();
    throwIfFailed();
  }

  /**
   * Returns the port of the meters and health endpoints, which the settings must have asked for.
   */
  public int httpPort() {
    if (server == null) {
      throw new IllegalStateException("this worker serves no HTTP");
    }
    return server.port();
  }

  /** Stops reading, commits what finishes within the grace period, and hands back the rest. */
  @Override
  public void close() {
    stop.countDown();
    try {
      long patience = settings.gracePeriod.plus(TIME_TO_LEAVE).toMillis();
      if (!stopped.await(patience, TimeUnit.MILLISECONDS)) {
        LOG.warn("Kafka did not see us off in time; what is not committed will be solved again");
        stopped.countDown();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    LOG.info(
        "Worker {} reads {} at {} in group {}, with {} threads and {} MiB for each MIP engine",
        settings.name,
        settings.topics.problems(),
        settings.kafka,
        settings.group,
        settings.threads,
        settings.solveOptions.engineMemory() >> 20);
    try (parts;
        server) {
      Future<?> warmUp =
          parts.executor.submit(
              () -> WarmUp.run(settings.solveOptions, settings.warmUp, this::isToldToStop));
      if (Startup.prepare(settings, parts.codec, parts.telemetry, stop)) {
        warmUp.get();
        deliver();
      }
      LOG.info("Stopped");
    } catch (InterruptedException | ExecutionException | RuntimeException | Error e) {
      failure = new WorkerFailure(explain(e));
    } finally {
      stopped.countDown();
    }
  }

  private void deliver() throws InterruptedException {
    try (DeliveryLoop loop = parts.loop()) {
      while (!isToldToStop()) {
        loop.turn();
      }
      loop.finish(settings.gracePeriod);
    }
  }

  private boolean isToldToStop() {
    return stop.getCount() == 0;
  }

  private String explain(Throwable cause) {
    if (cause instanceof RegistryRefusedException
        || cause instanceof NewerMetadataException
        || cause instanceof UnwritableException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause instanceof OutOfMemoryError) {
      return "out of memory: give the worker a heap of twice the max.message.bytes of "
          + settings.topics.problems();
    }
    if (cause instanceof KafkaException || cause instanceof ClusterException) {
      return settings.kafka.explain(cause).getMessage();
    }
    LOG.error("A defect stopped the worker", cause);
    return "internal error: " + cause;
  }

  private void throwIfFailed() {
    WorkerFailure known = failure;
    if (known != null) {
      throw known;
    }
  }

  private static @Nullable StatusServer serve(WorkerSettings settings, Telemetry telemetry)
      throws IOException {
    if (settings.http == null) {
      return null;
    }
    String host = settings.http.getHostString();
    try {
      StatusServer server = new StatusServer(host, settings.http.getPort(), telemetry);
      LOG.info("Meters are at http://{}:{}/metrics", host, server.port());
      return server;
    } catch (IOException e) {
      telemetry.close();
      throw e;
    }
  }
}
