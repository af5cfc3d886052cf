package io.waybill.service;

import io.waybill.serdes.RegistryRefusedException;
import io.waybill.service.codec.EventHandler;
import io.waybill.service.codec.EventSettings;
import io.waybill.service.codec.ResultFormat;
import io.waybill.service.kafka.Assembly;
import io.waybill.service.kafka.ClusterException;
import io.waybill.service.kafka.DeliveryLoop;
import io.waybill.service.kafka.WorkerClients;
import io.waybill.service.metrics.Health;
import io.waybill.service.metrics.StatusServer;
import io.waybill.service.metrics.Telemetry;
import io.waybill.service.progress.NewerMetadataException;
import io.waybill.service.solving.MemoryPlan;
import io.waybill.service.solving.Responder;
import io.waybill.service.solving.SolverPool;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running worker: it answers each record of the problems topic exactly once, on threads of its
 * own, until it is closed or fails. It plans for the whole heap of its JVM.
 */
public final class Worker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

  /** Longer than all the time-outs of one turn of the loop together. */
  private static final Duration STUCK_AFTER = Duration.ofMinutes(2);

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
    Assembly parts = assemble(settings);
    Worker worker = new Worker(settings, parts, serve(settings, parts.telemetry()));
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
    while (!parts.telemetry().health().isReady()) {
      boolean over = stopped.await(READINESS_CHECK_MS, TimeUnit.MILLISECONDS);
      if (over || System.nanoTime() - since > patience.toNanos()) {
        throwIfFailed();
        return false;
      }
    }
    return true;
  }

  /**
   * Waits until the worker has stopped.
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
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    LOG.info(
        "Worker {} reads {} at {} in group {}, with {} threads",
        settings.name,
        settings.topics.problems(),
        settings.kafka,
        settings.group,
        settings.threads);
    try (Telemetry telemetry = parts.telemetry();
        server) {
      if (Startup.prepare(settings, parts, stop)) {
        deliver(telemetry);
      }
      LOG.info("Stopped");
    } catch (InterruptedException | RuntimeException | Error e) {
      failure = new WorkerFailure(explain(e));
    } finally {
      parts.telemetry().health().turned(Health.Readiness.STOPPING);
      stopped.countDown();
    }
  }

  private void deliver(Telemetry telemetry) throws InterruptedException {
    Responder responder =
        new Responder(
            parts.handler(), settings.layout.maxEventBytes(), parts.memory(), telemetry.loop());
    try (SolverPool pool = new SolverPool(settings.threads, responder, parts.memory());
        DeliveryLoop loop = new DeliveryLoop(parts, pool)) {
      loop.runUntil(() -> stop.getCount() == 0);
      loop.finish(settings.gracePeriod);
    }
  }

  private String explain(Throwable cause) {
    if (cause instanceof RegistryRefusedException || cause instanceof NewerMetadataException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause instanceof OutOfMemoryError) {
      return "out of memory: the heap must hold the largest record on %s three times over"
          .formatted(settings.topics.problems());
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

  private static Assembly assemble(WorkerSettings settings) {
    WorkerClients clients =
        new WorkerClients(settings.kafka, settings.layout, settings.group, settings.name);
    MemoryPlan memory = MemoryPlan.ofThisJvm();
    EventSettings events =
        new EventSettings(
            settings.solveOptions,
            settings.name,
            settings.topics.results(),
            memory.solvingBytes(),
            Math.min(settings.layout.maxRecordBytes(), memory.largestValue()),
            settings.kafka.consumer(),
            ResultFormat.AVRO);
    EventHandler handler;
    try {
      handler = new EventHandler(events);
    } catch (ConfigException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    Telemetry telemetry =
        new Telemetry(settings.threads, new Health(System::nanoTime, STUCK_AFTER));
    return new Assembly(clients, settings.topics, handler, memory, telemetry);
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
