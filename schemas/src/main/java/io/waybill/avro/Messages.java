package io.waybill.avro;

import io.waybill.serdes.wire.Versions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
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
          Schema first = Versions.firstOf(newest);
          if (SchemaNormalization.parsingFingerprint64(first) == fingerprint) {
            return first;
          }
          return more == null ? null : more.findByFingerprint(fingerprint);
        });
  }

  private static final class OldestVersionEncoder<T extends IndexedRecord>
      extends BinaryMessageEncoder<T> {
    private final Schema newest;
    private volatile BinaryMessageEncoder<T> first;

    OldestVersionEncoder(SpecificData model, Schema newest) {
      super(model, newest);
      this.newest = newest;
    }

    @Override
    public ByteBuffer encode(T record) throws IOException {
      return fitsFirst(record) ? first().encode(record) : super.encode(record);
    }

    @Override
    public void encode(T record, OutputStream stream) throws IOException {
      if (fitsFirst(record)) {
        first().encode(record, stream);
      } else {
        super.encode(record, stream);
      }
    }

    private boolean fitsFirst(T record) {
      return Versions.oldestHolding(record) == Versions.FIRST;
    }

    /** Made on first use, so that a program that never encodes parses no second schema. */
    private BinaryMessageEncoder<T> first() {
      if (first == null) {
        first = new BinaryMessageEncoder<>(Versions.writingModel(), Versions.firstOf(newest));
      }
      return first;
    }
  }
}
