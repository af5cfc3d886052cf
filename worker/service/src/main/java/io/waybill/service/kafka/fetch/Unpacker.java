package io.waybill.service.kafka.fetch;

import io.waybill.service.delivery.pool.MemoryPlan;
import io.waybill.service.delivery.port.EventHeader;
import io.waybill.service.delivery.port.Incoming;
import io.waybill.service.delivery.port.RecordPart;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.record.TimestampType;
import org.apache.kafka.common.record.internal.CompressionType;
import org.apache.kafka.common.record.internal.DefaultRecordBatch;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.common.utils.internals.BufferSupplier;
import org.apache.kafka.common.utils.internals.ByteUtils;
import org.apache.kafka.common.utils.internals.CloseableIterator;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks a batch's records one by one, and ends a poll once they take enough heap. Kafka's own
 * limits count records and compressed bytes, and a megabyte of those can outgrow the heap.
 *
 * <p>A record's body is read when the consumer first asks for it. If that throws, the consumer
 * returns the records before it and asks again on the next poll. A poll's first record is always
 * taken, so the exception never shows.
 */
public final class Unpacker {
  private static final int HEAP_PER_POLL = 4 << 20;

  private final MemoryPlan memory;
  private long spent;

  Unpacker(MemoryPlan memory) {
    this.memory = memory;
  }

  /** Takes over the unpacking for a consumer that has not yet polled. */
  public static Unpacker installIn(
      KafkaConsumer<ByteBuffer, ByteBuffer> consumer, MemoryPlan memory) {
    Unpacker unpacker = new Unpacker(memory);
    FetchHook.install(consumer, unpacker);
    return unpacker;
  }

  /** Gives the next poll its share of the heap. */
  public void beginPoll() {
    spent = 0;
  }

  CloseableIterator<Record> recordsOf(DefaultRecordBatch batch, BufferSupplier buffers) {
    if (batch.compressionType() != CompressionType.SNAPPY) {
      return new Records(batch, batch.recordInputStream(buffers));
    }
    SnappyBlocks blocks = new SnappyBlocks(FetchHook.packedRecordsOf(batch));
    return blocks.heap() > memory.largestValue()
        ? unopened(batch)
        : new Records(batch, new BufferedInputStream(blocks.open()));
  }

  /** Returns a record as the loop sees it. */
  public static Incoming incoming(ConsumerRecord<ByteBuffer, ByteBuffer> record) {
    List<EventHeader> headers = new ArrayList<>();
    Set<RecordPart> omitted = Set.of();
    int valueSize = record.serializedValueSize();
    for (Header header : record.headers()) {
      if (header instanceof RecordBody.Omission omission) {
        omitted = omission.parts();
        valueSize = omission.valueSize();
      } else {
        headers.add(new EventHeader(header.key(), header.value()));
      }
    }
    return new Incoming(
        record.topic(),
        record.partition(),
        record.offset(),
        record.timestamp(),
        bytesOf(record.key()),
        headers,
        bytesOf(record.value()),
        valueSize,
        omitted);
  }

  @SuppressWarnings("ByteBufferBackingArray") // Only an array that is exactly the content.
  private static byte @Nullable [] bytesOf(@Nullable ByteBuffer buffer) {
    if (buffer == null) {
      return null;
    }
    boolean exact = buffer.hasArray() && buffer.array().length == buffer.remaining();
    return exact ? buffer.array() : Utils.toArray(buffer);
  }

  /** Its offsets have no gaps: a broker that compacts a batch packs it anew, in small blocks. */
  private static CloseableIterator<Record> unopened(DefaultRecordBatch batch) {
    return CloseableIterator.wrap(
        LongStream.rangeClosed(batch.baseOffset(), batch.lastOffset())
            .<Record>mapToObj(
                offset -> new LazyRecord(RecordBody::new, offset, batch.maxTimestamp(), 0))
            .iterator());
  }

  private static KafkaException damaged(IOException cause) {
    return new InvalidRecordException("a record cannot be unpacked", cause);
  }

  private final class Records implements CloseableIterator<Record> {
    private final DefaultRecordBatch batch;
    private final InputStream in;
    private int left;

    /** What remains of a record that the consumer has passed over. */
    private int unreadBytes;

    Records(DefaultRecordBatch batch, InputStream in) {
      this.batch = batch;
      this.in = in;
      left = batch.countOrNull();
    }

    @Override
    public boolean hasNext() {
      return left > 0;
    }

    @Override
    public Record next() {
      try {
        in.skipNBytes(unreadBytes);
        int size = ByteUtils.readVarint(in);
        in.skipNBytes(1); // Attributes, of which there are none.
        long timeStep = ByteUtils.readVarlong(in);
        int offsetStep = ByteUtils.readVarint(in);
        unreadBytes =
            size - 1 - ByteUtils.sizeOfVarlong(timeStep) - ByteUtils.sizeOfVarint(offsetStep);
        left--;
        boolean stamped = batch.timestampType() == TimestampType.LOG_APPEND_TIME;
        long timestamp = stamped ? batch.maxTimestamp() : batch.baseTimestamp() + timeStep;
        return new LazyRecord(this::readBody, batch.baseOffset() + offsetStep, timestamp, size);
      } catch (IOException e) {
        throw damaged(e);
      }
    }

    private RecordBody readBody() {
      if (spent >= HEAP_PER_POLL) {
        throw new SerializationException("this record is left for the next poll");
      }
      try {
        RecordBody body = new RecordBody(in, memory);
        unreadBytes = 0;
        spent += body.heap;
        return body;
      } catch (IOException e) {
        throw damaged(e);
      }
    }

    @Override
    public void close() {
      Utils.closeQuietly(in, "a batch's records");
    }
  }
}
