package io.waybill.service.kafka.fetch;

import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.record.TimestampType;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.record.internal.RecordBatch;
import org.jspecify.annotations.Nullable;

/** A record as the consumer expects it from a batch, whose body is read when first asked for. */
final class LazyRecord implements Record {
  private final Supplier<RecordBody> reader;
  private final long offset;
  private final long timestamp;
  private final int size;
  private @Nullable RecordBody body;

  LazyRecord(Supplier<RecordBody> reader, long offset, long timestamp, int size) {
    this.reader = reader;
    this.offset = offset;
    this.timestamp = timestamp;
    this.size = size;
  }

  @Override
  public long offset() {
    return offset;
  }

  @Override
  public long timestamp() {
    return timestamp;
  }

  @Override
  public int sizeInBytes() {
    return size;
  }

  @Override
  public @Nullable ByteBuffer key() {
    return wrap(body().key);
  }

  @Override
  public @Nullable ByteBuffer value() {
    return wrap(body().value);
  }

  @Override
  public Header[] headers() {
    return body().headers();
  }

  @Override
  public int keySize() {
    return sizeOf(body().key);
  }

  @Override
  public int valueSize() {
    return sizeOf(body().value);
  }

  @Override
  public boolean hasKey() {
    return body().key != null;
  }

  @Override
  public boolean hasValue() {
    return body().value != null;
  }

  @Override
  public int sequence() {
    return RecordBatch.NO_SEQUENCE;
  }

  /** In this format the checksum, the codec and the kind of timestamp are the batch's. */
  @Override
  public void ensureValid() {}

  @Override
  public boolean isCompressed() {
    return false;
  }

  @Override
  public boolean hasTimestampType(TimestampType type) {
    return false;
  }

  @Override
  public boolean hasMagic(byte magic) {
    return magic >= RecordBatch.MAGIC_VALUE_V2;
  }

  private RecordBody body() {
    if (body == null) {
      body = reader.get();
    }
    return body;
  }

  private static @Nullable ByteBuffer wrap(byte @Nullable [] bytes) {
    return bytes == null ? null : ByteBuffer.wrap(bytes);
  }

  private static int sizeOf(byte @Nullable [] bytes) {
    return bytes == null ? -1 : bytes.length;
  }
}
