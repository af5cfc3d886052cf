package io.waybill.serdes;

import io.waybill.avro.TransportProblem;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.WireRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Reads problems. Like a worker, it refuses one that sets a field unknown to this version. */
public final class ProblemDeserializer extends EventDeserializer<TransportProblem> {
  /**
   * Creates one that reads single-object, bare and JSON events, and Confluent's once it is
   * configured.
   */
  public ProblemDeserializer() {
    super(EventType.PROBLEM, new TransportProblem());
  }

  /** Also reads a problem whose schema id is in Confluent's header {@code __value_schema_id}. */
  @Override
  public @Nullable TransportProblem deserialize(
      String topic, @Nullable Headers headers, byte @Nullable [] value) {
    Header schemaId = headers == null ? null : headers.lastHeader(WireRecord.SCHEMA_ID_HEADER);
    return read(topic, value, schemaId == null ? null : schemaId.value());
  }
}
