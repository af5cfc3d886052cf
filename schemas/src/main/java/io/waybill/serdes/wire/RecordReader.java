package io.waybill.serdes.wire;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.io.DatumReader;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.common.errors.SerializationException;

/** Reads a body of any version into a generated class. Safe for many threads. */
public final class RecordReader<T extends SpecificRecordBase> {
  private final List<DatumReader<T>> readers = new ArrayList<>();

  /** Reads records of the same class as the sample. */
  public RecordReader(EventType type, T sample) {
    for (int layout = Versions.FIRST; layout <= Versions.NEWEST; layout++) {
      readers.add(
          new SpecificDatumReader<>(
              type.schema(layout), sample.getSchema(), sample.getSpecificData()));
    }
  }

  /** Reads a body that is known to be well formed. */
  public T read(Body body) {
    try {
      return readers.get(body.layout() - Versions.FIRST).read(null, body.in().toDecoder());
    } catch (IOException | AvroRuntimeException e) {
      throw new SerializationException("the event cannot be decoded: " + e.getMessage(), e);
    }
  }
}
