package io.waybill.service.solving;

import io.waybill.avro.Source;
import io.waybill.avro.Status;
import io.waybill.service.codec.EncodedResult;
import io.waybill.service.progress.Tracked;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * One problem record from its reading to its commit. The loop's thread owns it, except while it is
 * in the {@link SolverPool}, whose queues pass it there and back.
 */
public final class Job implements Tracked {
  /** The objects that hold and track a record, and those that hold a header. */
  private static final int RECORD_OVERHEAD = 600;

  private static final int HEADER_OVERHEAD = 100;

  private final ConsumerRecord<byte[], Payload> record;
  private final long readAt = System.nanoTime();
  private final long envelopeBytes;
  private long queueWaitNanos;
  private @Nullable EncodedResult reply;
  private long heldBytes;

  /** Wraps a record that was just read. */
  public Job(ConsumerRecord<byte[], Payload> record) {
    this.record = record;
    long bytes = Math.max(0, record.serializedKeySize());
    for (Header header : record.headers()) {
      byte[] value = header.value();
      bytes += HEADER_OVERHEAD + header.key().length() + (value == null ? 0 : value.length);
    }
    envelopeBytes = bytes;
    heldBytes = RECORD_OVERHEAD + bytes + (isTombstone() ? 0 : record.value().bytes().length);
  }

  /** Returns the record as it was read. */
  public ConsumerRecord<byte[], Payload> record() {
    return record;
  }

  /** Tells whether the record has no value, and so gets no reply. */
  public boolean isTombstone() {
    return record.value() == null;
  }

  /** Returns the record's place. */
  public Source source() {
    return new Source(record.topic(), record.partition(), record.offset());
  }

  /** Returns the reply of a finished job that is no tombstone. */
  public EncodedResult reply() {
    return Objects.requireNonNull(reply, "the job has no reply");
  }

  /** Sets the reply. */
  public void answer(EncodedResult result) {
    reply = result;
  }

  /** Tells whether the finished job's record goes to the dead-letter topic. */
  public boolean needsDeadLetter() {
    return reply != null && (reply.status() == Status.REJECTED || reply.status() == Status.FAILED);
  }

  /** Returns the time from reading the record to starting on it. */
  public long queueWaitNanos() {
    return queueWaitNanos;
  }

  @Override
  public int partition() {
    return record.partition();
  }

  @Override
  public long offset() {
    return record.offset();
  }

  @Override
  public byte @Nullable [] key() {
    return record.key();
  }

  @Override
  public long outputBytes() {
    if (reply == null) {
      return 0;
    }
    long result = envelopeBytes + reply.value().length;
    return needsDeadLetter() ? result + envelopeBytes + record.value().bytes().length : result;
  }

  void started() {
    queueWaitNanos = System.nanoTime() - readAt;
  }

  /** Returns the heap that the pool has counted for this job. */
  long heldBytes() {
    return heldBytes;
  }

  /** Adds the result to what is counted, and returns its size. */
  long holdResult() {
    heldBytes += reply().value().length;
    return reply().value().length;
  }
}
