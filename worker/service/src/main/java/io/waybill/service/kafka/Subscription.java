package io.waybill.service.kafka;

import io.waybill.service.delivery.ledger.Checkpoint;
import io.waybill.service.delivery.pool.MemoryPlan;
import io.waybill.service.delivery.port.EventLog;
import io.waybill.service.delivery.port.EventLog.Fetch;
import io.waybill.service.delivery.port.Incoming;
import io.waybill.service.kafka.fetch.Unpacker;
import io.waybill.service.metrics.Telemetry;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteBufferDeserializer;

/** The consumer of the problems topic: the reading half of {@link EventLog}. For one thread. */
final class Subscription implements AutoCloseable {
  /** An open transaction delays the answer for seconds, and other partitions must not wait. */
  private static final Duration CHECKPOINT_WAIT = Duration.ofMillis(50);

  private static final Duration END_REFRESH = Duration.ofSeconds(1);
  private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(2);

  private final String topic;
  private final KafkaConsumer<ByteBuffer, ByteBuffer> consumer;
  private final Unpacker unpacker;
  private final Telemetry.ClientMeters meters;
  private final Membership membership;
  private final Set<Integer> partitions = new HashSet<>();
  private final Set<Integer> resumed = new HashSet<>();
  private long endsAskedAt = System.nanoTime();

  Subscription(WorkerClients clients, String topic, MemoryPlan memory, Telemetry telemetry) {
    this.topic = topic;
    Map<String, Object> config = clients.consumer();
    consumer =
        new KafkaConsumer<>(config, new ByteBufferDeserializer(), new ByteBufferDeserializer());
    unpacker = Unpacker.installIn(consumer, memory);
    meters = telemetry.watch(consumer);
    long sessionMillis = Long.parseLong(String.valueOf(config.get("session.timeout.ms")).strip());
    membership = new Membership(consumer, Duration.ofMillis(sessionMillis));
  }

  void join(EventLog.Member member) {
    consumer.subscribe(List.of(topic), new Callbacks(member));
  }

  List<Fetch> poll(Set<Integer> wanted, Duration wait) {
    if (!resumed.equals(wanted)) {
      consumer.pause(named(resumed.stream().filter(number -> !wanted.contains(number)).toList()));
      consumer.resume(named(wanted));
      resumed.clear();
      resumed.addAll(wanted);
    }
    if (System.nanoTime() - endsAskedAt >= END_REFRESH.toNanos()) {
      askWherePausedPartitionsEnd();
    }
    unpacker.beginPoll();
    ConsumerRecords<ByteBuffer, ByteBuffer> records = consumer.poll(wait);
    List<Fetch> fetches = new ArrayList<>();
    records
        .nextOffsets()
        .forEach(
            (partition, next) -> {
              List<Incoming> read =
                  records.records(partition).stream().map(Unpacker::incoming).toList();
              fetches.add(new Fetch(partition.partition(), read, next.offset()));
            });
    return fetches;
  }

  void seek(int partition, long offset) {
    if (offset == EventLog.BEGINNING) {
      consumer.seekToBeginning(named(List.of(partition)));
    } else {
      consumer.seek(new TopicPartition(topic, partition), offset);
    }
  }

  long unread(int partition) {
    return Math.max(0, consumer.currentLag(new TopicPartition(topic, partition)).orElse(0));
  }

  Map<Integer, Optional<Checkpoint>> stored(Set<Integer> numbers) {
    Map<TopicPartition, OffsetAndMetadata> committed;
    try {
      committed = consumer.committed(named(numbers), CHECKPOINT_WAIT);
    } catch (TimeoutException notYet) {
      return Map.of();
    }
    Map<Integer, Optional<Checkpoint>> stored = new HashMap<>();
    for (Integer number : numbers) {
      stored.put(
          number,
          Optional.ofNullable(committed.get(new TopicPartition(topic, number)))
              .map(offset -> new Checkpoint(offset.offset(), offset.metadata())));
    }
    return stored;
  }

  Set<Integer> partitions() {
    return partitions;
  }

  Membership membership() {
    return membership;
  }

  /** Returns what lets the broker refuse our commits once the group has moved on without us. */
  ConsumerGroupMetadata groupMetadata() {
    return consumer.groupMetadata();
  }

  @Override
  public void close() {
    meters.close();
    consumer.close(CloseOptions.timeout(TIME_TO_LEAVE));
  }

  /** They are not fetched, so their lag would stand still just when it grows. */
  private void askWherePausedPartitionsEnd() {
    endsAskedAt = System.nanoTime();
    try {
      consumer.endOffsets(consumer.paused(), Duration.ZERO);
    } catch (TimeoutException expected) {
      // The consumer takes note of the answer when it comes.
    }
  }

  private Set<TopicPartition> named(Collection<Integer> numbers) {
    return numbers.stream().map(n -> new TopicPartition(topic, n)).collect(Collectors.toSet());
  }

  private final class Callbacks implements ConsumerRebalanceListener {
    private final EventLog.Member member;

    Callbacks(EventLog.Member member) {
      this.member = member;
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> added) {
      membership.joined();
      consumer.pause(added);
      // Without a position each poll would ask for the offsets too, and displace our own request.
      added.forEach(partition -> consumer.seek(partition, 0));
      partitions.addAll(numbers(added));
      member.assigned(numbers(added));
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> removed) {
      member.revoked(forget(removed));
    }

    @Override
    public void onPartitionsLost(Collection<TopicPartition> removed) {
      membership.lost();
      member.lost(forget(removed));
    }

    private List<Integer> forget(Collection<TopicPartition> removed) {
      List<Integer> numbers = numbers(removed);
      numbers.forEach(partitions::remove);
      numbers.forEach(resumed::remove);
      return numbers;
    }

    private static List<Integer> numbers(Collection<TopicPartition> partitions) {
      return partitions.stream().map(TopicPartition::partition).sorted().toList();
    }
  }
}
