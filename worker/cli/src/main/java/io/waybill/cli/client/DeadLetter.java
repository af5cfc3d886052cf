package io.waybill.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** A record of the dead-letter topic. Anybody may have written it, so any header may be absent. */
public final class DeadLetter {
  private static final String OURS = "waybill.";

  final ConsumerRecord<byte[], byte[]> record;

  DeadLetter(ConsumerRecord<byte[], byte[]> record) {
    this.record = record;
  }

  /** Returns when it was written. */
  public Instant time() {
    return Instant.ofEpochMilli(record.timestamp());
  }

  /** Returns its key as text. */
  public @Nullable String key() {
    return record.key() == null ? null : new String(record.key(), UTF_8);
  }

  /** Returns a header of the worker's, such as {@code cause} or {@code source.offset}. */
  public @Nullable String header(String name) {
    Header header = record.headers().lastHeader(OURS + name);
    return header == null || header.value() == null ? null : new String(header.value(), UTF_8);
  }

  /** Says where the problem record was. */
  public String source() {
    return "%s-%s@%s"
        .formatted(
            Stream.of("topic", "partition", "offset")
                .map(part -> Objects.requireNonNullElse(header("source." + part), "?"))
                .toArray());
  }

  /** Tells whether it holds the problem's value. One that was left out has an empty stand-in. */
  public boolean hasValue() {
    return record.value().length > 0 || !String.valueOf(header("omitted")).contains("value");
  }

  /** Returns the record as its producer sent it. */
  ProducerRecord<byte[], byte[]> original(String topic) {
    List<Header> own =
        Stream.of(record.headers().toArray()).filter(each -> !each.key().startsWith(OURS)).toList();
    return new ProducerRecord<>(topic, null, record.key(), record.value(), own);
  }
}
