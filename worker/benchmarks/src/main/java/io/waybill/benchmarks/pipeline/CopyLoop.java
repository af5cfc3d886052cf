package io.waybill.benchmarks.pipeline;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** Kafka's own ceiling: a tuned loop that copies records exactly once and never looks inside. */
final class CopyLoop implements AutoCloseable {
  private final Route route;
  private final Duration commitInterval;
  private final UnaryOperator<byte[]> reply;
  private final Consumer<byte[], byte[]> consumer;
  private final Producer<byte[], byte[]> producer;
  private final CompletableFuture<Void> running;
  private volatile boolean stopped;

  /** Returns when the loop has its partitions. With no interval it commits after every poll. */
  CopyLoop(Route route, Duration commitInterval, UnaryOperator<byte[]> reply) {
    this.reply = reply;
    this.route = route;
    this.commitInterval = commitInterval;
    consumer = new KafkaConsumer<>(consumerConfig(route));
    producer = new KafkaProducer<>(producerConfig(route));
    producer.initTransactions();
    consumer.subscribe(List.of(route.topics().problems()));
    while (consumer.assignment().isEmpty()) {
      consumer.poll(Duration.ofMillis(10));
    }
    running = CompletableFuture.runAsync(this::run, task -> new Thread(task, "copy-loop").start());
  }

  @Override
  public void close() {
    stopped = true;
    try {
      running.join();
    } finally {
      producer.close(Duration.ZERO);
      consumer.close(CloseOptions.timeout(Duration.ofSeconds(1)));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if any send did.
  private void run() {
    Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    long committedAt = System.nanoTime();
    producer.beginTransaction();
    while (!stopped) {
      ConsumerRecords<byte[], byte[]> records =
          consumer.poll(Duration.ofMillis(offsets.isEmpty() ? 100 : 2));
      for (ConsumerRecord<byte[], byte[]> record : records) {
        producer.send(
            new ProducerRecord<>(
                route.topics().results(), record.key(), reply.apply(record.value())));
      }
      offsets.putAll(records.nextOffsets());
      if (!offsets.isEmpty() && System.nanoTime() - committedAt >= commitInterval.toNanos()) {
        committedAt = System.nanoTime();
        producer.sendOffsetsToTransaction(offsets, consumer.groupMetadata());
        producer.commitTransaction();
        producer.beginTransaction();
        offsets.clear();
      }
    }
  }

  private static Map<String, Object> consumerConfig(Route route) {
    Map<String, Object> config = route.kafka().consumer();
    config.put("group.id", route.group());
    config.put("max.poll.records", 5_000);
    config.put("receive.buffer.bytes", -1);
    return config;
  }

  private static Map<String, Object> producerConfig(Route route) {
    Map<String, Object> config = route.producerConfig();
    config.put("transactional.id", route.group());
    config.put("batch.size", 256 << 10);
    config.put("linger.ms", 100);
    config.put("retry.backoff.ms", 2);
    return config;
  }
}
