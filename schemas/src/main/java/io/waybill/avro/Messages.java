package io.waybill.avro;

import io.waybill.serdes.wire.Versions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.message.SchemaStore;
import org.apache.avro.specific.SpecificData;

/**
 * The coders behind each generated class's {@code toByteBuffer} and {@code fromByteBuffer}. They
 * write the oldest version that holds a record, and read every version.
 */
final class Messages {
  private Messages() {}

  static <T extends IndexedRecord> BinaryMessageEncoder<T> encoder(
      SpecificData model, Schema newest) {
    return new OldestVersionEncoder<>(model, newest);
  }

  static <T> BinaryMessageDecoder<T> decoder(SpecificData model, Schema newest) {
    return decoder(model, newest, null);
  }

  static <T> BinaryMessageDecoder<T> decoder(SpecificData model, Schema newest, SchemaStore more) {
    return new BinaryMessageDecoder<>(
        model,
        newest,
        fingerprint -> {
          for (int version = Versions.FIRST; version < Versions.NEWEST; version++) {
            Schema old = Versions.recordIn(version, newest);
            if (old != null && SchemaNormalization.parsingFingerprint64(old) == fingerprint) {
              return old;
            }
          }
          return more == null ? null : more.findByFingerprint(fingerprint);
        });
  }

  private static final class OldestVersionEncoder<T extends IndexedRecord>
      extends BinaryMessageEncoder<T> {
    private final Schema newest;

    /** Made on first use, so that a program that never encodes parses no second schema. */
    private final Map<Integer, BinaryMessageEncoder<T>> byVersion = new ConcurrentHashMap<>();

    OldestVersionEncoder(SpecificData model, Schema newest) {
      super(model, newest);
      this.newest = newest;
    }

    @Override
    public ByteBuffer encode(T record) throws IOException {
      return encoderOf(record).encode(record);
    }

    @Override
    public void encode(T record, OutputStream stream) throws IOException {
      encoderOf(record).encode(record, stream);
    }

    private BinaryMessageEncoder<T> encoderOf(T record) {
      return byVersion.computeIfAbsent(
          Versions.oldestHolding(record),
          version ->
              new BinaryMessageEncoder<>(
                  Versions.writingModel(), Versions.recordIn(version, newest)));
    }
  }
}
