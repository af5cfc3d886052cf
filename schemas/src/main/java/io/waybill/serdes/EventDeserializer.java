package io.waybill.serdes;

import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.Framing;
import io.waybill.serdes.wire.RecordReader;
import io.waybill.serdes.wire.WireRecord;
import java.util.Map;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/** Reads one type of event in any framing. Safe for many threads once it is configured. */
abstract class EventDeserializer<T extends SpecificRecordBase> implements Deserializer<T> {
  private final EventType type;
  private final RecordReader<T> reader;
  private volatile Framing framing;

  EventDeserializer(EventType type, T sample) {
    this.type = type;
    reader = new RecordReader<>(type, sample);
    framing = new Framing(type, Map.of());
  }

  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    framing = new Framing(type, configs);
  }

  @Override
  public @Nullable T deserialize(String topic, byte @Nullable [] value) {
    return read(topic, value, null);
  }

  final @Nullable T read(String topic, byte @Nullable [] value, byte @Nullable [] schemaId) {
    // Checked first, because Avro's reader allocates whatever size an array declares.
    return value == null
        ? null
        : reader.read(framing.openChecked(new WireRecord(topic, null, value, schemaId)));
  }
}
