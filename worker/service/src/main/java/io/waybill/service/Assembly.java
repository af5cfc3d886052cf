package io.waybill.service;

import io.waybill.service.codec.EventCodec;
import io.waybill.service.codec.EventSettings;
import io.waybill.service.codec.EventSolver;
import io.waybill.service.delivery.DeliveryLoop;
import io.waybill.service.delivery.DeliverySettings;
import io.waybill.service.delivery.pool.EventProcessor;
import io.waybill.service.delivery.pool.MemoryPlan;
import io.waybill.service.delivery.pool.Processor;
import io.waybill.service.delivery.pool.SolverPool;
import io.waybill.service.delivery.pool.SolverThreads;
import io.waybill.service.delivery.port.Clock;
import io.waybill.service.kafka.KafkaLog;
import io.waybill.service.kafka.WorkerClients;
import io.waybill.service.metrics.Health;
import io.waybill.service.metrics.Telemetry;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.common.config.ConfigException;

/** The parts of one worker, and how they are joined. */
final class Assembly implements AutoCloseable {
  /** Longer than all the time-outs of one turn of the loop together. */
  private static final Duration STUCK_AFTER = Duration.ofMinutes(2);

  private static final Duration TIME_TO_CANCEL = Duration.ofSeconds(1);

  final EventCodec codec;
  final Telemetry telemetry;
  final ExecutorService executor;

  private final WorkerSettings settings;
  private final WorkerClients clients;
  private final MemoryPlan memory = MemoryPlan.ofThisJvm();

  /** Contacts nothing, and throws {@link IllegalArgumentException} for a wrong client property. */
  Assembly(WorkerSettings settings) {
    this.settings = settings;
    clients = new WorkerClients(settings.kafka, settings.layout, settings.group, settings.name);
    try {
      codec = new EventCodec(eventSettings());
    } catch (ConfigException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    telemetry = new Telemetry(settings.threads, new Health(System::nanoTime, STUCK_AFTER));
    AtomicInteger numbers = new AtomicInteger();
    executor =
        Executors.newFixedThreadPool(
            settings.threads,
            work -> new Thread(work, "waybill-solver-" + numbers.incrementAndGet()));
  }

  /** Makes Kafka's clients and joins the group, on the thread that will turn the loop. */
  DeliveryLoop loop() {
    SolverThreads threads = new SolverThreads(executor, settings.threads, Clock.SYSTEM);
    EventSolver solver = new EventSolver(settings.solveOptions.withRacers(threads::offerRacer));
    Processor processor =
        new EventProcessor(codec, solver, settings.layout.maxEventBytes(), memory);
    return new DeliveryLoop(
        new DeliverySettings(
            settings.topics.results(), settings.topics.deadLetters(), settings.stallAfter),
        new KafkaLog(clients, settings.topics, memory, settings.stallAfter, telemetry),
        Clock.SYSTEM,
        new SolverPool(threads, processor, memory, Clock.SYSTEM),
        processor,
        telemetry);
  }

  /** Cancels all solves. */
  @Override
  public void close() {
    executor.shutdownNow();
    try (telemetry) {
      executor.awaitTermination(TIME_TO_CANCEL.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private EventSettings eventSettings() {
    return new EventSettings(
        settings.solveOptions,
        settings.name,
        settings.topics.results(),
        memory.solvingBytes(),
        Math.min(settings.layout.maxRecordBytes(), memory.largestValue()),
        settings.kafka.consumer(),
        settings.resultFormat);
  }
}
