package io.waybill.service.kafka;

import static org.apache.kafka.clients.consumer.ConsumerConfig.INTERCEPTOR_CLASSES_CONFIG;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;

/**
 * Lets a user's consumer interceptors look at a poll, but not change it. One of ours before them
 * hands them a copy, and one after them returns the original.
 *
 * <p>A poll has moved the consumer's position already, so a record that an interceptor left out
 * would be lost. Even tracing interceptors leave out the next offsets (KAFKA-20660).
 */
public abstract class Onlookers implements ConsumerInterceptor<Object, Object> {
  /** The whole chain runs on the thread that polls. */
  private static final ThreadLocal<ConsumerRecords<Object, Object>> FETCHED = new ThreadLocal<>();

  /** Puts ours around the interceptors of a consumer's configuration, if it names any. */
  static void confine(Map<String, Object> config) {
    Object theirs = config.getOrDefault(INTERCEPTOR_CLASSES_CONFIG, "");
    if (!theirs.toString().isBlank()) {
      config.put(
          INTERCEPTOR_CLASSES_CONFIG,
          Before.class.getName() + "," + theirs + "," + After.class.getName());
    }
  }

  @Override
  public void configure(Map<String, ?> config) {}

  @Override
  public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

  @Override
  public void close() {}

  /** The first of the chain. */
  public static final class Before extends Onlookers {
    @Override
    public ConsumerRecords<Object, Object> onConsume(ConsumerRecords<Object, Object> fetched) {
      FETCHED.set(fetched);
      Map<TopicPartition, List<ConsumerRecord<Object, Object>>> copies = new HashMap<>();
      for (TopicPartition partition : fetched.partitions()) {
        copies.put(partition, fetched.records(partition).stream().map(Before::copy).toList());
      }
      return new ConsumerRecords<>(copies, fetched.nextOffsets());
    }

    private static ConsumerRecord<Object, Object> copy(ConsumerRecord<Object, Object> record) {
      return new ConsumerRecord<>(
          record.topic(),
          record.partition(),
          record.offset(),
          record.timestamp(),
          record.timestampType(),
          record.serializedKeySize(),
          record.serializedValueSize(),
          view(record.key()),
          view(record.value()),
          new RecordHeaders(record.headers()),
          record.leaderEpoch());
    }

    /** Reading a buffer uses it up. */
    private static @Nullable Object view(@Nullable Object bytes) {
      return bytes instanceof ByteBuffer buffer ? buffer.duplicate() : bytes;
    }
  }

  /** The last of the chain. */
  public static final class After extends Onlookers {
    @Override
    public ConsumerRecords<Object, Object> onConsume(ConsumerRecords<Object, Object> ignored) {
      ConsumerRecords<Object, Object> fetched = FETCHED.get();
      FETCHED.remove();
      return fetched;
    }
  }
}
