package io.waybill.serdes;

import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Framing;
import io.waybill.serdes.wire.Versions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * Writes one type of event, in the oldest version that holds it, behind its framing. Safe for many
 * threads once it is configured.
 */
abstract class EventSerializer<T extends IndexedRecord> implements Serializer<T> {
  private final EventType type;
  private final List<DatumWriter<T>> writers = new ArrayList<>();
  private volatile Framing framing;

  EventSerializer(EventType type) {
    this.type = type;
    for (int version = Versions.FIRST; version <= Versions.NEWEST; version++) {
      writers.add(new SpecificDatumWriter<>(type.schema(version), Versions.writingModel()));
    }
    framing = new Framing(type, Map.of());
  }

  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    framing = new Framing(type, configs);
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable T event) {
    if (event == null) {
      return null;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int version = Versions.oldestHolding(event);
    bytes.writeBytes(framing.header(topic, version));
    try {
      Encoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
      writers.get(version - Versions.FIRST).write(event, encoder);
      encoder.flush();
    } catch (IOException | RuntimeException e) {
      throw new SerializationException("the event does not fit its schema: " + e.getMessage(), e);
    }
    return bytes.toByteArray();
  }
}
