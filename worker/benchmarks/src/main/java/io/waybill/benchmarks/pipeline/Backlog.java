package io.waybill.benchmarks.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.avro.Status;
import io.waybill.serdes.SolutionDeserializer;
import io.waybill.service.Worker;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * Times a group on a backlog. The events are written in one transaction, so they all appear at once
 * to members that have already joined, and no sender competes for the cores.
 */
final class Backlog {
  private static final Duration COMMIT_INTERVAL = Duration.ofMillis(100);
  private static final long LOOK_EVERY_MS = 25;

  private final Admin admin;
  private final List<byte[]> events;
  private final int size;
  private int resultBytes;

  /** The events are repeated, each time under a key of its own, until there are that many. */
  Backlog(Admin admin, List<byte[]> events, int size) {
    this.admin = admin;
    this.events = events;
    this.size = size;
  }

  /** Returns the bare loop's events a second, with replies as large as the last results were. */
  @SuppressWarnings("try") // It works on a thread of its own.
  double copy(Route route) throws Exception {
    try (CopyLoop loop =
        new CopyLoop(route, COMMIT_INTERVAL, event -> Arrays.copyOf(event, resultBytes))) {
      return drain(route, 1);
    }
  }

  /** Returns the events a second of some workers together, whose results it then checks. */
  double solve(Route route, int workers, int threads) throws Exception {
    List<Worker> fleet = new ArrayList<>();
    try {
      for (int i = 0; i < workers; i++) {
        fleet.add(route.startWorker(threads));
      }
      double rate = drain(route, workers);
      verify(route);
      return rate;
    } finally {
      fleet.forEach(Worker::close);
    }
  }

  /** Throws unless every event got a result, and each is optimal. */
  private void verify(Route route) {
    try (Consumer<byte[], byte[]> reader = route.readResults();
        SolutionDeserializer solutions = new SolutionDeserializer()) {
      long bytes = 0;
      for (int seen = 0; seen < size; ) {
        var records = reader.poll(Duration.ofSeconds(10));
        if (records.isEmpty() && records.nextOffsets().isEmpty()) {
          throw new IllegalStateException("only " + seen + " of " + size + " events got a result");
        }
        for (ConsumerRecord<byte[], byte[]> record : records) {
          bytes += record.serializedValueSize();
          var solution = solutions.deserialize(record.topic(), record.value());
          if (solution == null || solution.getStatus() != Status.OPTIMAL) {
            throw new IllegalStateException("a result is not optimal: " + solution);
          }
        }
        seen += records.count();
      }
      resultBytes = (int) (bytes / size);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if any send did.
  private double drain(Route route, int members) throws Exception {
    await(() -> sharesEvenly(route, members));
    Map<String, Object> config = route.producerConfig();
    config.put("transactional.id", route.group() + "-sender");
    config.put("batch.size", 256 << 10);
    config.put("linger.ms", 100);
    try (Producer<byte[], byte[]> sender = new KafkaProducer<>(config)) {
      sender.initTransactions();
      sender.beginTransaction();
      for (int i = 0; i < size; i++) {
        byte[] key = String.valueOf(i).getBytes(UTF_8);
        byte[] event = events.get(i % events.size());
        sender.send(
            new ProducerRecord<>(route.topics().problems(), i % Route.PARTITIONS, key, event));
      }
      sender.flush();
      awaitQuietCompiler();
      long since = System.nanoTime();
      sender.commitTransaction();
      // Each partition ends with the marker of that commit.
      awaitCommitted(route, size + Route.PARTITIONS, since);
      return size * 1e9 / (double) (System.nanoTime() - since);
    }
  }

  /** Setting up a round gives the compiler work, which would take a core from the measured part. */
  private static void awaitQuietCompiler() throws InterruptedException {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long before = Long.MIN_VALUE;
    for (int look = 0; look < 10 && compiler.getTotalCompilationTime() > before + 20; look++) {
      before = compiler.getTotalCompilationTime();
      Thread.sleep(200);
    }
  }

  /** Asking takes the cores too, so it asks seldom while the end is far off. */
  private void awaitCommitted(Route route, long total, long since) throws Exception {
    for (long done = committed(route); done < total; done = committed(route)) {
      requirePatience(since);
      long elapsed = elapsedMillis(since);
      long toGo = elapsed * (total - done) / Math.max(1, done);
      Thread.sleep(Math.max(LOOK_EVERY_MS, Math.min(elapsed, toGo) / 4));
    }
  }

  private boolean sharesEvenly(Route route, int members)
      throws ExecutionException, InterruptedException {
    return admin.describeConsumerGroups(List.of(route.group())).all().get().values().stream()
            .map(ConsumerGroupDescription::members)
            .flatMap(Collection::stream)
            .filter(m -> m.assignment().topicPartitions().size() == Route.PARTITIONS / members)
            .count()
        == members;
  }

  private long committed(Route route) throws ExecutionException, InterruptedException {
    return admin
        .listConsumerGroupOffsets(route.group())
        .partitionsToOffsetAndMetadata()
        .get()
        .values()
        .stream()
        .mapToLong(OffsetAndMetadata::offset)
        .sum();
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    long since = System.nanoTime();
    while (!condition.call()) {
      requirePatience(since);
      Thread.sleep(LOOK_EVERY_MS);
    }
  }

  private static long elapsedMillis(long since) {
    return (System.nanoTime() - since) / 1_000_000;
  }

  private static void requirePatience(long since) {
    if (elapsedMillis(since) > Route.PATIENCE.toMillis()) {
      throw new IllegalStateException("the group did not finish in " + Route.PATIENCE);
    }
  }
}
