package io.waybill.cli.client;

import io.waybill.avro.TransportSolution;
import io.waybill.serdes.SolutionDeserializer;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** A record of the results topic, which is decoded only if somebody wants it. */
public final class ResultRecord {
  private final ConsumerRecord<byte[], byte[]> record;
  private final SolutionDeserializer deserializer;

  ResultRecord(ConsumerRecord<byte[], byte[]> record, SolutionDeserializer deserializer) {
    this.record = record;
    this.deserializer = deserializer;
  }

  /** Throws Kafka's {@code SerializationException} if the record holds no result. */
  public TransportSolution decode() {
    return Objects.requireNonNull(deserializer.deserialize(record.topic(), record.value()));
  }

  /** Says where the record is. */
  public String place() {
    return record.topic() + ", partition " + record.partition() + ", offset " + record.offset();
  }

  /** Tells whether the record has one of these keys. */
  public boolean hasKeyAmong(Set<ByteBuffer> keys) {
    return record.key() != null && keys.contains(ByteBuffer.wrap(record.key()));
  }

  long timestamp() {
    return record.timestamp();
  }

  int partition() {
    return record.partition();
  }

  long offset() {
    return record.offset();
  }
}
