package io.waybill.cli.client;

import io.waybill.service.kafka.ClientSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the committed records of every partition, but for tombstones. It joins no group and commits
 * no offset, so it disturbs no other reader. For one thread.
 */
final class TopicReader implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(200);

  private final ClientSettings settings;
  private final String topic;
  private final Duration patience;
  private final KafkaConsumer<byte[], byte[]> consumer;

  /** Starts where {@code group} has left off, or else at the beginning. */
  TopicReader(ClientSettings settings, String topic, @Nullable String group) {
    this.settings = settings;
    this.topic = topic;
    Map<String, Object> config = settings.consumer();
    config.keySet().removeIf(name -> name.startsWith("group."));
    if (group != null) {
      config.put("group.id", group);
    }
    config.put("enable.auto.commit", false);
    config.put("auto.offset.reset", "earliest");
    config.put("isolation.level", "read_committed");
    patience = Connection.patience(config);
    config.put("default.api.timeout.ms", (int) patience.toMillis());
    // Closing waits for the fetch that the broker is holding back.
    config.putIfAbsent("fetch.max.wait.ms", (int) POLL.toMillis());
    consumer = explained(() -> new KafkaConsumer<>(config));
  }

  /** Goes to so many offsets before each partition's end, and returns those that have more. */
  List<Integer> seekBeforeEnd(long offsets) {
    List<Integer> longer = new ArrayList<>();
    endOffsets()
        .forEach(
            (partition, end) -> {
              consumer.seek(partition, Math.max(0, end - offsets));
              if (end > offsets) {
                longer.add(partition.partition());
              }
            });
    return longer;
  }

  /** Returns the next records, or none after a short wait. */
  Stream<ConsumerRecord<byte[], byte[]>> poll() {
    return withValues(fetch());
  }

  /** Hands over the records from here to the topic's present end, in each partition's order. */
  void readToEnd(Consumer<ConsumerRecord<byte[], byte[]>> action) {
    Map<TopicPartition, Long> ends = new HashMap<>(endOffsets());
    Instant deadline = Instant.now().plus(patience);
    while (dropReached(ends)) {
      ConsumerRecords<byte[], byte[]> records = fetch();
      withValues(records)
          .filter(record -> record.offset() < ends.getOrDefault(partitionOf(record), 0L))
          .forEach(action);
      if (!records.nextOffsets().isEmpty()) {
        deadline = Instant.now().plus(patience);
      } else if (Instant.now().isAfter(deadline)) {
        throw settings.explain(new TimeoutException());
      }
    }
  }

  /** Returns what a transaction needs to commit offsets for the group. */
  ConsumerGroupMetadata group() {
    return consumer.groupMetadata();
  }

  static TopicPartition partitionOf(ConsumerRecord<?, ?> record) {
    return new TopicPartition(record.topic(), record.partition());
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }

  /** Drops the partitions that are read up to their end, and tells whether any is left. */
  private boolean dropReached(Map<TopicPartition, Long> ends) {
    ends.entrySet()
        .removeIf(end -> explained(() -> consumer.position(end.getKey())) >= end.getValue());
    return !ends.isEmpty();
  }

  private Map<TopicPartition, Long> endOffsets() {
    return explained(() -> consumer.endOffsets(assignAll()));
  }

  private ConsumerRecords<byte[], byte[]> fetch() {
    return explained(
        () -> {
          assignAll();
          return consumer.poll(POLL);
        });
  }

  /** A topic can gain partitions while it is read. The client answers from its cache. */
  private List<TopicPartition> assignAll() {
    List<TopicPartition> partitions =
        consumer.partitionsFor(topic).stream()
            .map(partition -> new TopicPartition(topic, partition.partition()))
            .toList();
    if (!consumer.assignment().containsAll(partitions)) {
      consumer.assign(partitions);
    }
    return partitions;
  }

  private static Stream<ConsumerRecord<byte[], byte[]>> withValues(
      ConsumerRecords<byte[], byte[]> records) {
    return StreamSupport.stream(records.spliterator(), false).filter(each -> each.value() != null);
  }

  private <T> T explained(Supplier<T> request) {
    try {
      return request.get();
    } catch (KafkaException e) {
      throw settings.explain(e);
    }
  }
}
