package io.waybill.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerInterceptor;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** Interceptors that a user might name. */
public final class Meddlers {
  private Meddlers() {}

  /** Uses up each record, and returns neither records nor next offsets. */
  public static final class Hider implements ConsumerInterceptor<Object, Object> {
    /** The topic of each record that any test's instance has seen. */
    static final Queue<String> SEEN = new ConcurrentLinkedQueue<>();

    @Override
    public ConsumerRecords<Object, Object> onConsume(ConsumerRecords<Object, Object> records) {
      for (ConsumerRecord<Object, Object> record : records) {
        SEEN.add(record.topic());
        record.headers().remove("traceparent");
        if (record.value() instanceof ByteBuffer value) {
          value.position(value.limit());
        }
      }
      return ConsumerRecords.empty();
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void configure(Map<String, ?> config) {}

    @Override
    public void close() {}
  }

  /** Puts a trace of its own on each record, and changes the part that {@code meddle} names. */
  public static final class Tracer implements ProducerInterceptor<byte[], byte[]> {
    private Object part;

    @Override
    public ProducerRecord<byte[], byte[]> onSend(ProducerRecord<byte[], byte[]> record) {
      record.headers().remove("traceparent").add("traceparent", "its own".getBytes(UTF_8));
      return new ProducerRecord<>(
          "topic".equals(part) ? record.topic() + ".elsewhere" : record.topic(),
          "partition".equals(part) ? Integer.valueOf(0) : record.partition(),
          "key".equals(part) ? null : record.key(),
          "value".equals(part) ? null : record.value(),
          record.headers());
    }

    @Override
    public void configure(Map<String, ?> config) {
      part = config.get("meddle");
    }

    @Override
    public void close() {}
  }
}
